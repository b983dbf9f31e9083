package dev.assay.harness;

import static dev.assay.catalogue.CalibrationMetrics.BRIER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.DistributedPopulation;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.KeptRows;
import dev.assay.datasets.population.Population;
import dev.assay.datasets.population.PopulationSource;
import dev.assay.datasets.population.PreparedRows;
import dev.assay.datasets.population.RemovedRows;
import dev.assay.datasets.population.Target;
import dev.assay.datasets.population.TargetRows;
import dev.assay.datasets.population.Waterfall;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.parts.Merges;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.engine.FittedModels;
import dev.assay.harness.engine.RunBuilder;
import dev.assay.harness.engine.RunPlan;
import dev.assay.harness.engine.SuiteRunner;
import dev.assay.harness.engine.TargetModels;
import dev.assay.harness.gate.Gate;
import dev.assay.harness.gate.GateContext;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Verdict;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.RunPart;
import dev.assay.harness.run.ScoredModel;
import dev.assay.harness.tally.SampleSums;
import dev.assay.harness.tally.SliceSums;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** A target with a numeric outcome needs nothing of the engine that the PD does not. */
class LossTargetTest {
  private static final String SUITE =
      """
      data: {id: id, period: year, segments: [region]}
      samples: {out-of-time: year >= 2023}
      gate:
        - {metric: brier, sample: out-of-time, red-above: 0.1}
        - {metric: brier, sample: out-of-time, segment: each, red-above: 0.1}
      """;

  /** The mean of the losses before 2023 is 0.5, and the last loss is not known. */
  private static final double[] LOSSES = {0.25, 0.75, 0.125, 0.875, 0.5, 0.25, 1, 0, Double.NaN};

  private static final double[] YEARS = {2021, 2021, 2022, 2022, 2023, 2023, 2023, 2023, 2023};
  private static final String[] REGIONS = {"N", "S", "N", "S", "N", "N", "S", "S", "S"};
  private static final Address LATER = Address.model("mean").sample("out-of-time");

  private final Setting suite = Setting.parse(SUITE, "suite.yaml", Path.of(""));
  private final PopulationSource<Population> source =
      PopulationSource.read(
          suite.get("data"), suite.get("samples"), data -> new Loss(Expression.of("loss")));

  private record Loss(Expression column) implements Target<Population> {
    @Override
    public boolean isDefined() {
      return true;
    }

    @Override
    public List<Expression> expressions() {
      return List.of(column);
    }

    @Override
    public String adviceOnEmptySample(Waterfall waterfall) {
      return "Check the losses.";
    }

    @Override
    public TargetRows<Population> read(KeptRows kept, RemovedRows removed) {
      double[] losses = kept.table().numbers(column).clone();
      return new TargetRows<>() {
        @Override
        public double[] values() {
          return losses;
        }

        @Override
        public void forget(IntPredicate rows) {
          Arrays.setAll(losses, row -> rows.test(row) ? Double.NaN : losses[row]);
        }

        @Override
        public Population join(PreparedRows rows) {
          return new Population(rows);
        }
      };
    }
  }

  /** It predicts the same loss for every row. */
  private record MeanLoss(String name, String type, double estimate)
      implements ScoredModel, FittedModels.Predictor<Population, MeanLoss>, Serializable {
    @Override
    public List<String> grades() {
      return List.of();
    }

    @Override
    public boolean givesEstimates() {
      return true;
    }

    @Override
    public boolean fittedHere() {
      return true;
    }

    @Override
    public MeanLoss predict(Population rows) {
      return this;
    }

    @Override
    public Parts.Job<Population, MeanLoss> portable() {
      return this::predict;
    }
  }

  private record LossModels(String champion)
      implements TargetModels<Population, MeanLoss, Run<Population, MeanLoss>> {
    @Override
    public List<String> names() {
      return List.of(champion);
    }

    @Override
    public FittedModels<Population, MeanLoss> fit(Population population, Progress progress) {
      return fit(new DistributedPopulation<>(population, Parts.of(List.of(population))), progress);
    }

    @Override
    public FittedModels<Population, MeanLoss> fit(
        DistributedPopulation<Population> rows, Progress progress) {
      double[] sums =
          rows.parts()
              .sum(
                  part -> {
                    int[] development = part.samples().get(0).rows();
                    return new double[] {
                      development.length,
                      Arrays.stream(development).mapToDouble(part::outcome).sum()
                    };
                  },
                  Merges::add);
      return new FittedModels<>(
          List.of(new MeanLoss(champion, "mean", sums[1] / sums[0])), List.of());
    }

    @Override
    public Run<Population, MeanLoss> complete(
        Run<Population, MeanLoss> run, Parts<Population> rows) {
      return run;
    }
  }

