package dev.assay.datasets.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The spellings of "no value". */
public final class MissingValues {
  private static final Set<String> USUAL =
      Set.of("na", "n/a", "#n/a", "#div/0!", "null", "nan", "?", ".", "<na>", "\\n");

  private MissingValues() {}

  public static boolean isUsual(String text) {
    return text.length() <= 7 && USUAL.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Empties every cell that spells a missing value, and returns the spellings met. */
  static SortedSet<String> clear(RawCells cells, ColumnOptions options) {
    List<String> own = options.missingValues().stream().map(String::strip).toList();
    double[] codes =
        own.stream()
            .map(Numeral::parse)
            .filter(Objects::nonNull)
            .mapToDouble(Numeral::ifPoint)
            .toArray();
    boolean[] missing = new boolean[cells.pool.size()];
    SortedSet<String> met = new TreeSet<>();
    for (int code = 0; code < missing.length; code++) {
      String text = cells.pool.text(code);
      missing[code] =
          (!options.text() && isUsual(text))
              || (!own.isEmpty() && own.stream().anyMatch(text::equalsIgnoreCase))
              || (codes.length > 0 && spellsCode(text, codes));
      if (missing[code] && !options.zeroValues().contains(text)) {
        met.add(text);
      }
    }
    for (int row = 0; row < cells.size(); row++) {
      byte shape = cells.shapes[row];
      if (shape > RawCells.TEXT && codes.length == 0) {
        continue;
      }
      boolean coded = shape > RawCells.TEXT && contains(codes, cells.values[row]);
      if (coded) {
        met.add(cells.spelling(row));
      }
      if (coded
          || shape == RawCells.EMPTY
          || (shape == RawCells.TEXT && missing[(int) cells.values[row]])) {
        cells.shapes[row] = RawCells.EMPTY;
        cells.values[row] = Double.NaN;
      }
    }
    return met;
  }

  /** A code such as -9999 is still that code when it is written -9,999.00 or (9999). */
  private static boolean spellsCode(String text, double[] codes) {
    Numeral numeral = text.startsWith("0") ? null : Numeral.parse(text);
    return numeral != null
        && Arrays.stream(codes)
            .anyMatch(code -> code == numeral.ifPoint() || code == numeral.ifComma());
  }

  private static boolean contains(double[] codes, double value) {
    for (double code : codes) {
      if (code == value) {
        return true;
      }
    }
    return false;
  }
}
