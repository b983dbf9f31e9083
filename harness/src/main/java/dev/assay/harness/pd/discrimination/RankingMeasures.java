package dev.assay.harness.pd.discrimination;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import java.util.List;

/** Turns one model's sums on one set of rows into measures. */
final class RankingMeasures {
  static final List<String> HEADLINES =
      List.of(
          "observations",
          "defaults",
          "unscored",
          "unscored-share",
          "auc",
          "auc.se",
          "auc.lower",
          "auc.upper",
          "accuracy-ratio",
          "ks",
          "auc.no-power.p",
          "auc.grades",
          "auc.grades.se",
          "cier");
  static final List<String> DROPS = List.of("auc.drop", "auc.drop.p", "auc.drop.lower");

  private RankingMeasures() {}

  static void record(Address at, RankSums scores, GradeTable grades, Recorder out) {
    Tally scored = grades.total();
    double unscored = grades.unscored().observations();
    out.put("observations", at, scored.observations());
    out.put("defaults", at, scored.defaults());
    out.put("unscored", at, unscored);
    out.put(
        "unscored-share",
        at,
        grades.isEmpty()
            ? Value.undefined("no observations")
            : Value.of(unscored / (unscored + scored.observations())));
    Value auc = scores.auc();
    Value se = scores.standardError();
    out.put("auc", at, auc);
    out.put("auc.se", at, se);
    out.put("auc.lower", at, DeLong.bound(auc, se, -1).map(bound -> Math.max(0, bound)));
    out.put("auc.upper", at, DeLong.bound(auc, se, 1).map(bound -> Math.min(1, bound)));
    out.put("accuracy-ratio", at, auc.map(value -> 2 * value - 1));
    out.put("ks", at, scores.ks());
    out.put("auc.no-power.p", at, scores.noPower());
    RankSums byGrade = RankSums.of(ScoreTally.of(grades).steps());
    out.put("auc.grades", at, byGrade.auc());
    out.put("auc.grades.se", at, byGrade.standardError());
    out.put("cier", at, Cier.of(grades));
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
        out.find("auc", at.sample(development))
            .orElse(Value.undefined("the segment has no " + development + " rows"));
    Value drop = AucDrop.drop(initial, scores.auc());
    out.put("auc.drop", at, drop);
    out.put("auc.drop.p", at, AucDrop.pValue(drop, scores.standardError()));
    if (!at.has(Coordinate.SEGMENT)) {
      AucDropBound.measure(at, at.sample(development), out);
    }
  }
}
