package dev.assay.harness.pd.backtest;

import dev.assay.datasets.population.Sample;
import dev.assay.harness.pd.discrimination.AggregatedAuc;
import dev.assay.harness.pd.discrimination.AucDrop;
import dev.assay.harness.pd.discrimination.RankSums;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The ECB's test of the grades' AUC against its initial value. */
final class InitialAuc {
  private static final String AGGREGATED = "auc.grades.aggregated";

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
      out.put(AGGREGATED, slice.address(), sums.auc());
      out.put(AGGREGATED + ".se", slice.address(), sums.standardError());
    }
    Address inSample = slice.address().sample(Sample.IN_SAMPLE);
    Optional<Value> initial =
        stated
            .map(Value::of)
            .or(() -> find("", inSample, out).filter(v -> !inSample.equals(slice.address())));
    if (initial.isEmpty()) {
      return;
    }
    List<Address> addresses = new ArrayList<>(List.of(slice.address()));
    slice.cohorts().forEach(cohort -> addresses.add(slice.address().period(cohort.label())));
    for (Address address : addresses) {
      Value absent = Value.undefined("the AUC of the grades was not measured");
      Value drop = AucDrop.drop(initial.get(), find("", address, out).orElse(absent));
      out.put("auc.grades.initial", address, initial.get());
      out.put("auc.grades.drop", address, drop);
      out.put(
          "auc.grades.drop.p",
          address,
          AucDrop.pValue(drop, find(".se", address, out).orElse(absent)));
    }
  }

  /** The aggregated figure where there are several periods, and otherwise the plain one. */
  private static Optional<Value> find(String suffix, Address address, Recorder out) {
    return out.find(AGGREGATED + suffix, address)
        .or(() -> out.find("auc.grades" + suffix, address));
  }
}
