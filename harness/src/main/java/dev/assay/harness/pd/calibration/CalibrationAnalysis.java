package dev.assay.harness.pd.calibration;

import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.RatedModel;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.Subject;
import dev.assay.harness.tally.Slice;
import dev.assay.models.fit.FitAttempt;

/** Whether PDs match the defaults that followed. */
public final class CalibrationAnalysis implements Subject {

  @Override
  public Analysis configure(Setting suite) {
    CreditCycle cycle = CreditCycle.read(suite);
    return (run, out) -> measure(run, cycle, out);
  }

  /** Whether the model's PDs were estimated on this sample. */
  public static boolean isFittedOn(RatedModel model, Sample sample, Run run) {
    return model.system().fittedHere() && sample.equals(run.development());
  }

  private static void measure(Run run, CreditCycle cycle, Recorder out) {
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
