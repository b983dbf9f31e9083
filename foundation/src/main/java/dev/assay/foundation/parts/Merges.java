package dev.assay.foundation.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Adds up what the parts of the data have counted. */
public final class Merges {
  private Merges() {}

  public static double[] add(double[] first, double[] second) {
    double[] sum = new double[first.length];
    Arrays.setAll(sum, i -> first[i] + second[i]);
    return sum;
  }

  /** Merges two lists of one length, item by item. */
  public static <T> Parts.Join<List<T>, List<T>, List<T>> each(Parts.Join<T, T, T> merge) {
    return (first, second) -> {
      List<T> merged = new ArrayList<>();
      for (int i = 0; i < first.size(); i++) {
        merged.add(merge.run(first.get(i), second.get(i)));
      }
      return merged;
    };
  }
}
