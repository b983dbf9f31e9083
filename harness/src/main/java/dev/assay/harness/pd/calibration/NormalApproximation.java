package dev.assay.harness.pd.calibration;

import dev.assay.foundation.StandardNormal;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Value;
import java.util.List;

/**
 * The multi-period "normal test" of BCBS Working Paper 14. It takes the scatter of the default
 * rates from the data, so it needs no correlation.
 *
 * @param periods independent, and none empty
 */
public record NormalApproximation(List<Tally> periods) {
  /** 1 - Φ(Σe/(√T sd(e))), where e is a period's default rate less its PD. */
  public Value p() {
    return scatter().map(scatter -> StandardNormal.cdf(-sum() / scatter));
  }

  /**
   * The chance of rejection if the true PDs are {@code factor} times the stated ones and the
   * default rates scatter as they did. The p-value must be defined.
   */
  public double power(double factor, double level) {
    double shift = (factor - 1) * periods.stream().mapToDouble(Tally::meanPd).sum();
    return StandardNormal.cdf(shift / scatter().number() + StandardNormal.quantile(level));
  }

  private double sum() {
    return periods.stream().mapToDouble(NormalApproximation::error).sum();
  }

  private static double error(Tally period) {
    return period.defaultRate() - period.meanPd();
  }

  /** √T sd(e). */
  private Value scatter() {
    int count = periods.size();
    if (count < 2) {
      return Value.undefined("it needs two periods whose horizons do not overlap");
    }
    double mean = sum() / count;
    double squares = 0;
    double size = 0;
    for (Tally period : periods) {
      squares += (error(period) - mean) * (error(period) - mean);
      size += period.meanPd() + period.defaultRate();
    }
    double scatter = Math.sqrt(count * squares / (count - 1));
    // Means of one PD over different numbers of rows differ by rounding, which is no scatter.
    return scatter > 1e-10 * size
        ? Value.of(scatter)
        : Value.undefined("the default rate is equally far from the PD in every period");
  }
}
