package dev.assay.reports.formats.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineBreaksTest {
  @Test
  void aFigureIsNeverSplitBetweenLines() {
    String text = "in-sample 1.4e-13, -0.01 2027-06-30";
    LineBreaks breaks = new LineBreaks();
    breaks.setText(text);
    List<String> pieces = new ArrayList<>();
    for (int from = 0, to = breaks.next();
        to != BreakIterator.DONE;
        from = to, to = breaks.next()) {
      pieces.add(text.substring(from, to));
    }
    assertThat(pieces).containsExactly("in-", "sample ", "1.4e-13, ", "-0.01 ", "2027-06-30");
  }
}
