package dev.assay.foundation;

import java.util.Arrays;

/**
 * Rising cut points, each of which belongs to the group below it, made ready for placing many
 * values. A table by a value's leading bits gives its group, or a few to search among.
 */
@Internal
public final class CutPointIndex {
  private static final int BITS = 16;

  private final double[] bounds;

  /** For each pattern of leading bits, how many cut points have a lower one. */
  private final int[] below = new int[(1 << BITS) + 1];

  /** The array is not copied. */
  public CutPointIndex(double[] rising) {
    bounds = rising;
    for (int i = 0; i < rising.length; i++) {
      int end = i + 1 < rising.length ? leading(rising[i + 1] + 0.0) + 1 : below.length;
      Arrays.fill(below, leading(rising[i] + 0.0) + 1, end, i + 1);
    }
  }

  /** Sorted cut points without repeats, and without those that are not finite. */
  public static double[] distinct(double[] sorted) {
    return Arrays.stream(sorted).filter(Double::isFinite).distinct().toArray();
  }

  /** How many cut points lie below the value, which must not be NaN. */
  public int group(double value) {
    int leading = leading(value);
    int low = below[leading];
    int high = below[leading + 1];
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

  private static int leading(double value) {
    return (int) (orderedBits(value) >>> (Long.SIZE - BITS));
  }

  /** A double's bits, with the sign flipped and a negative one's others too, order as it does. */
  public static long orderedBits(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return bits ^ ((bits >> 63) | Long.MIN_VALUE);
  }
}
