package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.Outcomes;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Defaulters and survivors at each distinct score, from safest to riskiest. */
final class ScoreTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] scores;
  private final Outcomes outcomes;
  private final OutcomeCounts total;

  /** Takes distinct scores in ascending order, and the obligors at each. */
  ScoreTally(double[] scores, Outcomes outcomes) {
    this.scores = scores;
    this.outcomes = outcomes;
    double all = 0;
    double defaults = 0;
    for (int group = 0; group < scores.length; group++) {
      all += outcomes.count(group);
      defaults += outcomes.defaults(group);
    }
    total = new OutcomeCounts(defaults, all - defaults);
  }

  /** The tally whose scores are the grades. */
  static ScoreTally of(GradeTable table) {
    Builder tally = new Builder(table.size());
    for (int i = 0; i < table.size(); i++) {
      Tally grade = table.grades().get(i);
      tally.add(i, new OutcomeCounts(grade.defaults(), grade.observations() - grade.defaults()));
    }
    return tally.build();
  }

  /** The sum of tallies whose scores may interleave. */
  static ScoreTally merged(List<ScoreTally> parts) {
    int size = parts.stream().mapToInt(ScoreTally::size).sum();
    double[] scores = new double[size];
    double[] counts = new double[size];
    double[] defaults = new double[size];
    int at = 0;
    for (ScoreTally part : parts) {
      for (int group = 0; group < part.size(); group++, at++) {
        scores[at] = part.scores[group];
        counts[at] = part.outcomes.count(group);
        defaults[at] = part.defaults(group);
      }
    }
    return new ScoreCounter(
            Ranking.of(
                IntStream.range(0, size).toArray(), scores, Outcomes.ofCounts(counts, defaults)))
        .tally();
  }

  /** A copy of the scores from one up to but excluding another. */
  ScoreTally between(double from, double to) {
    int first = firstFrom(from, 0);
    int end = firstFrom(to, first);
    return new ScoreTally(
        Arrays.copyOfRange(scores, first, end),
        outcomes.select(IntStream.range(first, end).toArray()));
  }

  /** The index of the first score that is at least this one, looking from an index on. */
  int firstFrom(double score, int start) {
    int found = Arrays.binarySearch(scores, start, scores.length, score + 0.0);
    return found < 0 ? -found - 1 : found;
  }

  /** The number of distinct scores. */
  int size() {
    return scores.length;
  }

  double score(int group) {
    return scores[group];
  }

  double defaults(int group) {
    return outcomes.defaults(group);
  }

  double survivors(int group) {
    return outcomes.count(group) - outcomes.defaults(group);
  }

  OutcomeCounts total() {
    return total;
  }

  RocSteps steps() {
    RocSteps steps = new RocSteps();
    for (int group = 0; group < scores.length; group++) {
      steps.add(defaults(group), survivors(group));
    }
    return steps;
  }

  /** The lowest score at or below which this many obligors lie, or NaN if there are fewer. */
  double scoreAt(double obligors) {
    double seen = 0;
    for (int group = 0; group < scores.length; group++) {
      seen += outcomes.count(group);
      if (seen >= obligors) {
        return scores[group];
      }
    }
    return Double.NaN;
  }

  /** Takes distinct scores in ascending order. */
  static final class Builder {
    private final double[] scores;
    private final double[] counts;
    private final double[] defaults;
    private int size;

    /** Makes room for up to this many scores. */
    Builder(int most) {
      scores = new double[most];
      counts = new double[most];
      defaults = new double[most];
    }

    void add(double score, OutcomeCounts obligors) {
      scores[size] = score;
      counts[size] = obligors.observations();
      defaults[size++] = obligors.defaults();
    }

    ScoreTally build() {
      return new ScoreTally(filled(scores), Outcomes.ofCounts(filled(counts), filled(defaults)));
    }

    private double[] filled(double[] values) {
      return size == values.length ? values : Arrays.copyOf(values, size);
    }
  }
}
