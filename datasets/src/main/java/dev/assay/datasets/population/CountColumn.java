package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.DataFrame;
import dev.assay.foundation.Decimals;
import java.util.Arrays;

/** Reads and checks {@code data.count}. */
public final class CountColumn {
  /** Below 2^53, so that every sum of counts is exact. */
  private static final double MOST_OBLIGORS = 1e15;

  private CountColumn() {}

  static double[] read(DataFrame table, Expression count) {
    double[] counts = table.numbers(count);
    InvalidRows.refuse(
        table,
        count,
        row -> !isCount(counts[row]),
        row ->
            (Double.isNaN(counts[row]) ? "a missing value" : Decimals.exact(counts[row]))
                + " is not a count of obligors",
        footerAdvice(counts)
            + "Give a whole number, 0 or more. If an empty cell means 0, write coalesce("
            + count.text()
            + ", 0).");
    if (Arrays.stream(counts).sum() > MOST_OBLIGORS) {
      throw new InputException(
          count.place()
              + ": the counts add up to more than 10^15, which is the limit. Check the column.");
    }
    return counts;
  }

  /** A note under a table has no count, and nor has any row below it. */
  private static String footerAdvice(double[] counts) {
    int body = counts.length;
    while (body > 0 && Double.isNaN(counts[body - 1])) {
      body--;
    }
    return body == 0 || body == counts.length
        ? ""
        : "If the rows at the foot are notes and not data, set data.footer-rows to their number. ";
  }

  /** Whether a value is a whole number, 0 or more. */
  public static boolean isCount(double value) {
    return value >= 0 && value == Math.rint(value);
  }

  /** The value if it is a count, and otherwise 0. */
  public static double orZero(double value) {
    return isCount(value) && value <= MOST_OBLIGORS ? value : 0;
  }
}
