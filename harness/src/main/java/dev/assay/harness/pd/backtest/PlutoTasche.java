package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.PLUTO_TASCHE;
import static dev.assay.catalogue.BacktestMetrics.PLUTO_TASCHE_CONFIDENCE;
import static dev.assay.catalogue.BacktestMetrics.PLUTO_TASCHE_CORRELATED;
import static dev.assay.catalogue.BacktestMetrics.PLUTO_TASCHE_RATIO;

import dev.assay.harness.pd.calibration.AssetCorrelation;
import dev.assay.harness.pd.calibration.Binomial;
import dev.assay.harness.pd.calibration.CalibrationGroup;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.CorrelatedBinomial;
import dev.assay.harness.pd.calibration.MonotoneInverse;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * Pluto and Tasche's most prudent PDs: a grade is pooled with all worse ones, and its bound is the
 * PD at which so few defaults have the chance 1 - confidence.
 */
record PlutoTasche(double confidence, Optional<AssetCorrelation> correlation) {
  /** For independent defaults. */
  double bound(Tally pooled) {
    double survivors = pooled.observations() - pooled.defaults();
    return survivors == 0
        ? 1
        : BetaDistribution.of(pooled.defaults() + 1, survivors)
            .inverseCumulativeProbability(confidence);
  }

  /** For defaults that share a factor within each of these independent periods. */
  double bound(List<Tally> periods, AssetCorrelation rho) {
    Tally pooled = periods.stream().reduce(Tally.EMPTY, Tally::plus);
    return MonotoneInverse.reach(
        pd ->
            CorrelatedBinomial.of(
                    periods.stream().map(t -> new Binomial(t.observations(), pd)).toList(), rho::at)
                .coarse()
                .atLeast(pooled.defaults() + 1),
        confidence,
        1.2 * bound(pooled),
        Double.MIN_NORMAL,
        1);
  }

  /** Records the bounds of the grades that have obligors; the portfolio's are the first one's. */
  void measure(CalibrationSample book, boolean pds, Recorder out) {
    out.put(PLUTO_TASCHE_CONFIDENCE, book.address(), confidence);
    GradeTable table = book.table();
    boolean first = true;
    for (int i = 0; i < table.size(); i++) {
      if (table.grades().get(i).isEmpty()) {
        continue;
      }
      int grade = i;
      Address address = book.address().grade(table.names().get(grade));
      CalibrationGroup pooled =
          book.group(
              address, t -> t.grades().stream().skip(grade).reduce(Tally.EMPTY, Tally::plus));
      double independent = bound(pooled.tally());
      Optional<Double> correlated = correlation.map(rho -> bound(pooled.periods(), rho));
      for (Address at : first ? List.of(book.address(), address) : List.of(address)) {
        out.put(PLUTO_TASCHE, at, independent);
        correlated.ifPresent(bound -> out.put(PLUTO_TASCHE_CORRELATED, at, bound));
        if (pds) {
          out.put(PLUTO_TASCHE_RATIO, at, pooled.tally().meanPd() / correlated.orElse(independent));
        }
      }
      first = false;
    }
  }
}
