package dev.assay.models.scale;

import dev.assay.datasets.Outcomes;
import dev.assay.foundation.CutPointIndex;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.Scores;
import java.util.stream.IntStream;

/** In-sample rows with the values that a scale cuts: PDs if there are any, or else scores. */
public final class ScoredRows {
  final double[] values;
  final Outcomes outcomes;

  private ScoredRows(double[] values, Outcomes outcomes) {
    this.values = values;
    this.outcomes = outcomes;
  }

  public static ScoredRows of(Scores scores, Outcomes outcomes) {
    return new ScoredRows(scores.pds().orElse(scores.risks()), outcomes);
  }

  /** The rows of a run on one machine, for the methods that need them all in one place. */
  static ScoredRows together(Parts<ScoredRows> parts) {
    return parts.sum(
        part -> part,
        (first, second) -> {
          throw new IllegalStateException("the rows lie in several parts");
        });
  }

  /** Whether any observation has a value. */
  boolean hasObservation() {
    return IntStream.range(0, values.length)
        .anyMatch(row -> !Double.isNaN(values[row]) && outcomes.count(row) > 0);
  }

  GradeSums sums(double[] bounds) {
    CutPointIndex cuts = new CutPointIndex(bounds);
    return GradeSums.of(
        row -> Double.isNaN(values[row]) ? RatingScale.NONE : cuts.group(values[row]),
        bounds.length + 1,
        row -> values[row],
        outcomes);
  }
}
