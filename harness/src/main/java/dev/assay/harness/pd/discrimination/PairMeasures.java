package dev.assay.harness.pd.discrimination;

import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_HOLM_P;
import static dev.assay.catalogue.ComparisonMetrics.RANK_CORRELATION;
import static dev.assay.catalogue.ComparisonMetrics.SHARED_OBSERVATIONS;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_SE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_UPPER;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Holm;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Map;

/** Turns the paired tests of all pairs of models on one set of rows into measures. */
final class PairMeasures {
  static final List<Metric> HEADLINES =
      List.of(
          AUC_DIFFERENCE,
          AUC_DIFFERENCE_SE,
          AUC_DIFFERENCE_LOWER,
          AUC_DIFFERENCE_UPPER,
          AUC_DIFFERENCE_P);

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
          out.put(SHARED_OBSERVATIONS, at, test.total().observations());
          out.put(AUC_DIFFERENCE, at, difference);
          out.put(AUC_DIFFERENCE_SE, at, se);
          out.put(AUC_DIFFERENCE_LOWER, at, DeLong.bound(difference, se, -1));
          out.put(AUC_DIFFERENCE_UPPER, at, DeLong.bound(difference, se, 1));
          out.put(AUC_DIFFERENCE_P, at, test.pValue());
          out.put(
              AUC_DIFFERENCE_HOLM_P, at, test.pValue().map(p -> adjusted[defined.indexOf(test)]));
          out.put(RANK_CORRELATION, at, test.rankCorrelation());
        });
  }
}
