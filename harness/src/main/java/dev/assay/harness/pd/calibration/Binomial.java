package dev.assay.harness.pd.calibration;

import dev.assay.foundation.StandardNormal;
import dev.assay.harness.pd.tally.Tally;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * The exact binomial test of independent defaults (BCBS Working Paper 14). Tails come from the beta
 * distribution, which takes counts beyond 2³¹.
 */
public record Binomial(double obligors, double pd) implements DefaultCountDistribution {
  /** The law of a tally that is not empty, at its mean PD. */
  public static Binomial of(Tally tally) {
    return new Binomial(tally.observations(), tally.meanPd());
  }

  @Override
  public double expected() {
    return obligors * pd;
  }

  public double variance() {
    return obligors * pd * (1 - pd);
  }

  @Override
  public double atLeast(double defaults) {
    if (defaults <= 0 || defaults > obligors) {
      return defaults <= 0 ? 1 : 0;
    }
    return BetaDistribution.of(defaults, obligors - defaults + 1).cumulativeProbability(pd);
  }

  @Override
  public double atMost(double defaults) {
    if (defaults < 0 || defaults >= obligors) {
      return defaults < 0 ? 0 : 1;
    }
    return BetaDistribution.of(defaults + 1, obligors - defaults).survivalProbability(pd);
  }

  @Override
  public Binomial scaled(double factor) {
    return new Binomial(obligors, Math.min(1, factor * pd));
  }

  /** The critical value by the normal approximation, unrounded: np + G(1 - level) √(np(1-p)). */
  public double approximateCritical(double level) {
    return expected() - StandardNormal.quantile(level) * Math.sqrt(variance());
  }
}
