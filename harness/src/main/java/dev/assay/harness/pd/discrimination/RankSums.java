package dev.assay.harness.pd.discrimination;

import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.results.Value;
import java.io.Serializable;

/**
 * The sums behind the AUC, DeLong's variance, KS and the Mann-Whitney test. Ranges of scores that
 * do not overlap can be summed apart and then added.
 *
 * <p>A defaulter's placement is the share of survivors that look safer, and a survivor's the share
 * of defaulters that look riskier, ties counting half.
 */
public final class RankSums implements Serializable {
  private static final long serialVersionUID = 1L;

  private final OutcomeCounts total;
  private final RunningMoments ofDefaulters;
  private final RunningMoments ofSurvivors;
  private double concordant;
  private double widestGap;
  private double untied;

  private RankSums(OutcomeCounts total, RunningMoments ofDefaulters, RunningMoments ofSurvivors) {
    this.total = total;
    this.ofDefaulters = ofDefaulters;
    this.ofSurvivors = ofSurvivors;
  }

  /** The sums of a ranking by grade. */
  public static RankSums of(GradeTable grades) {
    return of(ScoreTally.of(grades).steps());
  }

  public static RankSums of(RocSteps steps) {
    return of(steps, OutcomeCounts.NONE, steps.total());
  }

  /** The sums over one range of scores, given who lies below it and the counts over all ranges. */
  static RankSums of(RocSteps range, OutcomeCounts below, OutcomeCounts total) {
    RankSums sums = new RankSums(total, new RunningMoments(), new RunningMoments());
    if (!total.hasBoth()) {
      return sums;
    }
    double defaults = below.defaults();
    double survivors = below.survivors();
    sums.untied = range.ties().untied(total.observations());
    for (int step = 0; step < range.size(); step++) {
      double d = range.defaults(step);
      double s = range.survivors(step);
      sums.concordant += d * (survivors + s / 2);
      sums.ofDefaulters.add(survivors + s / 2, d);
      sums.ofSurvivors.add(defaults + d / 2, s);

      defaults += d;
      survivors += s;
      double gap = Math.abs(defaults * total.survivors() - survivors * total.defaults());
      sums.widestGap = gap > sums.widestGap ? gap : sums.widestGap;
    }
    return sums;
  }

  public RankSums plus(RankSums other) {
    RankSums sums =
        new RankSums(
            total, ofDefaulters.plus(other.ofDefaulters), ofSurvivors.plus(other.ofSurvivors));
    sums.concordant = concordant + other.concordant;
    sums.widestGap = Math.max(widestGap, other.widestGap);
    sums.untied = untied + other.untied;
    return sums;
  }

  public OutcomeCounts total() {
    return total;
  }

  public Value auc() {
    return total.givenBoth(() -> Value.of(concordant / pairs()));
  }

  /** DeLong's standard error of the AUC. */
  public Value standardError() {
    return DeLong.standardError(ofDefaulters, ofSurvivors, total);
  }

  public Value ks() {
    return total.givenBoth(() -> Value.of(widestGap / pairs()));
  }

  /** The one-sided Mann-Whitney p-value against an AUC of one half, with ties allowed for. */
  public Value noPower() {
    double n = total.observations();
    // Σ t(n² - t²) = (n³ - n) - Σ (t³ - t), without the cancellation.
    double variance = untied / (12 * n * (n - 1) * pairs());
    return auc()
        .flatMap(
            auc ->
                untied == 0
                    ? Value.undefined("every observation has the same score")
                    : Value.of(DeLong.upperTail((auc - 0.5) / Math.sqrt(variance))));
  }

  private double pairs() {
    return total.defaults() * total.survivors();
  }
}
