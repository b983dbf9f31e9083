package dev.assay.harness.pd.discrimination;

import static dev.assay.catalogue.DiscriminationMetrics.ACCURACY_RATIO;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES_SE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_NO_POWER_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_SE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_UPPER;
import static dev.assay.catalogue.DiscriminationMetrics.CIER;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.KS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.catalogue.DiscriminationMetrics.UNSCORED;
import static dev.assay.catalogue.DiscriminationMetrics.UNSCORED_SHARE;

import dev.assay.catalogue.Metric;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;

/** Turns one model's sums on one set of rows into measures. */
final class RankingMeasures {
  static final List<Metric> HEADLINES =
      List.of(
          OBSERVATIONS,
          DEFAULTS,
          UNSCORED,
          UNSCORED_SHARE,
          AUC,
          AUC_SE,
          AUC_LOWER,
          AUC_UPPER,
          ACCURACY_RATIO,
          KS,
          AUC_NO_POWER_P,
          AUC_GRADES,
          AUC_GRADES_SE,
          CIER);
  static final List<Metric> DROPS = List.of(AUC_DROP, AUC_DROP_P, AUC_DROP_LOWER);

  private RankingMeasures() {}

  static void record(Address at, RankSums scores, GradeTable grades, Recorder out) {
    Tally scored = grades.total();
    double unscored = grades.unscored().observations();
    out.put(OBSERVATIONS, at, scored.observations());
    out.put(DEFAULTS, at, scored.defaults());
    out.put(UNSCORED, at, unscored);
    out.put(
        UNSCORED_SHARE,
        at,
        grades.isEmpty()
            ? Value.undefined("no observations")
            : Value.of(unscored / (unscored + scored.observations())));
    Value auc = scores.auc();
    Value se = scores.standardError();
    out.put(AUC, at, auc);
    out.put(AUC_SE, at, se);
    out.put(AUC_LOWER, at, DeLong.bound(auc, se, -1).map(bound -> Math.max(0, bound)));
    out.put(AUC_UPPER, at, DeLong.bound(auc, se, 1).map(bound -> Math.min(1, bound)));
    out.put(ACCURACY_RATIO, at, auc.map(value -> 2 * value - 1));
    out.put(KS, at, scores.ks());
    out.put(AUC_NO_POWER_P, at, scores.noPower());
    RankSums byGrade = RankSums.of(ScoreTally.of(grades).steps());
    out.put(AUC_GRADES, at, byGrade.auc());
    out.put(AUC_GRADES_SE, at, byGrade.standardError());
    out.put(CIER, at, Cier.of(grades));
    if (auc.isDefined() && auc.number() < 0.5 && at.coordinates().size() == 2) {
      out.warning(
          "ranks-backwards",
          at,
          at.get(Coordinate.MODEL)
              + " ranks backwards on "
              + at.get(Coordinate.SAMPLE)
              + ": defaulters look safer than survivors. Check the direction of the score and"
              + " the coding of the outcome.");
    }
  }

  /** Records the drop from the same model's AUC on the development sample, already recorded. */
  static void recordDrop(Address at, String development, RankSums scores, Recorder out) {
    Value initial =
        out.find(AUC, at.sample(development))
            .orElse(Value.undefined("the segment has no " + development + " rows"));
    Value drop = AucDrop.drop(initial, scores.auc());
    out.put(AUC_DROP, at, drop);
    out.put(AUC_DROP_P, at, AucDrop.pValue(drop, scores.standardError()));
    if (!at.has(Coordinate.SEGMENT)) {
      AucDropBound.measure(at, at.sample(development), out);
    }
  }
}
