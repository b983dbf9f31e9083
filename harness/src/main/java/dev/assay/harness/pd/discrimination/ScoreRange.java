package dev.assay.harness.pd.discrimination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** One range of scores, holding what every part has in it. */
final class ScoreRange {
  private final int index;
  private final List<Map<RankingKey, List<ScoreTally>>> received;
  private final Map<RankingKey, List<ScoreTally>> merged = new HashMap<>();

  ScoreRange(int index, List<Map<RankingKey, List<ScoreTally>>> received) {
    this.index = index;
    this.received = received;
    received
        .get(0)
        .forEach(
            (lane, groups) ->
                merged.put(
                    lane,
                    IntStream.range(0, groups.size())
                        .mapToObj(
                            group ->
                                ScoreTally.merged(
                                    received.stream()
                                        .map(sent -> lane.in(sent).get(group))
                                        .toList()))
                        .toList()));
  }

  RangeCounts standings() {
    Map<RankingKey, List<OutcomeCounts>> counts = new HashMap<>();
    merged.forEach(
        (lane, groups) -> counts.put(lane, groups.stream().map(ScoreTally::total).toList()));
    return new RangeCounts(List.of(counts));
  }

  /** The ends of each histogram, where they fall in this range. */
  Map<RankingKey, double[]> ends(RangeCounts standings) {
    Map<RankingKey, double[]> ends = new HashMap<>();
    merged.forEach(
        (lane, groups) -> {
          if (lane.grouping() == 0 && RankingSummary.isDrawn(lane, standings.totals(lane).get(0))) {
            ends.put(
                lane,
                ScoreHistogram.ends(
                    groups.get(0)::scoreAt,
                    standings.below(index, lane).get(0),
                    standings.totals(lane).get(0)));
          }
        });
    return ends;
  }

  Map<RankingKey, List<RankingSummary>> summaries(
      List<RankingKey> lanes, RangeCounts standings, Map<RankingKey, double[]> ends) {
    Map<RankingKey, List<RankingSummary>> summaries = new HashMap<>();
    for (RankingKey lane : lanes) {
      List<OutcomeCounts> below = standings.below(index, lane);
      List<OutcomeCounts> totals = standings.totals(lane);
      ScoreHistogram bins =
          ends.containsKey(lane)
              ? ScoreHistogram.between(lane.in(ends)).add(lane.in(merged).get(0))
              : null;
      summaries.put(
          lane,
          IntStream.range(0, totals.size())
              .mapToObj(
                  group ->
                      RankingSummary.of(
                          lane.in(merged).get(group).steps(),
                          below.get(group),
                          totals.get(group),
                          bins))
              .toList());
    }
    return summaries;
  }

  /** For each part, the standing among all rows of each score that it sent. */
  List<Map<RankingKey, List<Midranks>>> answers(Set<RankingKey> lanes, RangeCounts standings) {
    List<Map<RankingKey, List<Midranks>>> answers = new ArrayList<>();
    received.forEach(sent -> answers.add(new HashMap<>()));
    for (RankingKey lane : lanes) {
      List<ScoreTally> groups = lane.in(merged);
      List<OutcomeCounts> below = standings.below(index, lane);
      List<Midranks> all =
          IntStream.range(0, groups.size())
              .mapToObj(g -> Midranks.of(groups.get(g), below.get(g)))
              .toList();
      for (int part = 0; part < received.size(); part++) {
        List<ScoreTally> sent = lane.in(received.get(part));
        answers
            .get(part)
            .put(
                lane,
                IntStream.range(0, groups.size())
                    .mapToObj(g -> all.get(g).at(groups.get(g), sent.get(g)))
                    .toList());
      }
    }
    return answers;
  }
}
