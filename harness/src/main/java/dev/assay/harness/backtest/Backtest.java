package dev.assay.harness.backtest;

import dev.assay.datasets.Need;
import dev.assay.datasets.portfolio.Sample;
import dev.assay.datasets.portfolio.Segmentation;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.calibration.AssetCorrelation;
import dev.assay.harness.calibration.Book;
import dev.assay.harness.calibration.Calibration;
import dev.assay.harness.calibration.Significance;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.RatedModel;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.Subject;
import dev.assay.harness.stability.InitialValues;
import dev.assay.harness.tally.GradeTable;
import dev.assay.harness.tally.Slice;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tests of an annual backtest that go beyond calibration and stability. */
public final class Backtest implements Subject {
  private static final double USUAL_PLUTO_TASCHE = 0.9;

  @Override
  public List<String> testKeys() {
    return Stream.concat(Stream.of("pluto-tasche"), RatingProcess.KEYS.stream()).toList();
  }

  @Override
  public Analysis configure(Setting suite) {
    Setting tests = suite.get("tests");
    double confidence =
        tests.optional("pluto-tasche", c -> c.number(0.5, 0.9999)).orElse(USUAL_PLUTO_TASCHE);
    Optional<AssetCorrelation> correlation = AssetCorrelation.declared(suite);
    return new Configured(
        Significance.level(suite),
        correlation,
        new PlutoTasche(confidence, correlation),
        InitialValues.read(suite).auc(),
        RatingProcess.read(tests));
  }

  private record Configured(
      double level,
      Optional<AssetCorrelation> correlation,
      PlutoTasche bounds,
      Optional<Double> initialAuc,
      RatingProcess process)
      implements Analysis {
    @Override
    public List<Need> needs() {
      return process.needs();
    }

    @Override
    public void measure(Run run, Recorder out) {
      out.put("significance-level", Address.NONE, level);
      for (RatedModel model : run.models()) {
        Optional<Double> stated = initialAuc.filter(auc -> model.name().equals(run.championName()));
        for (Sample sample : run.samples()) {
          Slice whole = model.slice(sample);
          Book pooled = Book.all(whole, Book.overlap(run.portfolio())).get(0);
          InitialAuc.measure(whole, pooled.periods(), stated, out);
          for (Slice slice : model.slices(sample)) {
            RatingScale.order(slice, out);
            books(model, slice, Calibration.isFittedOn(model, sample, run), run, out);
          }
          for (Segmentation segments : run.portfolio().segmentations()) {
            Address address = whole.address().variable(segments.name());
            RatingScale.homogeneity(
                address, whole.grades(), tables(segments, model.slices(sample)), out);
          }
        }
        if (model.ratings().base().isPresent()) {
          new Overrides(run, out).measure(model);
        }
      }
      Address champion = Address.model(run.championName());
      Dispersion.pointOut(
          run.samples().stream().map(sample -> champion.sample(sample.name())).toList(),
          correlation,
          out);
      process.measure(run, out);
    }

    private void books(RatedModel model, Slice slice, boolean fitted, Run run, Recorder out) {
      boolean pds = model.ratings().hasPds();
      for (Book book : Book.all(slice, Book.overlap(run.portfolio()))) {
        if (book.isEmpty()) {
          continue;
        }
        if (pds) {
          new PowerMeasures(level, correlation, out).measure(book, fitted);
        }
        if (pds && book.periods().size() > 1) {
          Dispersion.measure(book, out);
        }
        if (!book.isPeriod() && !book.isSegment()) {
          bounds.measure(book, pds, out);
        }
      }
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
