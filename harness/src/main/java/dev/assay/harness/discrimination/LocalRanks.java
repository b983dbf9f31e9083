package dev.assay.harness.discrimination;

import dev.assay.datasets.Parallel;
import dev.assay.harness.run.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Ranks rows that are all in this process, a sample and a grouping at a time to spare memory. */
final class LocalRanks {
  private LocalRanks() {}

  static Ranks of(Run run) {
    Ranks ranks = new Ranks(new ConcurrentHashMap<>(), new HashMap<>());
    for (int sample = 0; sample < run.samples().size(); sample++) {
      SampleRankings rankings = new SampleRankings(run, run.samples().get(sample));
      List<Grouping> groupings = Grouping.all(run.portfolio(), run.samples().get(sample));
      for (int grouping = 0; grouping < groupings.size(); grouping++) {
        List<Contest> contests =
            groupings.get(grouping).pooled() ? Contest.all(run, sample, grouping) : List.of();
        rank(Lane.all(run, sample, grouping), contests, rankings, ranks);
      }
    }
    return ranks;
  }

  private static void rank(
      List<Lane> lanes, List<Contest> contests, SampleRankings rankings, Ranks ranks) {
    Map<Lane, Placements> placements = new ConcurrentHashMap<>();
    Parallel.each(
        lanes.size(),
        index -> {
          Lane lane = lanes.get(index);
          List<Summary> summaries =
              rankings.steps(lane).stream().map(steps -> summary(lane, steps, rankings)).toList();
          ranks.summaries().put(lane, summaries);
          if (!contests.isEmpty()) {
            List<Counts> totals = summaries.stream().map(each -> each.sums().total()).toList();
            placements.put(lane, Placements.of(rankings.of(lane), totals));
          }
        });
    for (Contest contest : contests) {
      Placements model = placed(contest.model(), placements, rankings);
      Placements other = placed(contest.against(), placements, rankings);
      ranks.tests().put(contest, model.against(other, rankings.groupAt(contest.model())));
    }
  }

  private static Summary summary(Lane lane, Steps steps, SampleRankings rankings) {
    Counts total = steps.total();
    ScoreHistogram bins =
        Summary.isDrawn(lane, total) ? ScoreHistogram.of(rankings.whole(lane), total) : null;
    return Summary.of(steps, Counts.NONE, total, bins);
  }

  private static Placements placed(
      Lane lane, Map<Lane, Placements> known, SampleRankings rankings) {
    return Objects.requireNonNullElseGet(
        known.get(lane),
        () -> {
          List<Ranking> groups = rankings.of(lane);
          return Placements.of(
              groups, groups.stream().map(group -> group.steps().total()).toList());
        });
  }
}