  /** The mean squared error, which the catalogue knows as the Brier score. */
  private static final class SquaredError
      implements Analysis<Population, Run<Population, MeanLoss>> {
    @Override
    public void measure(Run<Population, MeanLoss> run, Recorder out) {
      Address model = run.models().get(0).address();
      List<SampleSums> sums = run.parts().sum(SquaredError::sums, Merges.each(SampleSums::merge));
      for (int i = 0; i < sums.size(); i++) {
        for (SliceSums slice : sums.get(i).slices(model, run.portfolio(), run.poolings().get(i))) {
          out.put(BRIER, slice.address(), slice.pooled()[1] / slice.pooled()[0]);
          for (SliceSums.PeriodSums period : slice.periods()) {
            out.put(
                BRIER, slice.address().period(period.label()), period.sums()[1] / period.sums()[0]);
          }
        }
      }
    }

    private static List<SampleSums> sums(RunPart<Population, MeanLoss> part) {
      SampleSums.RowAdder adder =
          (row, sums) -> {
            double error = part.portfolio().outcome(row) - part.models().get(0).estimate();
            sums[0]++;
            sums[1] += error * error;
          };
      return part.samples().stream()
          .map(sample -> SampleSums.of(part.portfolio(), sample, 2, adder))
          .toList();
    }
  }

  private static Table rows(int... rows) {
    return Table.builder()
        .numbers("id", Arrays.stream(rows).asDoubleStream().toArray())
        .numbers("year", RowSelection.pick(YEARS, rows))
        .numbers("loss", RowSelection.pick(LOSSES, rows))
        .text("region", Arrays.stream(rows).mapToObj(row -> REGIONS[row]).toArray(String[]::new))
        .build();
  }

  private SuiteRunner<Population, MeanLoss, Run<Population, MeanLoss>> runner() {
    return new SuiteRunner<>(
        new RunPlan<>(
            "losses",
            new InputFile("suite.yaml", ""),
            List.of(),
            Map.of(),
            Release.version(),
            new LossModels("mean"),
            List.of(new SquaredError()),
            Gate.read(suite),
            (baseline, today) -> baseline),
        new GateContext(Clock.systemUTC(), null, false),
        Progress.SILENT);
  }

  private Results onOnePart() {
    return runner()
        .run(source.withTable(rows(0, 1, 2, 3, 4, 5, 6, 7, 8)).load(List.of(), Progress.SILENT));
  }

  @Test
  void lossesGoThroughSamplesSegmentsAndTheGate() {
    Results results = onOnePart();
    assertThat(results.provenance().waterfall().steps())
        .extracting(step -> step.label() + " " + step.rows())
        .containsExactly("outcome missing 1", "in-sample 4", "out-of-time 4");
    assertThat(results.value("brier", Address.model("mean").sample("in-sample").period("2022")))
        .isEqualTo(0.375 * 0.375);
    assertThat(results.value("brier", LATER)).isEqualTo((0 + 0.0625 + 0.25 + 0.25) / 4);
    assertThat(results.checks())
        .extracting(check -> check.value().number() + " " + check.status())
        .containsExactly("0.140625 RED", "0.03125 GREEN", "0.25 RED");
    assertThat(results.verdict()).isEqualTo(Verdict.RED);
  }

  @Test
  void severalPartsGiveTheResultsOfOne() {
    Parts<Table> tables =
        new TravellingParts<>(
            Parts.of(List.of(rows(7, 0, 4), rows(), rows(1, 2, 8), rows(3, 5, 6))),
            new AtomicInteger());
    DistributedPopulation<Population> rows =
        source.load(tables, List.of(), new InputFile("parts", ""), Progress.SILENT);
    Results several =
        runner().measure(RunBuilder.distributed(new LossModels("mean"), rows, Progress.SILENT));
    Results one = onOnePart();
    assertThat(several.measures()).isEqualTo(one.measures());
    assertThat(several.checks()).isEqualTo(one.checks());
    assertThat(several.provenance().waterfall()).isEqualTo(one.provenance().waterfall());
  }
}
