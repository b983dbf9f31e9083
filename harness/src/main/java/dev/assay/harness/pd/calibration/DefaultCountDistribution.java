package dev.assay.harness.pd.calibration;

/** The distribution of the number of defaults if the PDs are right. */
public interface DefaultCountDistribution {
  double obligors();

  /** The mean number of defaults. */
  double expected();

  /** P(X ≥ defaults), with a small relative error however far out in the tail. */
  double atLeast(double defaults);

  /** P(X ≤ defaults), likewise. */
  double atMost(double defaults);

  /** The law if every PD were this many times as high, up to 1. */
  DefaultCountDistribution scaled(double factor);

  /** The law for a search that evaluates it often: quicker, and good to about four digits. */
  default DefaultCountDistribution coarse() {
    return this;
  }

  /**
   * The fewest defaults that reject the PD: the least k with P(X ≥ k) &lt; level. It is one more
   * than the obligors if no outcome does.
   */
  default double critical(double level) {
    return MonotoneInverse.leastCount(k -> atLeast(k) < level, expected(), obligors() + 1);
  }
}
