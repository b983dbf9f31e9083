package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.models.fit.FitAttempt;
import java.util.Optional;

/** How well scores rank defaulters ahead of the rest. */
public final class DiscriminationAnalysis implements PdSubject {

  @Override
  public PdAnalysis configure(Setting suite) {
    Optional<Double> cutOff = suite.get("tests").optional("cut-off", Setting::number);
    return PdAnalysis.alone((run, out) -> measure(run, cutOff, out));
  }

  private static void measure(PdRun run, Optional<Double> cutOff, Recorder out) {
    if (!run.models().isEmpty()) {
      RankStatistics ranks = run.isDistributed() ? DistributedRanks.of(run) : LocalRanks.of(run);
      ConfusionMatrix confusion =
          new ConfusionMatrix(run, cutOff.orElseGet(() -> defaultRate(run)));
      for (int sample = 0; sample < run.samples().size(); sample++) {
        new SampleMeasures(run, sample, ranks, confusion, out).record();
      }
    }
    for (Sample sample : run.samples()) {
      run.failures().forEach(failure -> recordFailure(run, sample, failure, out));
    }
  }

  /** The default rate of the development sample, scored or not. */
  private static double defaultRate(PdRun run) {
    GradeTable table = run.models().get(0).slice(run.development()).grades();
    Tally all = table.total().plus(table.unscored());
    return all.defaultRate();
  }

  private static void recordFailure(
      PdRun run, Sample sample, FitAttempt.Failed failure, Recorder out) {
    Address at = Address.model(failure.name()).sample(sample.name());
    out.undefined(RankingMeasures.HEADLINES, at, Run.reason(failure));
    if (!sample.equals(run.development())) {
      out.undefined(RankingMeasures.DROPS, at, Run.reason(failure));
    }
    if (!failure.name().equals(run.championName())) {
      out.undefined(PairMeasures.HEADLINES, at.against(run.championName()), Run.reason(failure));
      return;
    }
    run.models()
        .forEach(
            model ->
                out.undefined(
                    PairMeasures.HEADLINES,
                    model.address().sample(sample.name()).against(failure.name()),
                    "the champion could not be fitted"));
  }
}
