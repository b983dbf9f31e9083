package dev.assay.harness.pd.calibration;

import dev.assay.foundation.StandardNormal;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * One period's defaults when all obligors share a normal factor x: binomial, given x, with the PD
 * Φ((G(p) + √ρ x)/√(1-ρ)). A high x is a bad year.
 */
record OneFactorModel(Binomial mean, double correlation) {
  /** The normal density underflows beyond this many standard deviations. */
  static final double FARTHEST = 38.5;

  /** Whether the factor has no effect. */
  boolean isBinomial() {
    return correlation == 0 || mean.pd() == 0 || mean.pd() == 1;
  }

  /** The normal quantile of the PD at x = 0. */
  double centre() {
    return StandardNormal.quantile(mean.pd()) / Math.sqrt(1 - correlation);
  }

  /** The rise of that quantile for each unit of x. */
  double slope() {
    return Math.sqrt(correlation / (1 - correlation));
  }

  double atLeast(double defaults) {
    return isBinomial() || defaults <= 0 || defaults > mean.obligors()
        ? mean.atLeast(defaults)
        : tail(defaults, 1);
  }

  double atMost(double defaults) {
    return isBinomial() || defaults < 0 || defaults >= mean.obligors()
        ? mean.atMost(defaults)
        : tail(defaults + 1, -1);
  }

  /** The standard deviation of the normal quantile of a default rate near this PD. */
  double blur(double pd) {
    return Math.sqrt(pd * (1 - pd) / (mean.obligors() + 2))
        / StandardNormal.density(StandardNormal.quantile(pd));
  }

  /**
   * P(X ≥ k) for side 1, and P(X &lt; k) for side -1. There are k defaults or more exactly when the
   * k-th smallest of n uniforms, a beta variable, lies under the PD. Integrating over the narrower
   * of that variable and the factor keeps the integrand smooth, whatever the counts.
   */
  private double tail(double k, int side) {
    double n = mean.obligors();
    double centre = centre();
    double slope = slope();
    double rate = k / (n + 1);
    double blur = blur(rate);
    double at = StandardNormal.quantile(rate);
    // Where the integrand would peak if both variables were normal.
    double gap = side * (at - centre) > 0 ? (at - centre) / (blur * blur + slope * slope) : 0;
    if (slope < blur) {
      BetaDistribution order = BetaDistribution.of(k, n - k + 1);
      DoubleUnaryOperator chance =
          side > 0 ? order::cumulativeProbability : order::survivalProbability;
      return integral(
          x ->
              StandardNormal.density(x)
                  * chance.applyAsDouble(StandardNormal.cdf(centre + slope * x)),
          gap * slope,
          1);
    }
    // The mirror image keeps the beta variable near 0, where doubles are dense.
    int mirror = at > 0 ? -1 : 1;
    BetaDistribution order =
        at > 0 ? BetaDistribution.of(n - k + 1, k) : BetaDistribution.of(k, n - k + 1);
    return integral(
        u -> {
          double share = StandardNormal.cdf(mirror * u);
          return order.density(share)
              * StandardNormal.density(u)
              * StandardNormal.cdf(side * (centre - u) / slope);
        },
        at - gap * blur * blur,
        blur);
  }

  /**
   * The trapezoid rule, which converges geometrically on a smooth function with one peak, outward
   * from a point near the peak.
   */
  private static double integral(DoubleUnaryOperator function, double start, double width) {
    double step = width / 3;
    double sum = function.applyAsDouble(start);
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int i = 1; ; i++) {
        double term = function.applyAsDouble(start + direction * i * step);
        sum += term;
        if (sum > 0 ? term <= 1e-15 * sum : i > 3 * FARTHEST) {
          break;
        }
      }
    }
    return Math.min(1, sum * step);
  }
}
