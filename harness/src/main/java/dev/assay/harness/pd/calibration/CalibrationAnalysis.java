package dev.assay.harness.pd.calibration;

import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.models.fit.FitAttempt;

/** Whether PDs match the defaults that followed. */
public final class CalibrationAnalysis implements PdSubject {

  @Override
  public PdAnalysis configure(Setting suite) {
    CreditCycle cycle = CreditCycle.read(suite);
    return (run, out) -> measure(run, cycle, out);
  }

  /** Whether the model's PDs were estimated on this sample. */
  public static boolean isFittedOn(RatedModel model, Sample sample, PdRun run) {
    return model.system().fittedHere() && sample.equals(run.development());
  }

  private static void measure(PdRun run, CreditCycle cycle, Recorder out) {
    CalibrationMeasures measures = new CalibrationMeasures(cycle, out);
    for (RatedModel model : run.models()) {
      boolean pds = model.ratings().hasPds();
      CreditCycle.Allowance allowance = cycle.allowance(model, run);
      if (!pds) {
        out.note(
            "no-pds",
            model.address(),
            "The model ranks obligors but gives no PDs, so its calibration is not tested.");
      }
      for (Sample sample : run.samples()) {
        for (Slice slice : model.slices(sample)) {
          for (CalibrationSample book :
              CalibrationSample.all(slice, CalibrationSample.overlap(run.portfolio()))) {
            measures.outcomes(book);
            if (pds) {
              measures.tests(book, allowance.at(book.address()), isFittedOn(model, sample, run));
            }
          }
        }
      }
    }
    CalibrationSlopeMeasures.measure(run, out);
    for (FitAttempt.Failed failure : run.failures()) {
      for (Sample sample : run.samples()) {
        measures.none(Address.model(failure.name()).sample(sample.name()), Run.reason(failure));
      }
    }
  }
}
