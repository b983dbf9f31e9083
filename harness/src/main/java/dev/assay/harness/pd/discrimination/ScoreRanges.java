package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.RunPart;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cuts each model's scores into as many ranges as there are parts. The cuts come from a few scores
 * of each part: they only share out the work, and change no result.
 */
final class ScoreRanges implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int PROBES = 64;

  private final int ranges;
  private final double[][] cuts;

  private ScoreRanges(int ranges, double[][] cuts) {
    this.ranges = ranges;
    this.cuts = cuts;
  }

  static ScoreRanges of(Parts<RunPart<Portfolio, RatedModel>> parts) {
    double[][] probes = parts.sum(ScoreRanges::probes, ScoreRanges::joined);
    int ranges = parts.size();
    double[][] cuts = new double[probes.length][ranges + 1];
    for (int model = 0; model < probes.length; model++) {
      double[] sorted = DoubleStream.of(probes[model]).sorted().toArray();
      Arrays.setAll(
          cuts[model],
          i ->
              sorted.length == 0 || i == ranges
                  ? Double.POSITIVE_INFINITY
                  : sorted[(int) ((long) i * sorted.length / ranges)]);
      cuts[model][0] = Double.NEGATIVE_INFINITY;
    }
    return new ScoreRanges(ranges, cuts);
  }

  private static double[][] probes(RunPart<Portfolio, RatedModel> part) {
    return part.models().stream()
        .map(model -> model.ratings().risks())
        .map(
            risks ->
                IntStream.range(0, risks.length == 0 ? 0 : PROBES)
                    .mapToDouble(i -> risks[(int) ((long) i * risks.length / PROBES)])
                    .filter(risk -> !Double.isNaN(risk))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double[][] joined(double[][] first, double[][] second) {
    Arrays.setAll(
        first,
        m -> DoubleStream.concat(DoubleStream.of(first[m]), DoubleStream.of(second[m])).toArray());
    return first;
  }

  /** For each range, a part's tallies of the scores in it. */
  List<Map<RankingKey, List<ScoreTally>>> tallies(Map<RankingKey, List<Ranking>> rankings) {
    List<Map<RankingKey, List<ScoreTally>>> messages = new ArrayList<>();
    IntStream.range(0, ranges).forEach(range -> messages.add(new HashMap<>()));
    rankings.forEach(
        (lane, groups) -> {
          List<ScoreTally> tallies =
              groups.stream().map(ranking -> new ScoreCounter(ranking).tally()).toList();
          for (int range = 0; range < ranges; range++) {
            double from = cuts[lane.model()][range];
            double to = cuts[lane.model()][range + 1];
            messages
                .get(range)
                .put(lane, tallies.stream().map(tally -> tally.between(from, to)).toList());
          }
        });
    return messages;
  }
}
