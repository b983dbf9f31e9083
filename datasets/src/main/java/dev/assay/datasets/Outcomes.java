package dev.assay.datasets;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How many obligors each row stands for, and how many of them defaulted. */
public final class Outcomes implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double @Nullable [] counts;
  private final double[] defaults;

  private Outcomes(double @Nullable [] counts, double[] defaults) {
    this.counts = counts;
    this.defaults = defaults;
  }

  /** One obligor a row: 1 for a default, 0 for none, NaN if not known. The array is not copied. */
  public static Outcomes of(double... defaults) {
    return new Outcomes(null, defaults);
  }

  /** Rows that each stand for a number of obligors. The arrays are not copied. */
  public static Outcomes ofCounts(double[] counts, double[] defaults) {
    if (counts.length != defaults.length) {
      throw new IllegalArgumentException(
          "there are " + counts.length + " counts but " + defaults.length + " defaults");
    }
    return new Outcomes(counts, defaults);
  }

  public int rows() {
    return defaults.length;
  }

  /** Whether rows carry a count of their own. If not, every count is 1. */
  public boolean counted() {
    return counts != null;
  }

  /** A whole number, 0 or more. */
  public double count(int row) {
    return counts == null ? 1 : counts[row];
  }

  /** Every row's count, or null if each is 1. The array must not be changed. */
  public double @Nullable [] counts() {
    return counts;
  }

  /** A whole number up to the row's count, or NaN if the outcome is not known. */
  public double defaults(int row) {
    return defaults[row];
  }

  /** The outcomes of these rows, in this order. */
  public Outcomes select(int[] rows) {
    return new Outcomes(counts == null ? null : pick(counts, rows), pick(defaults, rows));
  }

  private static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = rows[i] < 0 ? Double.NaN : values[rows[i]];
    }
    return picked;
  }
}
