package dev.assay.datasets.errors;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Gathers the rows that share a fault into one error, which shows the first few. */
public final class InvalidRows {
  private static final int SHOWN = 5;
  private static final int LONGEST_QUOTE = 60;

  private final List<String> lines = new ArrayList<>();
  private long count;

  /**
   * Refuses the table if any row is bad, with lines such as {@code book.csv line 4, column ead: -5
   * is negative.}
   *
   * @param problem what is wrong in a row, with no full stop
   * @param remedy one or more whole sentences
   */
  public static void refuse(
      Table table,
      Expression expression,
      IntPredicate bad,
      IntFunction<String> problem,
      String remedy) {
    refuse(
        table.rows(),
        bad,
        row -> table.place(row) + ", column " + expression.text() + ": " + problem.apply(row),
        remedy);
  }

  /** As above, where {@code line} gives both the place and the problem. */
  public static void refuse(int rows, IntPredicate bad, IntFunction<String> line, String remedy) {
    InvalidRows offenders = new InvalidRows();
    for (int row = 0; row < rows; row++) {
      if (bad.test(row)) {
        int offender = row;
        offenders.add(() -> line.apply(offender));
      }
    }
    offenders.refuse(remedy);
  }

  /** A user's text in quotes, cut short if long, and with no control characters. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown =
        cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Counts one more, asking for its place and problem only if it will be shown. */
  public void add(Supplier<String> line) {
    if (count++ < SHOWN) {
      lines.add(line.get());
    }
  }

  /** Adds those of a later stretch of rows. */
  public void addAll(InvalidRows later) {
    later.lines.forEach(line -> add(() -> line));
    count += later.count - later.lines.size();
  }

  /** Throws the error, unless there are no offenders. */
  public void refuse(String remedy) {
    if (count > 0) {
      String more =
          count > lines.size() ? ".\nAnd " + (count - lines.size()) + " more like these" : "";
      throw new InputException(
          String.join(".\n", lines) + more + (count == 1 ? ". " : ".\n") + remedy);
    }
  }
}
