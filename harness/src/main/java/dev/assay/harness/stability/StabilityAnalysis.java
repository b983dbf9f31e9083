package dev.assay.harness.stability;

import static dev.assay.catalogue.StabilityMetrics.HERFINDAHL;
import static dev.assay.catalogue.StabilityMetrics.LARGEST_GRADE_SHARE;
import static dev.assay.catalogue.StabilityMetrics.PSI;
import static dev.assay.catalogue.StabilityMetrics.PSI_SCORES;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.calibration.SignificanceLevel;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.stability.GradeMeasures.Basis;
import dev.assay.models.fit.FitAttempt;
import java.util.List;
import java.util.Optional;

/** Whether the population and its grades stay as they were. */
public final class StabilityAnalysis implements PdSubject {
  private static final double EVEN = 0.05;

  @Override
  public PdAnalysis configure(Setting suite) {
    return new Configured(
        SignificanceLevel.level(suite),
        InitialValues.read(suite),
        suite.get("tests").optional("exposure", Setting::expression));
  }

  private record Configured(double level, InitialValues stated, Optional<Expression> exposure)
      implements PdAnalysis {
    @Override
    public List<Need> needs() {
      return exposure.map(Need::numbers).stream().toList();
    }

    @Override
    public boolean standsAlone() {
      return true;
    }

    @Override
    public void measure(PdRun run, Recorder out) {
      GradeMeasures measures = new GradeMeasures(level, out);
      for (RatedModel model : run.models()) {
        InitialValues initial =
            model.name().equals(run.championName()) ? stated : InitialValues.NONE;
        byObligors(model, run, initial.cv(), measures);

        exposure.ifPresent(
            amount -> byExposure(amount, model, run, initial.exposureCv(), measures));
      }
      for (FitAttempt.Failed failure : run.failures()) {
        for (Sample sample : run.samples()) {
          Address address = Address.model(failure.name()).sample(sample.name());
          out.undefined(List.of(HERFINDAHL, LARGEST_GRADE_SHARE), address, Run.reason(failure));
          if (run.heldOut().contains(sample)) {
            out.undefined(List.of(PSI), address, Run.reason(failure));
          }
        }
      }
      Optional<InputBins> development =
          run.heldOut().isEmpty()
              ? Optional.empty()
              : Optional.of(new InputBins(run, Representativeness::development));
      development.ifPresent(bins -> CharacteristicStabilityIndex.measure(run, bins, out));
      hiddenShifts(run, level, out);
      new Representativeness(level, out).measure(run, development);
      MigrationMeasures.measure(run, out);
    }
  }

  private static void byObligors(
      RatedModel model, PdRun run, Optional<Double> stated, GradeMeasures measures) {
    List<Slice> development = model.slices(run.development());
    for (Sample sample : run.samples()) {
      boolean heldOut = run.heldOut().contains(sample);
      for (Slice slice : model.slices(sample)) {
        GradeTable reference = GradeMeasures.counterpart(slice, development);
        measures.concentration(
            slice,
            Basis.OBLIGORS,
            initial(slice.isSegment() ? Optional.empty() : stated, heldOut, reference));
        if (heldOut) {
          measures.shift(slice, reference);
        }
      }
    }
  }

  private static void hiddenShifts(PdRun run, double level, Recorder out) {
    if (run.heldOut().isEmpty()) {
      return;
    }
    ScoreShifts shifts = new ScoreShifts(run, Representativeness::development, level);
    for (Sample sample : run.heldOut()) {
      int index = run.samples().indexOf(sample);
      shifts.measure(
          PSI,
          PSI_SCORES,
          at -> at.sample(sample.name()),
          part -> part.poolings().get(index).rows(),
          out);
    }
  }

  private static void byExposure(
      Expression amount,
      RatedModel model,
      PdRun run,
      Optional<Double> stated,
      GradeMeasures measures) {
    List<Slice> slices = ExposuresByGrade.of(amount, model, run);
    for (int i = 0; i < slices.size(); i++) {
      measures.concentration(
          slices.get(i), Basis.EXPOSURE, initial(stated, i > 0, slices.get(0).grades()));
    }
  }

  private static Optional<Value> initial(
      Optional<Double> stated, boolean heldOut, GradeTable development) {
    Value measured = GradeMeasures.variation(development);
    boolean usable = heldOut && !isEven(measured);
    return stated.map(Value::of).or(() -> usable ? Optional.of(measured) : Optional.empty());
  }

  /**
   * Equal-count grades are even by construction. From a coefficient of variation near 0, the ECB's
   * statistic is about √(2(K - 1)) for any change however slight, so it would always reject.
   */
  static boolean isEven(Value variation) {
    return variation.isDefined() && variation.number() < EVEN;
  }
}
