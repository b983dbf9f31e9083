package dev.assay.foundation;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Spells cells for comma-separated files (RFC 4180) that are safe to open in a spreadsheet. */
@Internal
public final class CsvText {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private CsvText() {}

  /** The cells, each as {@link #text} spells it, and a line feed. */
  public static String line(List<? extends @Nullable String> cells) {
    return cells.stream().map(CsvText::text).collect(Collectors.joining(",", "", "\n"));
  }

  /** A number in full, or an empty cell for NaN. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Decimals.exact(value);
  }

  /**
   * Text, quoted where needed; null is an empty cell. What a spreadsheet would run as a formula
   * gets an apostrophe in front. A plain number, such as -1.5, is left alone.
   */
  public static String text(@Nullable String text) {
    if (text == null || text.isBlank()) {
      return "";
    }
    boolean formula =
        ("=+-@".indexOf(text.stripLeading().charAt(0)) >= 0 || text.charAt(0) < ' ')
            && !NUMBER.matcher(text).matches();
    String safe = formula ? "'" + text : text;
    // Semicolons and tabs part cells in many spreadsheets' locales.
    boolean quoted = safe.chars().anyMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ');
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
