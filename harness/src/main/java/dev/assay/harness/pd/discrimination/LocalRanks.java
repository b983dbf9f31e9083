package dev.assay.harness.pd.discrimination;

import dev.assay.foundation.Parallel;
import dev.assay.harness.pd.run.PdRun;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Ranks rows that are all in this process, a sample and a grouping at a time to spare memory. */
final class LocalRanks {
  private LocalRanks() {}

  static RankStatistics of(PdRun run) {
    RankStatistics ranks = new RankStatistics(new ConcurrentHashMap<>(), new HashMap<>());
    for (int sample = 0; sample < run.samples().size(); sample++) {
      SampleRankings rankings = new SampleRankings(run, run.samples().get(sample));
      List<SampleGrouping> groupings =
          SampleGrouping.all(run.portfolio(), run.samples().get(sample));
      for (int grouping = 0; grouping < groupings.size(); grouping++) {
        List<ModelPair> contests =
            groupings.get(grouping).pooled() ? ModelPair.all(run, sample, grouping) : List.of();
        rank(RankingKey.all(run, sample, grouping), contests, rankings, ranks);
      }
    }
    return ranks;
  }

  private static void rank(
      List<RankingKey> lanes,
      List<ModelPair> contests,
      SampleRankings rankings,
      RankStatistics ranks) {
    Map<RankingKey, Placements> placements = new ConcurrentHashMap<>();
    Parallel.each(
        lanes.size(),
        index -> {
          RankingKey lane = lanes.get(index);
          List<RankingSummary> summaries =
              rankings.steps(lane).stream().map(steps -> summary(lane, steps, rankings)).toList();
          ranks.summaries().put(lane, summaries);
          if (!contests.isEmpty()) {
            List<OutcomeCounts> totals =
                summaries.stream().map(each -> each.sums().total()).toList();
            placements.put(lane, Placements.of(rankings.of(lane), totals));
          }
        });
    for (ModelPair contest : contests) {
      Placements model = placed(contest.model(), placements, rankings);
      Placements other = placed(contest.against(), placements, rankings);
      ranks.tests().put(contest, model.against(other, rankings.groupAt(contest.model())));
    }
  }

  private static RankingSummary summary(RankingKey lane, RocSteps steps, SampleRankings rankings) {
    OutcomeCounts total = steps.total();
    ScoreHistogram bins =
        RankingSummary.isDrawn(lane, total) ? ScoreHistogram.of(rankings.whole(lane), total) : null;
    return RankingSummary.of(steps, OutcomeCounts.NONE, total, bins);
  }

  private static Placements placed(
      RankingKey lane, Map<RankingKey, Placements> known, SampleRankings rankings) {
    return Objects.requireNonNullElseGet(
        known.get(lane),
        () -> {
          List<Ranking> groups = rankings.of(lane);
          return Placements.of(
              groups, groups.stream().map(group -> group.steps().total()).toList());
        });
  }
}
