package dev.assay.harness.pd.calibration;

import dev.assay.foundation.StandardNormal;
import dev.assay.harness.results.Value;
import dev.assay.harness.tally.Tally;

/** Spiegelhalter's test that the Brier score is what the obligors' own PDs lead one to expect. */
public record Spiegelhalter(Tally tally) {
  public Value z() {
    return tally.spiegelhalterVariance() > 0
        ? Value.of(tally.spiegelhalterSum() / Math.sqrt(tally.spiegelhalterVariance()))
        : Value.undefined("every PD is 0, 0.5 or 1");
  }

  /** Two-sided. */
  public Value p() {
    return z().map(z -> 2 * StandardNormal.cdf(-Math.abs(z)));
  }

  /**
   * The chance of rejection if every true PD is {@code factor} times the stated one, by the normal
   * approximation, with a variance that grows in step with the PDs. The z must be defined.
   */
  public double power(double factor, double level) {
    // Σq(1-q) is the difference of two sums that the tally holds, and Σq(1-2q) follows from it.
    double tilt = 2 * (tally.squaredError() - tally.spiegelhalterSum()) - tally.ownPd();
    double shift = (factor - 1) * Math.abs(tilt) / Math.sqrt(tally.spiegelhalterVariance());
    return StandardNormal.cdf((shift + StandardNormal.quantile(level / 2)) / Math.sqrt(factor));
  }
}
