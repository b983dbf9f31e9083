package dev.assay.harness.pd.discrimination;

import dev.assay.foundation.Holm;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Map;

/** Turns the paired tests of all pairs of models on one set of rows into measures. */
final class PairMeasures {
  static final List<String> HEADLINES =
      List.of(
          "auc.difference",
          "auc.difference.se",
          "auc.difference.lower",
          "auc.difference.upper",
          "auc.difference.p");

  private PairMeasures() {}

  /** Records tests that form one family, each under its address. */
  static void record(Map<Address, DeLong> tests, Recorder out) {
    List<DeLong> defined =
        tests.values().stream().filter(test -> test.pValue().isDefined()).toList();
    double[] adjusted =
        Holm.adjust(defined.stream().mapToDouble(test -> test.pValue().number()).toArray());
    tests.forEach(
        (at, test) -> {
          Value difference = test.difference();
          Value se = test.standardError();
          out.put("shared-observations", at, test.total().observations());
          out.put("auc.difference", at, difference);
          out.put("auc.difference.se", at, se);
          out.put("auc.difference.lower", at, DeLong.bound(difference, se, -1));
          out.put("auc.difference.upper", at, DeLong.bound(difference, se, 1));
          out.put("auc.difference.p", at, test.pValue());
          out.put(
              "auc.difference.holm.p", at, test.pValue().map(p -> adjusted[defined.indexOf(test)]));
          out.put("rank-correlation", at, test.rankCorrelation());
        });
  }
}
