package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.RunPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * Ranks rows that lie in parts, exactly. Each part sends its tally of each range of scores to the
 * part that owns the range. Owners sum what lies in theirs and, for the paired tests, answer with
 * each score's standing among all rows. Only sums reach the caller.
 */
final class DistributedRanks {
  private DistributedRanks() {}

  static RankStatistics of(PdRun run) {
    List<RankingKey> own = new ArrayList<>();
    List<ModelPair> contests = new ArrayList<>();
    for (int sample = 0; sample < run.samples().size(); sample++) {
      List<SampleGrouping> groupings =
          SampleGrouping.all(run.portfolio(), run.samples().get(sample));
      for (int grouping = 0; grouping < groupings.size(); grouping++) {
        own.addAll(RankingKey.all(run, sample, grouping));
        contests.addAll(
            groupings.get(grouping).pooled() ? ModelPair.all(run, sample, grouping) : List.of());
      }
    }
    Set<RankingKey> paired = new LinkedHashSet<>();
    contests.forEach(contest -> paired.addAll(List.of(contest.model(), contest.against())));
    Set<RankingKey> lanes = new LinkedHashSet<>(own);
    lanes.addAll(paired);

    ScoreRanges bounds = ScoreRanges.of(run.parts());
    Parts<Ranked> rankings = run.parts().map(part -> Ranked.of(part, lanes));
    Parts<ScoreRange> ranges =
        rankings.exchange(part -> bounds.tallies(part.lanes)).mapIndexed(ScoreRange::new);
    RangeCounts standings = ranges.sum(ScoreRange::standings, RangeCounts::followedBy);
    Map<RankingKey, double[]> ends =
        ranges.sum(range -> range.ends(standings), DistributedRanks::eitherEnds);
    Map<RankingKey, List<RankingSummary>> summaries =
        ranges.sum(
            range -> range.summaries(own, standings, ends),
            (low, high) -> merged(low, high, RankingSummary::plus));
    Map<ModelPair, List<DeLong>> tests = Map.of();
    if (!contests.isEmpty()) {
      Parts<Map<ModelPair, List<DeLong>>> partial =
          rankings.zip(
              ranges.exchange(range -> range.answers(paired, standings)),
              (mine, answers) -> tests(contests, mine, answers, standings));
      tests = partial.sum(DistributedRanks::copy, (sum, more) -> merged(sum, more, DeLong::merge));
      partial.release();
    }
    rankings.release();
    ranges.release();
    return new RankStatistics(summaries, tests);
  }

  /** One part's rankings. */
  private record Ranked(List<SampleRankings> samples, Map<RankingKey, List<Ranking>> lanes) {
    static Ranked of(RunPart<Portfolio, RatedModel> part, Set<RankingKey> lanes) {
      List<SampleRankings> samples =
          part.samples().stream().map(sample -> new SampleRankings(part, sample)).toList();
      Map<RankingKey, List<Ranking>> rankings = new HashMap<>();
      lanes.forEach(lane -> rankings.put(lane, samples.get(lane.sample()).of(lane)));
      return new Ranked(samples, rankings);
    }
  }

  private static Map<ModelPair, List<DeLong>> tests(
      List<ModelPair> contests,
      Ranked rankings,
      List<Map<RankingKey, List<Midranks>>> answers,
      RangeCounts standings) {
    Map<ModelPair, List<DeLong>> tests = new HashMap<>();
    for (ModelPair contest : contests) {
      Placements model = placements(contest.model(), rankings, answers, standings);
      Placements other = placements(contest.against(), rankings, answers, standings);
      SampleRankings sample = rankings.samples.get(contest.model().sample());
      tests.put(contest, model.against(other, sample.groupAt(contest.model())));
    }
    return tests;
  }

  private static Placements placements(
      RankingKey lane,
      Ranked rankings,
      List<Map<RankingKey, List<Midranks>>> answers,
      RangeCounts standings) {
    List<Ranking> groups = lane.in(rankings.lanes);
    List<Midranks> midranks =
        IntStream.range(0, groups.size())
            .mapToObj(
                group ->
                    Midranks.joined(
                        answers.stream().map(answer -> lane.in(answer).get(group)).toList()))
            .toList();
    return Placements.of(groups, standings.totals(lane), midranks);
  }

  /** A merge changes its first value, which must not be one that a part keeps. */
  private static Map<ModelPair, List<DeLong>> copy(Map<ModelPair, List<DeLong>> tests) {
    return merged(tests, tests, (test, same) -> new DeLong(test.total()).merge(test));
  }

  /** Each end is known to one range, and is NaN in the others. */
  private static Map<RankingKey, double[]> eitherEnds(
      Map<RankingKey, double[]> first, Map<RankingKey, double[]> second) {
    first.forEach(
        (lane, ends) ->
            Arrays.setAll(ends, i -> Double.isNaN(ends[i]) ? lane.in(second)[i] : ends[i]));
    return first;
  }

  private static <K, T> Map<K, List<T>> merged(
      Map<K, List<T>> first, Map<K, List<T>> second, BinaryOperator<T> merge) {
    Map<K, List<T>> sum = new HashMap<>(first);
    second.forEach(
        (key, more) ->
            sum.merge(
                key,
                more,
                (a, b) ->
                    IntStream.range(0, a.size())
                        .mapToObj(i -> merge.apply(a.get(i), b.get(i)))
                        .toList()));
    return sum;
  }
}
