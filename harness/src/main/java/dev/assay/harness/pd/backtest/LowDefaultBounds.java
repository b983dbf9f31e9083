package dev.assay.harness.pd.backtest;

import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.CreditCycle;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.run.RatedModel;

/** Upper bounds on the PDs of each sample, which need no defaults. */
public final class LowDefaultBounds implements PdSubject {
  private static final String KEY = "pluto-tasche";
  private static final double USUAL_CONFIDENCE = 0.9;

  @Override
  public PdAnalysis configure(Setting suite) {
    double confidence = suite.get("tests").optional(KEY, Setting::number).orElse(USUAL_CONFIDENCE);
    CreditCycle cycle = CreditCycle.read(suite);
    return (run, out) -> {
      for (RatedModel model : run.models()) {
        boolean pds = model.ratings().hasPds();
        PlutoTasche bounds =
            new PlutoTasche(
                confidence, pds ? cycle.allowance(model, run).at(model.address()) : cycle.stated());
        run.samples().stream()
            .map(
                sample ->
                    CalibrationSample.pooled(
                        model.slice(sample), CalibrationSample.overlap(run.portfolio())))
            .filter(book -> !book.isEmpty())
            .forEach(book -> bounds.measure(book, pds, out));
      }
    };
  }
}
