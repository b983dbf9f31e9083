package dev.assay.foundation;

import java.util.Arrays;

/**
 * Rising cut points, each of which belongs to the group below it, made ready for placing many
 * values. A table by a value's leading bits gives its group, or one just under it.
 */
@Internal
public final class CutPointIndex {
  private static final int BITS = 16;

  /** The last is infinite. */
  private final double[] bounds;

  private final char[] least = new char[1 << BITS];

  /** For up to 65,535 cut points. */
  public CutPointIndex(double[] rising) {
    bounds = Arrays.copyOf(rising, rising.length + 1);
    bounds[rising.length] = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rising.length; i++) {
      int end = i + 1 < rising.length ? leading(rising[i + 1] + 0.0) + 1 : least.length;
      Arrays.fill(least, leading(rising[i] + 0.0) + 1, end, (char) (i + 1));
    }
  }

  /** How many cut points lie below the value, which must not be NaN. */
  public int group(double value) {
    int group = least[leading(value)];
    while (value > bounds[group]) {
      group++;
    }
    return group;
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
