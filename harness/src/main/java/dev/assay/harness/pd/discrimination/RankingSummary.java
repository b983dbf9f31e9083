package dev.assay.harness.pd.discrimination;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that is kept of a tally of scores, which is itself as large as the data. */
record RankingSummary(RankSums sums, List<OutcomeCounts> curve, @Nullable ScoreHistogram histogram)
    implements Serializable {
  /** The summary of one range of scores; it has a curve too if it has a histogram. */
  static RankingSummary of(
      RocSteps range,
      OutcomeCounts below,
      OutcomeCounts total,
      @Nullable ScoreHistogram histogram) {
    List<OutcomeCounts> curve =
        histogram == null ? List.of() : PowerCurves.thinned(range, below, total);
    return new RankingSummary(RankSums.of(range, below, total), curve, histogram);
  }

  /** Curves are drawn for a whole sample that has both outcomes. */
  static boolean isDrawn(RankingKey lane, OutcomeCounts total) {
    return lane.grouping() == 0 && lane.among() == lane.model() && total.hasBoth();
  }

  /** The summary with that of the next higher range of scores. */
  RankingSummary plus(RankingSummary higher) {
    return new RankingSummary(
        sums.plus(higher.sums),
        Stream.concat(curve.stream(), higher.curve.stream()).toList(),
        histogram == null || higher.histogram == null ? null : histogram.merge(higher.histogram));
  }
}
