package dev.assay.foundation;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Holm's step-down adjustment, which holds the chance of any false alarm in a family of tests. */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the order given. */
  public static double[] adjust(double... p) {
    int[] order =
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] adjusted = new double[p.length];
    double highest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      highest = Math.max(highest, Math.min(1, (p.length - rank) * p[order[rank]]));
      adjusted[order[rank]] = highest;
    }
    return adjusted;
  }

  /** The smallest adjusted p-value: a test that anything in the family is amiss. */
  public static double least(double... p) {
    double least = 1;
    for (double one : p) {
      least = Math.min(least, p.length * one);
    }
    return least;
  }
}
