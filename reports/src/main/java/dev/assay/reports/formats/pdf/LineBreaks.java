package dev.assay.reports.formats.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks lines after a space or a hyphen between words. The JDK's rules would split "1.4e-13". */
final class LineBreaks implements FSTextBreaker {
  private static final Pattern BREAK = Pattern.compile("\\s+|(?<=\\p{L})-(?=\\p{L})|\\z");

  private Matcher breaks = BREAK.matcher("");
  private int last;

  @Override
  public void setText(String text) {
    breaks = BREAK.matcher(text);
    last = 0;
  }

  @Override
  public int next() {
    if (!breaks.find() || breaks.end() == last) {
      return BreakIterator.DONE;
    }
    last = breaks.end();
    return last;
  }
}
