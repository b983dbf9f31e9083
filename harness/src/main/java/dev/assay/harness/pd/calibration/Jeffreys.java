package dev.assay.harness.pd.calibration;

import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * The ECB's test of a PD: the posterior chance, from Jeffreys' prior, that the true PD is lower.
 */
public final class Jeffreys {
  private Jeffreys() {}

  /** The CDF of Beta(d + ½, n - d + ½) at the PD. */
  public static double p(Binomial law, double defaults) {
    return BetaDistribution.of(defaults + 0.5, law.obligors() - defaults + 0.5)
        .cumulativeProbability(law.pd());
  }

  /** The fewest defaults that reject the PD, which may be none; n + 1 if no outcome does. */
  public static double critical(Binomial law, double level) {
    return MonotoneInverse.leastCount(k -> p(law, k) < level, law.expected(), law.obligors() + 1);
  }
}
