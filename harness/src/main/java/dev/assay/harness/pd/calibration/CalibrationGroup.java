package dev.assay.harness.pd.calibration;

import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import java.util.List;

/**
 * Obligors whose PD is tested together: a portfolio or one grade. It is never empty.
 *
 * @param periods the same obligors by independent period, oldest first, without the empty ones
 */
public record CalibrationGroup(Address address, Tally tally, List<Tally> periods) {
  public Binomial binomial() {
    return Binomial.of(tally);
  }

  public double defaults() {
    return tally.defaults();
  }
}
