package dev.assay.models.likelihood;

import dev.assay.foundation.RowBlocks;
import java.util.Arrays;
import java.util.List;

/**
 * One column of a regression.
 *
 * @param name its {@code variable} name, such as "industry=Mining"
 * @param input the input that it comes from, such as "industry"
 */
public record RegressionTerm(String name, String input, Values values) {
  /** How many rows are read at a time: few enough that all columns stay in the cache. */
  public static final int CHUNK = 512;

  /** Works out a stretch of the column, so that the whole of it need never be stored. */
  @FunctionalInterface
  public interface Values {
    /** Writes {@code size} rows to the start of the array, with NaN for missing. */
    void fill(int from, int size, double[] out);
  }

  /** A term whose values are stored. */
  public static RegressionTerm of(String name, String input, double[] values) {
    return new RegressionTerm(
        name, input, (from, size, out) -> System.arraycopy(values, from, out, 0, size));
  }

  public double[] toArray(int rows) {
    double[] all = new double[rows];
    values.fill(0, rows, all);
    return all;
  }

  /** The intercept, which is the first coefficient, plus each term times its own. */
  public static double[] combine(List<RegressionTerm> terms, double[] coefficients, int rows) {
    double[] sums = new double[rows];
    RowBlocks.each(
        rows,
        (first, end) -> {
          double[] values = new double[CHUNK];
          double[] sum = new double[CHUNK];
          for (int from = first; from < end; from += CHUNK) {
            int size = Math.min(CHUNK, end - from);
            Arrays.fill(sum, coefficients[0]);
            for (int j = 0; j < terms.size(); j++) {
              terms.get(j).values.fill(from, size, values);
              addMultiple(coefficients[j + 1], values, sum, size);
            }
            copyFinite(sum, sums, from, size);
          }
        });
    return sums;
  }

  /**
   * Both arrays have one index, without which the loop would not be compiled to vector
   * instructions.
   */
  static void addMultiple(double factor, double[] values, double[] sums, int size) {
    for (int i = 0; i < size; i++) {
      sums[i] += factor * values[i];
    }
  }

  private static void copyFinite(double[] values, double[] into, int at, int size) {
    for (int i = 0; i < size; i++) {
      into[at + i] = Math.abs(values[i]) <= Double.MAX_VALUE ? values[i] : Double.NaN;
    }
  }
}
