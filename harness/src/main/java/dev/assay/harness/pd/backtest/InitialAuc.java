package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_AGGREGATED;
import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_AGGREGATED_SE;
import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_DROP;
import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_DROP_P;
import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_INITIAL;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES_SE;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.population.Sample;
import dev.assay.harness.pd.discrimination.AggregatedAuc;
import dev.assay.harness.pd.discrimination.AucDrop;
import dev.assay.harness.pd.discrimination.RankSums;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The ECB's test of the grades' AUC against its initial value. */
final class InitialAuc {

  private InitialAuc() {}

  /**
   * Tests a whole sample and each of its periods, whose AUCs must have been recorded, against the
   * stated value or, failing that, the in-sample one.
   *
   * @param periods the sample's pooled obligors by independent period
   */
  static void measure(
      Slice slice, List<GradeTable> periods, Optional<Double> stated, Recorder out) {
    if (periods.size() > 1) {
      RankSums sums = AggregatedAuc.of(periods);
      out.put(AUC_GRADES_AGGREGATED, slice.address(), sums.auc());
      out.put(AUC_GRADES_AGGREGATED_SE, slice.address(), sums.standardError());
    }
    Address inSample = slice.address().sample(Sample.IN_SAMPLE);
    Optional<Value> initial =
        stated
            .map(Value::of)
            .or(
                () ->
                    find(AUC_GRADES_AGGREGATED, AUC_GRADES, inSample, out)
                        .filter(v -> !inSample.equals(slice.address())));
    if (initial.isEmpty()) {
      return;
    }
    List<Address> addresses = new ArrayList<>(List.of(slice.address()));
    slice.cohorts().forEach(cohort -> addresses.add(slice.address().period(cohort.label())));
    for (Address address : addresses) {
      Value absent = Value.undefined("the AUC of the grades was not measured");
      Value drop =
          AucDrop.drop(
              initial.get(), find(AUC_GRADES_AGGREGATED, AUC_GRADES, address, out).orElse(absent));
      out.put(AUC_GRADES_INITIAL, address, initial.get());
      out.put(AUC_GRADES_DROP, address, drop);
      out.put(
          AUC_GRADES_DROP_P,
          address,
          AucDrop.pValue(
              drop, find(AUC_GRADES_AGGREGATED_SE, AUC_GRADES_SE, address, out).orElse(absent)));
    }
  }

  /** The aggregated figure where there are several periods, and otherwise the plain one. */
  private static Optional<Value> find(
      Metric aggregated, Metric plain, Address address, Recorder out) {
    return out.find(aggregated, address).or(() -> out.find(plain, address));
  }
}
