package dev.assay.harness.pd.discrimination;

import dev.assay.harness.results.Value;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * DeLong's paired test that two scores have the same AUC, on the obligors that both scored (DeLong,
 * DeLong and Clarke-Pearson 1988). Spearman's correlation comes from the same ranks. Sums over
 * parts of the rows can be added.
 */
public final class DeLong implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double Z_95 = NORMAL.inverseSurvivalProbability(0.025);

  private final OutcomeCounts total;

  /** The mean rank. */
  private final double middle;

  private RunningMoments ofDefaulters = new RunningMoments();
  private RunningMoments ofSurvivors = new RunningMoments();
  private double concordantGap;
  private double firstSquares;
  private double secondSquares;
  private double products;

  /** Empty sums, for obligors that come to this total. */
  DeLong(OutcomeCounts total) {
    this.total = total;
    this.middle = total.observations() / 2;
  }

  /**
   * Compares two rankings that were offered the same rows; differences are the first less the
   * second.
   */
  public static DeLong paired(Ranking first, Ranking second) {
    if (!Arrays.equals(first.rows(), second.rows())) {
      throw new IllegalArgumentException("the rankings are of different rows");
    }
    return placements(first.sharedWith(second))
        .against(placements(second.sharedWith(first)), null)
        .get(0);
  }

  private static Placements placements(Ranking ranking) {
    return Placements.of(List.of(ranking), List.of(ranking.steps().total()));
  }

  /**
   * Adds {@code n} obligors with {@code d} defaults, given who lies below them on the first score
   * and on the other.
   */
  void add(
      double n,
      double d,
      double defaults,
      double survivors,
      double otherDefaults,
      double otherSurvivors) {
    if (d > 0) {
      concordantGap += d * (survivors - otherSurvivors);
      ofDefaulters.add(survivors - otherSurvivors, d);
    }
    ofSurvivors.add(otherDefaults - defaults, n - d);
    double x = defaults + survivors - middle;
    double y = otherDefaults + otherSurvivors - middle;
    firstSquares += n * x * x;
    secondSquares += n * y * y;
    products += n * x * y;
  }

  /** Adds the sums over other rows to these. */
  DeLong merge(DeLong other) {
    ofDefaulters = ofDefaulters.plus(other.ofDefaulters);
    ofSurvivors = ofSurvivors.plus(other.ofSurvivors);
    concordantGap += other.concordantGap;
    firstSquares += other.firstSquares;
    secondSquares += other.secondSquares;
    products += other.products;
    return this;
  }

  /** The obligors that both scored. */
  public OutcomeCounts total() {
    return total;
  }

  public Value difference() {
    return total.givenBoth(() -> Value.of(concordantGap / (total.defaults() * total.survivors())));
  }

  public Value standardError() {
    return standardError(ofDefaulters, ofSurvivors, total);
  }

  /** Two-sided. Scores that rank alike have a p-value of 1. */
  public Value pValue() {
    return standardError()
        .map(se -> concordantGap == 0 ? 1 : 2 * upperTail(Math.abs(difference().number()) / se));
  }

  /** Spearman's correlation of the two scores, with ties at their mean rank. */
  public Value rankCorrelation() {
    if (firstSquares == 0 || secondSquares == 0) {
      return Value.undefined("a model gives every shared observation the same score");
    }
    double correlation = products / Math.sqrt(firstSquares * secondSquares);
    return Value.of(Math.max(-1, Math.min(1, correlation)));
  }

  /** From the moments of each group's placements, as numbers of obligors of the other group. */
  static Value standardError(
      RunningMoments ofDefaulters, RunningMoments ofSurvivors, OutcomeCounts total) {
    double d = total.defaults();
    double s = total.survivors();
    return total.givenTwoOfEach(
        () ->
            Value.of(
                Math.sqrt(
                    ofDefaulters.varianceOfMean() / (s * s)
                        + ofSurvivors.varianceOfMean() / (d * d))));
  }

  /** One end of the 95% interval: the lower for a side of -1, the upper for 1. */
  static Value bound(Value estimate, Value standardError, int side) {
    return standardError.map(se -> estimate.number() + side * Z_95 * se);
  }

  static double upperTail(double z) {
    return NORMAL.survivalProbability(z);
  }
}
