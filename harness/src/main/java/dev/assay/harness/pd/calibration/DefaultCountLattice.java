package dev.assay.harness.pd.calibration;

import dev.assay.foundation.StandardNormal;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * One period's distribution of defaults, as masses at the counts origin, origin + width, and so on.
 * With a width of 1 they are exact. With more, each is the width times the smoothed probability at
 * its count, and the total, mean and variance are kept; a mass beside a spike may be negative.
 */
final class DefaultCountLattice {
  /** How many points the smoothing of one count reaches to either side. */
  static final int SPILL = 3;

  private static final double ROUNDING = 1e-16;

  /** A chance under this is taken as none, since its odds would overflow. */
  private static final double CERTAIN = 1e-280;

  private final OneFactorModel period;
  private final double origin;
  private final double width;
  private final double[] masses;
  private final double[] logChoose;
  private final double floor;
  private final double negligible;

  private DefaultCountLattice(
      OneFactorModel period,
      double origin,
      double width,
      int size,
      ConvolutionPrecision precision) {
    this.period = period;
    this.origin = origin;
    this.width = width;
    this.masses = new double[size];
    this.logChoose = new double[size];
    this.floor = StandardNormal.density(precision.reach);
    this.negligible = precision.negligible;
    Arrays.fill(logChoose, Double.NaN);
  }

  /** The first {@code size} masses. */
  static double[] masses(
      OneFactorModel period,
      double origin,
      double width,
      int size,
      ConvolutionPrecision precision) {
    DefaultCountLattice lattice = new DefaultCountLattice(period, origin, width, size, precision);
    if (period.isBinomial()) {
      lattice.add(period.mean().pd(), 1 - period.mean().pd(), 1);
    } else {
      lattice.mix(precision.reach);
    }
    return lattice.masses;
  }

  /** The count that lies this many standard deviations out in both the factor and the binomial. */
  static double bound(OneFactorModel period, double deviations) {
    double n = period.mean().obligors();
    Binomial given =
        period.isBinomial()
            ? period.mean()
            : new Binomial(n, StandardNormal.cdf(period.centre() + period.slope() * deviations));
    double margin = deviations * (Math.sqrt(given.variance()) + Math.abs(deviations) / 2);
    return Math.max(0, Math.min(n, Math.floor(given.expected() + margin)));
  }

  private double count(int j) {
    return origin + j * width;
  }

  /** Integrates over the factor, in steps so short that neighbouring binomials blend. */
  private void mix(double reach) {
    double n = period.mean().obligors();
    double centre = period.centre();
    double slope = period.slope();
    double top = count(masses.length + SPILL);
    double steepest = Math.min(0.5, top / (n + 1));
    double stride = period.blur(steepest);
    if (width > 1) {
      stride =
          Math.max(stride, width / (n * StandardNormal.density(StandardNormal.quantile(steepest))));
    }
    double step = Math.min(0.4, Math.min(stride, 0.5) / (2 * slope));
    double beyond = (top + reach * (Math.sqrt(top) + reach)) / n;
    double farthest = negligible > 0 ? reach : OneFactorModel.FARTHEST;
    double highest =
        beyond < 1
            ? Math.min(farthest, (StandardNormal.quantile(beyond) - centre) / slope)
            : farthest;
    for (long i = (long) Math.ceil(highest / step); i * step >= -reach; i--) {
      double u = centre + slope * i * step;
      double pd = StandardNormal.cdf(u);
      add(pd, u > 0 ? StandardNormal.cdf(-u) : 1 - pd, step * StandardNormal.density(i * step));
    }
  }

  private void add(double pd, double survival, double weight) {
    double n = period.mean().obligors();
    double position = (n * pd - origin) / width;
    double spread = n * pd * survival / (width * width);
    if (width > 1 && spread < 1) {
      smooth(position, spread, weight);
    } else if (pd < CERTAIN || survival < CERTAIN) {
      put(Math.round(position), weight);
    } else {
      double logPd = pd < 0.5 ? StrictMath.log(pd) : StrictMath.log1p(-survival);
      double logSurvival = pd < 0.5 ? StrictMath.log1p(-pd) : StrictMath.log(survival);
      int peak = (int) Math.max(0, Math.min(masses.length - 1, Math.floor(position)));
      sample(peak, -1, logPd, logSurvival, weight);
      sample(peak + 1, 1, logPd, logSurvival, weight);
    }
  }

  /** Adds binomial probabilities outward from the peak, until they no longer count. */
  private void sample(int from, int direction, double logPd, double logSurvival, double weight) {
    double n = period.mean().obligors();
    double odds = StrictMath.exp(direction * (logPd - logSurvival));
    double term = 0;
    for (int j = from; j >= 0 && j < masses.length; j += direction) {
      double k = count(j);
      if (width == 1 && j != from) {
        term *= odds * (direction > 0 ? (n - k + 1) / k : (k + 1) / (n - k));
      } else {
        term = weight * width * StrictMath.exp(logChoose(j) + k * logPd + (n - k) * logSurvival);
      }
      masses[j] += term;
      if (term <= negligible + ROUNDING * Math.abs(masses[j])
          || (direction < 0 && term < floor * weight)) {
        return;
      }
    }
  }

  private double logChoose(int j) {
    if (Double.isNaN(logChoose[j])) {
      double n = period.mean().obligors();
      double k = count(j);
      logChoose[j] =
          k < 0 || k > n
              ? Double.NEGATIVE_INFINITY
              : -StrictMath.log1p(n) - LogBeta.value(k + 1, n - k + 1);
    }
    return logChoose[j];
  }

  /**
   * Spreads a binomial that is narrower than the lattice by a cubic B-spline, whose variance is
   * always 1/3, and then corrects that variance to the binomial's own.
   */
  private void smooth(double position, double spread, double weight) {
    long below = (long) Math.floor(position);
    double t = position - (double) below;
    double s = 1 - t;
    double side = (spread - 1.0 / 3) / 2;
    double[] spline = {s * s * s, 4 - 3 * t * t * (1 + s), 4 - 3 * s * s * (1 + t), t * t * t};
    for (int i = 0; i < spline.length; i++) {
      double mass = weight * spline[i] / 6;
      put(below + i - 2, mass * side);
      put(below + i - 1, mass * (1 - 2 * side));
      put(below + i, mass * side);
    }
  }

  private void put(long j, double mass) {
    if (j >= 0 && j < masses.length) {
      masses[(int) j] += mass;
    }
  }
}
