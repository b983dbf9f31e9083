package dev.assay.models.grouping;

import java.util.Arrays;

/** Rising cut points, each of which belongs to the group below it. */
public final class CutPoints {
  private static final int FEW = 24;

  private CutPoints() {}

  /** The group of a value: how many bounds lie below it. The value must not be NaN. */
  public static int group(double[] bounds, double value) {
    if (bounds.length <= FEW) {
      // Counting sign bits takes no branch, and a search's branches cannot be predicted.
      long below = 0;
      for (double bound : bounds) {
        below += Double.doubleToRawLongBits(bound - value + 0.0) >>> 63;
      }
      return (int) below;
    }
    int low = 0;
    int high = bounds.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (bounds[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Sorted bounds with equal ones merged. */
  public static double[] merged(double[] bounds) {
    return Arrays.stream(bounds).filter(Double::isFinite).distinct().toArray();
  }
}
