package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.SIGNIFICANCE_LEVEL;

import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.calibration.CalibrationAnalysis;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.CreditCycle;
import dev.assay.harness.pd.calibration.SignificanceLevel;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;

/** What each calibration test could have found. */
public final class PowerAnalysis implements PdSubject {
  @Override
  public PdAnalysis configure(Setting suite) {
    double level = SignificanceLevel.level(suite);
    CreditCycle cycle = CreditCycle.read(suite);
    return (run, out) -> {
      out.put(SIGNIFICANCE_LEVEL, Address.NONE, level);
      run.models().stream()
          .filter(model -> model.ratings().hasPds())
          .forEach(model -> measure(model, run, level, cycle.allowance(model, run), out));
    };
  }

  private static void measure(
      RatedModel model, PdRun run, double level, CreditCycle.Allowance allowance, Recorder out) {
    for (Sample sample : run.samples()) {
      boolean fitted = CalibrationAnalysis.isFittedOn(model, sample, run);
      for (Slice slice : model.slices(sample)) {
        for (CalibrationSample book :
            CalibrationSample.all(slice, CalibrationSample.overlap(run.portfolio()))) {
          if (!book.isEmpty()) {
            new PowerMeasures(level, allowance.at(book.address()), out).measure(book, fitted);
          }
        }
      }
    }
  }
}
