package dev.assay.harness.pd.calibration;

import dev.assay.foundation.StandardNormal;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Value;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * Whether defaults vary between periods more than independence allows, and the asset correlation
 * that would explain it. The PDs are first scaled to the defaults of all periods together, so that
 * PDs which are too low throughout do not look like a cycle.
 */
public final class OverDispersion {
  private static final double LEAST_DEFAULTS = 5;
  private static final double HIGHEST_CORRELATION = 0.9;

  /** Variation with a p-value under this is put down to a cycle. */
  private static final double NOTICEABLE = 0.01;

  /** Enough for the series to converge at the highest correlation. */
  private static final int TERMS = 160;

  /** A period's squared error, and its variance as a power series in the correlation. */
  private record Period(double squaredError, PolynomialFunction variance) {}

  private final List<Period> periods = new ArrayList<>();
  private double defaults;
  private int degrees;

  public OverDispersion(List<GradeTable> tables) {
    add(tables);
  }

  /** Of several series of periods, each with a level of its own. */
  static OverDispersion within(List<List<GradeTable>> series) {
    OverDispersion dispersion = new OverDispersion(List.of());
    series.forEach(dispersion::add);
    return dispersion;
  }

  private void add(List<GradeTable> tables) {
    Tally total = tables.stream().map(GradeTable::total).reduce(Tally.EMPTY, Tally::plus);
    double scale = total.assignedPd() > 0 ? total.defaults() / total.assignedPd() : 0;
    List<Period> varying =
        tables.stream()
            .map(table -> period(table, scale))
            .filter(p -> p.variance().value(0) > 0)
            .toList();
    defaults += total.defaults();
    degrees += Math.max(0, varying.size() - 1);
    periods.addAll(varying);
  }

  /**
   * Two obligors' defaults have the covariance Σ ρᵐ cₘ c′ₘ (the tetrachoric series), where cₘ =
   * φ(a) Heₘ₋₁(a)/√m! at a = G(PD).
   */
  private static Period period(GradeTable table, double scale) {
    double error = 0;
    double[] variance = new double[TERMS];
    double[] sums = new double[TERMS];
    for (Tally grade : table.grades()) {
      double n = grade.observations();
      double pd = grade.isEmpty() ? 0 : Math.min(1, scale * grade.meanPd());
      error += grade.defaults() - n * pd;
      if (pd == 0 || pd == 1) {
        continue;
      }
      variance[0] += n * pd * (1 - pd);
      double a = StandardNormal.quantile(pd);
      double before = 0;
      double hermite = StandardNormal.density(a);
      for (int m = 1; m < TERMS; m++) {
        double c = hermite / Math.sqrt(m);
        sums[m] += n * c;
        variance[m] -= n * c * c;
        double next = (a * hermite - Math.sqrt(m - 1) * before) / Math.sqrt(m);
        before = hermite;
        hermite = next;
      }
    }
    for (int m = 1; m < TERMS; m++) {
      variance[m] += sums[m] * sums[m];
    }
    return new Period(error * error, new PolynomialFunction(variance));
  }

  /** Pearson's χ² over its degrees of freedom, at this correlation. */
  private double ratio(double correlation) {
    double sum = 0;
    for (Period period : periods) {
      sum += period.squaredError() / period.variance().value(correlation);
    }
    return sum / degrees;
  }

  public Value ratio() {
    if (defaults < LEAST_DEFAULTS) {
      return Value.undefined("it needs five defaults");
    }
    return degrees < 1
        ? Value.undefined("it needs two periods with PDs between 0 and 1")
        : Value.of(ratio(0));
  }

  public Value p() {
    return ratio().map(r -> ChiSquaredDistribution.of(degrees).survivalProbability(r * degrees));
  }

  /** Whether the variation is clearly more than independent defaults give. */
  public boolean showsCycle() {
    Value p = p();
    return p.isDefined() && p.number() < NOTICEABLE;
  }

  /** The correlation at which the ratio is 1; 0 if it is under 1 without any. */
  public Value correlation() {
    return ratio().flatMap(ratio -> correlationAt(1));
  }

  /** The one-sided upper confidence bound of the correlation, by inverting Pearson's test. */
  Value upperBound(double confidence) {
    return ratio()
        .flatMap(
            ratio ->
                correlationAt(
                    ChiSquaredDistribution.of(degrees).inverseSurvivalProbability(confidence)
                        / degrees));
  }

  private Value correlationAt(double target) {
    if (ratio(0) <= target) {
      return Value.of(0);
    }
    return ratio(HIGHEST_CORRELATION) > target
        ? Value.undefined("no correlation up to 0.9 explains the variation")
        : Value.of(
            new BrentSolver(1e-10, 1e-18)
                .solve(500, rho -> target / ratio(rho) - 1, 0, HIGHEST_CORRELATION));
  }
}
