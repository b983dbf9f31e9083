package dev.assay.harness.pd.backtest;

import dev.assay.datasets.Need;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.population.Segmentation;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.CreditCycle;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.stability.InitialValues;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tests of an annual backtest that go beyond calibration and stability. */
public final class BacktestAnalysis implements PdSubject {

  @Override
  public PdAnalysis configure(Setting suite) {
    return new Configured(
        CreditCycle.read(suite),
        InitialValues.read(suite).auc(),
        RatingProcess.read(suite.get("tests")));
  }

  private record Configured(CreditCycle cycle, Optional<Double> initialAuc, RatingProcess process)
      implements PdAnalysis {
    @Override
    public List<Need> needs() {
      return process.needs();
    }

    @Override
    public void measure(PdRun run, Recorder out) {

      DispersionMeasures dispersion = new DispersionMeasures(cycle, out);
      for (RatedModel model : run.models()) {
        dispersion.measure(model, cycle.allowance(model, run).estimate(), run);
        Optional<Double> stated = initialAuc.filter(auc -> model.name().equals(run.championName()));
        for (Sample sample : run.samples()) {
          Slice whole = model.slice(sample);
          CalibrationSample pooled =
              CalibrationSample.all(whole, CalibrationSample.overlap(run.portfolio())).get(0);
          InitialAuc.measure(whole, pooled.periods(), stated, out);
          for (Slice slice : model.slices(sample)) {
            RatingScaleMeasures.order(slice, out);
            CalibrationSample book =
                CalibrationSample.pooled(slice, CalibrationSample.overlap(run.portfolio()));
            if (model.ratings().hasPds() && !book.isEmpty() && book.periods().size() > 1) {
              dispersion.measure(book);
            }
          }
          for (Segmentation segments : run.portfolio().segmentations()) {
            Address address = whole.address().variable(segments.name());
            RatingScaleMeasures.homogeneity(
                address, whole.grades(), tables(segments, model.slices(sample)), out);
          }
        }
        if (model.ratings().base().isPresent()) {
          new OverrideMeasures(run, out).measure(model);
        }
      }
      run.champion().ifPresent(champion -> dispersion.pointOut(champion, run));
      process.measure(run, out);
    }
  }

  private static List<GradeTable> tables(Segmentation segments, List<Slice> slices) {
    Set<String> labels =
        IntStream.range(0, segments.values().levels().size())
            .mapToObj(segments::label)
            .collect(Collectors.toSet());
    return slices.stream()
        .filter(slice -> labels.contains(slice.address().get(Coordinate.SEGMENT)))
        .map(Slice::grades)
        .toList();
  }
}
