package dev.assay.datasets.target;

import dev.assay.datasets.Expression;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.population.CountColumn;
import dev.assay.datasets.table.BooleanReader;
import dev.assay.datasets.table.DataFrame;
import dev.assay.foundation.Decimals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads and checks {@code data.default}. */
final class DefaultColumn {
  private DefaultColumn() {}

  static double[] read(DataFrame table, Expression outcome, double @Nullable [] counts) {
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
        row -> !Double.isNaN(defaults[row]) && !CountColumn.isCount(defaults[row]),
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
}
