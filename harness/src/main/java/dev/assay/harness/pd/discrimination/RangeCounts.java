package dev.assay.harness.pd.discrimination;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each range of scores, lowest first, how many obligors of each lane's groups lie in it. */
record RangeCounts(List<Map<RankingKey, List<OutcomeCounts>>> ranges) implements Serializable {
  RangeCounts followedBy(RangeCounts higher) {
    return new RangeCounts(Stream.concat(ranges.stream(), higher.ranges.stream()).toList());
  }

  /** Each group's obligors in the ranges before this one. */
  List<OutcomeCounts> below(int range, RankingKey lane) {
    return IntStream.range(0, lane.in(ranges.get(0)).size())
        .mapToObj(
            group ->
                ranges.stream()
                    .limit(range)
                    .map(counts -> lane.in(counts).get(group))
                    .reduce(OutcomeCounts.NONE, OutcomeCounts::plus))
        .toList();
  }

  List<OutcomeCounts> totals(RankingKey lane) {
    return below(ranges.size(), lane);
  }
}
