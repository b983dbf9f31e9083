package dev.assay.harness.pd.discrimination;

/** The sizes of the groups of tied obligors, as far as the Mann-Whitney variance needs them. */
final class TieCorrection {
  /** One group of the largest size, kept apart because only its term could be lost in the sums. */
  private double largest;

  private double others;
  private double otherCubes;

  /** Adds one group or more of this size. */
  void add(double size, int groups) {
    if (size > largest) {
      addOthers(largest, 1);
      addOthers(size, groups - 1);
      largest = size;
    } else {
      addOthers(size, groups);
    }
  }

  private void addOthers(double size, int groups) {
    others += groups * size;
    otherCubes += groups * size * size * size;
  }

  /** Σ t(n² - t²) over the sizes t, where n is the number of all obligors. */
  double untied(double n) {
    return largest * (n - largest) * (n + largest) + (others * n * n - otherCubes);
  }
}
