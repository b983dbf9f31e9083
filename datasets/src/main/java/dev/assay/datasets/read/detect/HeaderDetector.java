package dev.assay.datasets.read.detect;

import dev.assay.datasets.cells.Numeral;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.table.DateColumn;
import dev.assay.foundation.Plurals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the row of column names below any title rows. */
public final class HeaderDetector {
  private HeaderDetector() {}

  /**
   * The index of the row that holds most of the wanted names. Between equals it is the first that
   * is about as full as the table and is not mostly numbers.
   */
  public static int find(List<List<String>> rows, ReadRequest request) {
    int[] fullness =
        rows.stream().mapToInt(HeaderDetector::filled).filter(n -> n > 0).sorted().toArray();
    int typical = fullness.length == 0 ? 0 : fullness[fullness.length * 3 / 4];
    int[] matches = rows.stream().mapToInt(row -> matches(row, request)).toArray();
    int most = Arrays.stream(matches).max().orElse(0);
    int[] ranks = new int[rows.size()];
    for (int i = 0; i < ranks.length; i++) {
      if (matches[i] < most) {
        ranks[i] = -1;
        continue;
      }
      List<String> row = rows.get(i);
      int filled = filled(row);
      boolean full =
          filled >= typical || (filled > 1 && filled == typical - 1 && row.get(0).isBlank());
      boolean wide = filled > 1 && 2 * filled > typical;
      boolean words = 2 * row.stream().filter(HeaderDetector::isFigure).count() < filled;
      ranks[i] = filled == 0 ? 0 : !words ? 1 : full ? 3 : wide ? 2 : 1;
    }
    return IntStream.range(0, ranks.length)
        .boxed()
        .max(Comparator.comparingInt(i -> ranks[i]))
        .orElse(0);
  }

  /** Accounts for rows above the header that look like data rather than titles. */
  public static void account(
      List<List<String>> above, List<String> names, String place, ReadRequest request) {
    int rows = (int) above.stream().filter(row -> isData(row, names, request)).count();
    request.skip("above the header", rows);
    if (rows > 0 && request.options.headerLine == null) {
      request.warn(
          "Header",
          request.file
              + ": the column names are on "
              + place
              + ", which leaves out "
              + Plurals.of(rows, "row")
              + " of figures above them. If those are data, move the names to the top. If not,"
              + " confirm it with data.header-line.",
          "header-line");
    }
  }

  /** Whether the row fills most of the used columns, some with a number. */
  private static boolean isData(List<String> row, List<String> names, ReadRequest request) {
    List<String> used =
        IntStream.range(0, names.size())
            .filter(i -> request.loads(names.get(i)))
            .mapToObj(i -> i < row.size() ? row.get(i) : "")
            .toList();
    return 3 * filled(used) > 2 * used.size() && used.stream().anyMatch(HeaderDetector::isFigure);
  }

  private static boolean isFigure(String cell) {
    return Numeral.parse(cell) != null
        || (!cell.isEmpty() && Character.isDigit(cell.charAt(0)) && DateColumn.isDate(cell));
  }

  public static int matches(List<String> row, ReadRequest request) {
    return (int) row.stream().filter(request::asksFor).distinct().count();
  }

  public static int filled(List<String> row) {
    return (int) row.stream().filter(cell -> !cell.isBlank()).count();
  }

  /** The number of cells up to the last that is not blank. */
  public static int width(List<String> row) {
    int width = row.size();
    while (width > 0 && row.get(width - 1).isBlank()) {
      width--;
    }
    return width;
  }
}
