package dev.assay.models.grouping;

import dev.assay.foundation.RowBlocks;

/** Adds up a vector over rows, in parallel, to the same bits whatever the number of threads. */
public final class VectorSums {
  private VectorSums() {}

  /** Adds the rows {@code from} up to but excluding {@code to} into sums that start at zero. */
  @FunctionalInterface
  public interface BlockSum {
    void add(int from, int to, double[] sums);
  }

  public static double[] of(int rows, int width, BlockSum part) {
    double[] total = new double[width];
    RowBlocks.Job<double[]> job =
        (from, to) -> {
          double[] sums = new double[width];
          part.add(from, to, sums);
          return sums;
        };
    for (double[] sums : RowBlocks.map(rows, job)) {
      for (int i = 0; i < width; i++) {
        total[i] += sums[i];
      }
    }
    return total;
  }
}
