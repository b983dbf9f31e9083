package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.population.Sample;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Records every model's discrimination on one sample: whole, by period and by segment. */
final class SampleMeasures {
  private final PdRun run;
  private final int sample;
  private final RankStatistics ranks;
  private final ConfusionMatrix confusion;
  private final Recorder out;
  private final Map<Address, GradeTable> tables = new HashMap<>();

  SampleMeasures(
      PdRun run, int sample, RankStatistics ranks, ConfusionMatrix confusion, Recorder out) {
    this.run = run;
    this.sample = sample;
    this.ranks = ranks;
    this.confusion = confusion;
    this.out = out;
    Sample rows = run.samples().get(sample);
    for (RatedModel model : run.models()) {
      model.slices(rows).forEach(slice -> tables.put(slice.address(), slice.grades()));
      Slice whole = model.slice(rows);
      whole
          .cohorts()
          .forEach(cohort -> tables.put(whole.address().period(cohort.label()), cohort.grades()));
    }
  }

  void record() {
    List<SampleGrouping> groupings = SampleGrouping.all(run.portfolio(), run.samples().get(sample));
    for (int index = 0; index < groupings.size(); index++) {
      SampleGrouping grouping = groupings.get(index);
      for (int group = 0; group < grouping.size(); group++) {
        if (tables.containsKey(grouping.address(group, name(0)))) {
          for (RankingKey lane : RankingKey.all(run, sample, index)) {
            record(lane, grouping, group);
          }
          if (grouping.pooled()) {
            compare(ModelPair.all(run, sample, index), grouping, group);
          }
        }
      }
    }
  }

  private void record(RankingKey lane, SampleGrouping grouping, int group) {
    Address at = grouping.address(group, name(lane.model()));
    RankingSummary summary = ranks.of(lane, group);
    OutcomeCounts total = summary.sums().total();
    RankingMeasures.record(at, summary.sums(), Objects.requireNonNull(tables.get(at)), out);
    if (grouping.pooled() && sample > 0) {
      RankingMeasures.recordDrop(at, run.development().name(), summary.sums(), out);
    }
    confusion.record(at, lane, group, total, out);
    ScoreHistogram histogram = summary.histogram();
    if (histogram != null) {
      PowerCurves.record(at, summary.curve(), total, out);
      histogram.record(at, total, out);
    }
  }

  private void compare(List<ModelPair> contests, SampleGrouping grouping, int group) {
    Map<Address, DeLong> tests = new LinkedHashMap<>();
    for (ModelPair contest : contests) {
      Address at = grouping.address(group, name(contest.model().model()));
      tests.put(at.against(name(contest.against().model())), ranks.of(contest, group));
    }
    PairMeasures.record(tests, out);
  }

  private String name(int model) {
    return run.models().get(model).name();
  }
}
