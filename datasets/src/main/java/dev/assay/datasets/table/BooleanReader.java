package dev.assay.datasets.table;

import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.foundation.Decimals;
import java.util.Locale;
import java.util.function.IntFunction;

/** Reads true and false. No other coding is guessed, since some files use 1 for good. */
public final class BooleanReader {
  /** The remedy for a value that is no flag. */
  public static final String DECLARE =
      "A flag is 0/1, true/false, yes/no or Y/N. Declare any other coding with a condition, such"
          + " as status == \"D\" or class == 2. A condition on an empty cell is missing; if such a cell"
          + " means no, write coalesce(status == \"D\", false).";

  private BooleanReader() {}

  /** 1 or 0, or NaN if the text is no flag. */
  public static double of(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "1", "1.0", "1,0", "true", "yes", "y" -> 1;
      case "0", "0.0", "0,0", "false", "no", "n" -> 0;
      default -> Double.NaN;
    };
  }

  /** 1, 0 or NaN for each row; {@code where} gives a row's place and column. */
  public static double[] read(Field field, IntFunction<String> where, String remedy) {
    if (field.kind() == Field.Kind.NUMBERS) {
      double[] values = field.numbers();
      if (!areFlags(values)) {
        InvalidRows.refuse(
            values.length,
            row -> !isFlag(values[row]),
            row -> where.apply(row) + ": " + Decimals.exact(values[row]) + " is not a flag",
            remedy);
      }
      return values;
    }
    TextColumn labels = field.labels();
    double[] meanings = labels.levels().stream().mapToDouble(BooleanReader::of).toArray();
    double[] values = new double[labels.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = labels.isMissing(row) ? Double.NaN : meanings[labels.code(row)];
    }
    InvalidRows.refuse(
        values.length,
        row -> Double.isNaN(values[row]) && !labels.isMissing(row),
        row ->
            where.apply(row)
                + ": "
                + InvalidRows.quote(labels.levels().get(labels.code(row)))
                + " is not a flag",
        remedy);
    return values;
  }

  private static boolean areFlags(double[] values) {
    for (double value : values) {
      if (!isFlag(value)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The product is 0 for just 0 and 1, and NaN for NaN. One test is predicted better than three.
   */
  private static boolean isFlag(double value) {
    return !(Math.abs(value * (value - 1)) > 0);
  }
}
