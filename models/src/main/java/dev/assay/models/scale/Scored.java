package dev.assay.models.scale;

import dev.assay.datasets.Cuts;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.parts.Parts;
import dev.assay.models.Scores;
import java.util.stream.IntStream;

/** In-sample rows with the values that a scale cuts: PDs if there are any, or else scores. */
public final class Scored {
  final double[] values;
  final Outcomes outcomes;

  private Scored(double[] values, Outcomes outcomes) {
    this.values = values;
    this.outcomes = outcomes;
  }

  public static Scored of(Scores scores, Outcomes outcomes) {
    return new Scored(scores.pds().orElse(scores.risks()), outcomes);
  }

  /** The rows of a run on one machine, for the methods that need them all in one place. */
  static Scored together(Parts<Scored> parts) {
    return parts.sum(
        part -> part,
        (first, second) -> {
          throw new IllegalStateException("the rows lie in several parts");
        });
  }

  /** Whether any obligor has a value. */
  boolean hasObligor() {
    return IntStream.range(0, values.length)
        .anyMatch(row -> !Double.isNaN(values[row]) && outcomes.count(row) > 0);
  }

  GradeSums sums(double[] bounds) {
    Cuts cuts = new Cuts(bounds);
    return GradeSums.of(
        row -> Double.isNaN(values[row]) ? Scale.NONE : cuts.group(values[row]),
        bounds.length + 1,
        row -> values[row],
        outcomes);
  }
}
