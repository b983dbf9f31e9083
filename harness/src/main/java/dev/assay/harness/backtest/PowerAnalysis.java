package dev.assay.harness.backtest;

import dev.assay.datasets.portfolio.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.calibration.Book;
import dev.assay.harness.calibration.Calibration;
import dev.assay.harness.calibration.CreditCycle;
import dev.assay.harness.calibration.Significance;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.RatedModel;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.Subject;
import dev.assay.harness.tally.Slice;

/** What each calibration test could have found. */
public final class PowerAnalysis implements Subject {
  @Override
  public Analysis configure(Setting suite) {
    double level = Significance.level(suite);
    CreditCycle cycle = CreditCycle.read(suite);
    return (run, out) -> {
      out.put("significance-level", Address.NONE, level);
      run.models().stream()
          .filter(model -> model.ratings().hasPds())
          .forEach(model -> measure(model, run, level, cycle.allowance(model, run), out));
    };
  }

  private static void measure(
      RatedModel model, Run run, double level, CreditCycle.Allowance allowance, Recorder out) {
    for (Sample sample : run.samples()) {
      boolean fitted = Calibration.isFittedOn(model, sample, run);
      for (Slice slice : model.slices(sample)) {
        for (Book book : Book.all(slice, Book.overlap(run.portfolio()))) {
          if (!book.isEmpty()) {
            new PowerMeasures(level, allowance.at(book.address()), out).measure(book, fitted);
          }
        }
      }
    }
  }
}
