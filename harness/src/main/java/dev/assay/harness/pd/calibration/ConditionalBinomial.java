package dev.assay.harness.pd.calibration;

import dev.assay.foundation.StandardNormal;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The distribution of a segment's defaults under the one-factor model, given the defaults of the
 * rest of the portfolio. Those show how good each period was, so the cycle hides much less.
 */
public final class ConditionalBinomial {
  /** A period is taken to lie within this many standard deviations of an average one. */
  private static final double FARTHEST = 4;

  private ConditionalBinomial() {}

  /**
   * The distribution over independent periods.
   *
   * @param segment a table for each period, of which one at least has scored observations
   * @param whole the portfolio in the same periods, the segment included
   */
  public static DefaultCountDistribution of(
      List<GradeTable> segment, List<GradeTable> whole, AssetCorrelation correlation) {
    List<OneFactorModel> periods = new ArrayList<>();
    for (int i = 0; i < segment.size(); i++) {
      if (!segment.get(i).total().isEmpty()) {
        periods.add(period(segment.get(i).grades(), whole.get(i).grades(), correlation));
      }
    }
    return CorrelatedBinomial.of(periods);
  }

  /** The factor's posterior is taken as normal about its mode, which is Laplace's approximation. */
  private static OneFactorModel period(
      List<Tally> segment, List<Tally> whole, AssetCorrelation correlation) {
    List<Binomial> rest = new ArrayList<>();
    double restDefaults = 0;
    for (int grade = 0; grade < whole.size(); grade++) {
      Tally all = whole.get(grade);
      Tally own = segment.get(grade);
      double n = all.observations() - own.observations();
      double pd = (all.assignedPd() - own.assignedPd()) / n;
      if (n > 0 && pd > 0 && pd < 1) {
        rest.add(new Binomial(n, pd));
        restDefaults += all.defaults() - own.defaults();
      }
    }
    double mode = mode(rest, restDefaults, correlation);
    double variance = 1 / (1 + Likelihood.at(mode, rest, restDefaults, correlation).information());
    double expected = 0;
    for (Tally grade : segment) {
      if (!grade.isEmpty()) {
        double rho = correlation.at(grade.meanPd());
        expected +=
            grade.observations()
                * StandardNormal.cdf(
                    (StandardNormal.quantile(grade.meanPd()) + Math.sqrt(rho) * mode)
                        / Math.sqrt(1 - rho + rho * variance));
      }
    }
    Tally total = segment.stream().reduce(Tally.EMPTY, Tally::plus);
    double rho = correlation.at(total.meanPd());
    return new OneFactorModel(
        new Binomial(total.observations(), Math.min(1, expected / total.observations())),
        rho * variance / (1 - rho + rho * variance));
  }

  private static double mode(List<Binomial> rest, double defaults, AssetCorrelation correlation) {
    UnivariateFunction slope = x -> Likelihood.at(x, rest, defaults, correlation).score() - x;
    if (slope.value(-FARTHEST) <= 0) {
      return -FARTHEST;
    }
    return slope.value(FARTHEST) >= 0
        ? FARTHEST
        : new BrentSolver(1e-12, 1e-12).solve(500, slope, -FARTHEST, FARTHEST);
  }

  /** The score and Fisher information about the factor that a count of defaults gives. */
  private record Likelihood(double score, double information) {
    static Likelihood at(
        double factor, List<Binomial> grades, double defaults, AssetCorrelation correlation) {
      double mean = 0;
      double rise = 0;
      double variance = 0;
      for (Binomial grade : grades) {
        OneFactorModel law = new OneFactorModel(grade, correlation.at(grade.pd()));
        double quantile = law.centre() + law.slope() * factor;
        double pd = StandardNormal.cdf(quantile);
        mean += grade.obligors() * pd;
        rise += grade.obligors() * StandardNormal.density(quantile) * law.slope();
        variance += grade.obligors() * pd * (1 - pd);
      }
      return variance > 1e-100
          ? new Likelihood((defaults - mean) * rise / variance, rise * rise / variance)
          : new Likelihood(0, 0);
    }
  }
}
