package dev.assay.harness.pd.calibration;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The binomial test under the one-factor model of BCBS Working Paper 14. Obligors of one period
 * share a factor, and periods are independent. Not thread-safe.
 */
public final class CorrelatedBinomial implements DefaultCountDistribution {
  /** Under this, a lower tail may lie in what the usual reach leaves out. */
  private static final double REMOTE = 1e-10;

  private final List<OneFactorModel> periods;
  private final ConvolutionPrecision precision;
  private @Nullable Convolution latest;
  private double latestCeiling;

  private CorrelatedBinomial(List<OneFactorModel> periods, ConvolutionPrecision precision) {
    this.precision = precision;
    this.periods = periods;
  }

  /**
   * The law of the sum over one or more periods.
   *
   * @param correlation the asset correlation, under 1, as a function of a period's PD
   */
  public static CorrelatedBinomial of(List<Binomial> periods, DoubleUnaryOperator correlation) {
    return new CorrelatedBinomial(
        periods.stream()
            .map(period -> new OneFactorModel(period, correlation.applyAsDouble(period.pd())))
            .toList(),
        ConvolutionPrecision.FINE);
  }

  static CorrelatedBinomial of(List<OneFactorModel> periods) {
    return new CorrelatedBinomial(periods, ConvolutionPrecision.FINE);
  }

  @Override
  public CorrelatedBinomial coarse() {
    return new CorrelatedBinomial(periods, ConvolutionPrecision.COARSE);
  }

  @Override
  public double obligors() {
    return periods.stream().mapToDouble(period -> period.mean().obligors()).sum();
  }

  @Override
  public double expected() {
    return periods.stream().mapToDouble(period -> period.mean().expected()).sum();
  }

  @Override
  public double atLeast(double defaults) {
    if (periods.size() == 1) {
      return periods.get(0).atLeast(defaults);
    }
    if (defaults <= 0 || defaults > obligors()) {
      return defaults <= 0 ? 1 : 0;
    }
    return defaults > obligors() / 2
        ? survivors().atMost(obligors() - defaults)
        : sum(defaults + 1).atLeast(defaults);
  }

  @Override
  public double atMost(double defaults) {
    if (periods.size() == 1) {
      return periods.get(0).atMost(defaults);
    }
    if (defaults < 0 || defaults >= obligors()) {
      return defaults < 0 ? 0 : 1;
    }
    if (defaults > obligors() / 2) {
      return survivors().atLeast(obligors() - defaults);
    }
    double tail = sum(defaults + 1).below(defaults + 1);
    return tail > REMOTE
        ? tail
        : new Convolution(periods, defaults + 1, ConvolutionPrecision.REMOTE).below(defaults + 1);
  }

  /** The law of the survivors. A lattice is finest near its origin, so it counts the fewer. */
  private CorrelatedBinomial survivors() {
    return with(period -> new Binomial(period.obligors(), 1 - period.pd()));
  }

  private CorrelatedBinomial with(UnaryOperator<Binomial> change) {
    return new CorrelatedBinomial(
        periods.stream()
            .map(period -> new OneFactorModel(change.apply(period.mean()), period.correlation()))
            .toList(),
        precision);
  }

  /** Both tails of an outcome come from one convolution. */
  private Convolution sum(double ceiling) {
    if (latest == null || latestCeiling != ceiling) {
      latest = new Convolution(periods, ceiling, precision);
      latestCeiling = ceiling;
    }
    return latest;
  }

  @Override
  public CorrelatedBinomial scaled(double factor) {
    return with(period -> period.scaled(factor));
  }

  @Override
  public double critical(double level) {
    if (periods.size() == 1) {
      return DefaultCountDistribution.super.critical(level);
    }
    for (double deviations = 1.5; ; deviations *= 1.5) {
      double ceiling = 1;
      for (OneFactorModel period : periods) {
        ceiling += DefaultCountLattice.bound(period, deviations);
      }
      Convolution sum = sum(ceiling);
      if (ceiling > obligors() || sum.atLeast(ceiling) < level) {
        return critical(level, sum, ceiling);
      }
    }
  }

  /** A count in the first cells of a wide lattice is blurred, so it is sought again on a finer. */
  private double critical(double level, Convolution sum, double ceiling) {
    double found =
        MonotoneInverse.leastCount(k -> k > 0 && sum.atLeast(k) < level, expected(), ceiling);
    double nearer = sum.sharperCeiling(found);
    return nearer < ceiling
        ? critical(level, new Convolution(periods, nearer, precision), nearer)
        : found;
  }
}
