package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.BooleanReader;
import dev.assay.datasets.table.DataFrame;
import dev.assay.foundation.Decimals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads and checks {@code data.count} and {@code data.default}. */
final class OutcomeColumns {
  /** Below 2^53, so that every sum of counts is exact. */
  private static final double MOST_OBLIGORS = 1e15;

  private OutcomeColumns() {}

  static double[] counts(DataFrame table, Expression count) {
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

  static double[] defaults(DataFrame table, Expression outcome, double @Nullable [] counts) {
    if (counts == null) {
      return BooleanReader.read(
          table.field(outcome),
          row -> table.where(row, outcome),
          BooleanReader.DECLARE + " If a row stands for several obligors, set data.count.");
    }
    double[] defaults = table.numbers(outcome);
    if (table.isCondition(outcome)) {
      // True means that all of the row's obligors defaulted, not that one did.
      double[] all = new double[defaults.length];
      Arrays.setAll(all, row -> defaults[row] * counts[row]);
      return all;
    }
    InvalidRows.refuse(
        table,
        outcome,
        row -> !Double.isNaN(defaults[row]) && !isCount(defaults[row]),
        row -> Decimals.exact(defaults[row]) + " is not a number of defaults",
        "With data.count, data.default is a whole number of obligors, not a rate. Give a column with the number of defaults.");
    InvalidRows.refuse(
        table,
        outcome,
        row -> defaults[row] > counts[row],
        row ->
            Decimals.exact(defaults[row])
                + " defaults are more than the "
                + Decimals.exact(counts[row])
                + " obligors",
        "Correct the row, and check that data.count includes those that defaulted.");
    return defaults;
  }

  private static boolean isCount(double value) {
    return value >= 0 && value == Math.rint(value);
  }
}
