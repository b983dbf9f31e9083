package dev.assay.foundation;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution, accurate in both tails. */
public final class StandardNormal {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private StandardNormal() {}

  public static double density(double x) {
    return NORMAL.density(x);
  }

  /** Φ(x). */
  public static double cdf(double x) {
    return NORMAL.cumulativeProbability(x);
  }

  /** G(p), the inverse of Φ. */
  public static double quantile(double p) {
    return NORMAL.inverseCumulativeProbability(p);
  }
}
