package dev.assay.harness.discrimination;

import dev.assay.datasets.parts.Parts;
import dev.assay.harness.run.Run;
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
final class ExchangedRanks {
  private ExchangedRanks() {}

  static Ranks of(Run run) {
    List<Lane> own = new ArrayList<>();
    List<Contest> contests = new ArrayList<>();
    for (int sample = 0; sample < run.samples().size(); sample++) {
      List<Grouping> groupings = Grouping.all(run.portfolio(), run.samples().get(sample));
      for (int grouping = 0; grouping < groupings.size(); grouping++) {
        own.addAll(Lane.all(run, sample, grouping));
        contests.addAll(
            groupings.get(grouping).pooled() ? Contest.all(run, sample, grouping) : List.of());
      }
    }
    Set<Lane> paired = new LinkedHashSet<>();
    contests.forEach(contest -> paired.addAll(List.of(contest.model(), contest.against())));
    Set<Lane> lanes = new LinkedHashSet<>(own);
    lanes.addAll(paired);

    ScoreRanges bounds = ScoreRanges.of(run.parts());
    Parts<Ranked> rankings = run.parts().map(part -> Ranked.of(part, lanes));
    Parts<ScoreRange> ranges =
        rankings.exchange(part -> bounds.tallies(part.lanes)).mapIndexed(ScoreRange::new);
    Standings standings = ranges.sum(ScoreRange::standings, Standings::followedBy);
    Map<Lane, double[]> ends =
        ranges.sum(range -> range.ends(standings), ExchangedRanks::eitherEnds);
    Map<Lane, List<Summary>> summaries =
        ranges.sum(
            range -> range.summaries(own, standings, ends),
            (low, high) -> merged(low, high, Summary::plus));
    Map<Contest, List<DeLong>> tests = Map.of();
    if (!contests.isEmpty()) {
      Parts<Map<Contest, List<DeLong>>> partial =
          rankings.zip(
              ranges.exchange(range -> range.answers(paired, standings)),
              (mine, answers) -> tests(contests, mine, answers, standings));
      tests = partial.sum(ExchangedRanks::copy, (sum, more) -> merged(sum, more, DeLong::merge));
      partial.release();
    }
    rankings.release();
    ranges.release();
    return new Ranks(summaries, tests);
  }

  /** One part's rankings. */
  private record Ranked(List<SampleRankings> samples, Map<Lane, List<Ranking>> lanes) {
    static Ranked of(Run part, Set<Lane> lanes) {
      List<SampleRankings> samples =
          part.samples().stream().map(sample -> new SampleRankings(part, sample)).toList();
      Map<Lane, List<Ranking>> rankings = new HashMap<>();
      lanes.forEach(lane -> rankings.put(lane, samples.get(lane.sample()).of(lane)));
      return new Ranked(samples, rankings);
    }
  }

  private static Map<Contest, List<DeLong>> tests(
      List<Contest> contests,
      Ranked rankings,
      List<Map<Lane, List<Midranks>>> answers,
      Standings standings) {
    Map<Contest, List<DeLong>> tests = new HashMap<>();
    for (Contest contest : contests) {
      Placements model = placements(contest.model(), rankings, answers, standings);
      Placements other = placements(contest.against(), rankings, answers, standings);
      SampleRankings sample = rankings.samples.get(contest.model().sample());
      tests.put(contest, model.against(other, sample.groupAt(contest.model())));
    }
    return tests;
  }

  private static Placements placements(
      Lane lane, Ranked rankings, List<Map<Lane, List<Midranks>>> answers, Standings standings) {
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
  private static Map<Contest, List<DeLong>> copy(Map<Contest, List<DeLong>> tests) {
    return merged(tests, tests, (test, same) -> new DeLong(test.total()).merge(test));
  }

  /** Each end is known to one range, and is NaN in the others. */
  private static Map<Lane, double[]> eitherEnds(
      Map<Lane, double[]> first, Map<Lane, double[]> second) {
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
