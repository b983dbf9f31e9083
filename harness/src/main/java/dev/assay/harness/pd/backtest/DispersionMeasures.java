package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.ASSET_CORRELATION;
import static dev.assay.catalogue.BacktestMetrics.DISPERSION;
import static dev.assay.catalogue.BacktestMetrics.DISPERSION_P;
import static dev.assay.catalogue.ScreeningMetrics.ESTIMATED_CORRELATION;
import static dev.assay.catalogue.ScreeningMetrics.ESTIMATED_CORRELATION_UPPER;

import dev.assay.catalogue.Unit;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.CorrelationEstimate;
import dev.assay.harness.pd.calibration.CreditCycle;
import dev.assay.harness.pd.calibration.OverDispersion;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;

/** Records the credit cycle that the default rates show, and says what it means for the tests. */
record DispersionMeasures(CreditCycle cycle, Recorder out) {
  /** Records the figures of a book of several periods. */
  void measure(CalibrationSample book) {
    OverDispersion dispersion = new OverDispersion(book.periods());
    out.put(DISPERSION, book.address(), dispersion.ratio());
    out.put(DISPERSION_P, book.address(), dispersion.p());
    out.put(ASSET_CORRELATION, book.address(), dispersion.correlation());
  }

  /** Records the correlation that a model's tests use, or would use, if it is estimated. */
  void measure(RatedModel model, CorrelationEstimate estimate, PdRun run) {
    if (!model.ratings().hasPds() || !estimate.hasEnoughPeriods()) {
      return;
    }
    Address at = model.address();
    out.put(ESTIMATED_CORRELATION, at, estimate.value());
    out.put(ESTIMATED_CORRELATION_UPPER, at, estimate.usedAt(at));
    List<String> periods = run.portfolio().periods().orElseThrow().labels();
    periods.stream()
        .map(at::period)
        .filter(period -> estimate.usedAt(period) != estimate.usedAt(at))
        .reduce((earlier, later) -> later)
        .ifPresent(latest -> out.put(ESTIMATED_CORRELATION_UPPER, latest, estimate.usedAt(latest)));
    if (cycle.isEstimated()
        && model.name().equals(run.championName())
        && estimate.usedAt(at) == CorrelationEstimate.HIGHEST) {
      out.warning(
          "correlation-uncertain",
          at,
          "The data does not rule out a very strong cycle, so the tests use the highest"
              + " correlation, "
              + Unit.INDEX.format(CorrelationEstimate.HIGHEST)
              + ", and catch only PDs that are far too low. If you know the correlation, give it"
              + " as a number in tests.correlation.");
    }
  }

  /** Says once if the champion shows a cycle, on the last sample that does. */
  void pointOut(RatedModel champion, PdRun run) {
    run.samples().stream()
        .map(
            sample ->
                CalibrationSample.pooled(
                    champion.slice(sample), CalibrationSample.overlap(run.portfolio())))
        .filter(book -> new OverDispersion(book.periods()).showsCycle())
        .reduce((earlier, later) -> later)
        .ifPresent(this::pointOut);
  }

  private void pointOut(CalibrationSample book) {
    OverDispersion dispersion = new OverDispersion(book.periods());
    Value correlation = dispersion.correlation();
    String found =
        "Default rates vary between periods more than independent defaults allow: their variance"
            + " is "
            + Unit.NUMBER.format(dispersion.ratio().number(), -1)
            + " times the binomial one"
            + (correlation.isDefined()
                ? ", as with an asset correlation of " + Unit.INDEX.format(correlation.number())
                : "");
    double stated = cycle.stated().map(rho -> rho.at(book.table().total().meanPd())).orElse(1.0);
    if (!cycle.isSet()) {
      out.warning(
          "over-dispersion",
          book.address(),
          found
              + ". The binomial, Jeffreys and Hosmer-Lemeshow tests then reject sound PDs too"
              + " often. To allow for the cycle, set tests.correlation to a number or to estimate.");
      // The estimate is rough, so only a wide gap speaks against the suite's figure.
    } else if ((correlation.isDefined() ? correlation.number() : 1) > 2 * stated) {
      out.warning(
          "over-dispersion",
          book.address(),
          found
              + ". The declared correlation, "
              + Unit.INDEX.format(stated)
              + ", looks too low, so even the correlated tests may reject sound PDs.");
    } else {
      out.note("over-dispersion", book.address(), found + ". Rely on the correlated tests.");
    }
  }
}
