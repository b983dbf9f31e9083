package dev.assay.harness.pd.screening;

import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_HOLM_P;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP_P;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.datasets.population.Sample;
import dev.assay.foundation.Holm;
import dev.assay.foundation.Lazy;
import dev.assay.harness.pd.calibration.AssetCorrelation;
import dev.assay.harness.pd.calibration.CalibrationGroup;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.CreditCycle;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * For a suite that sets no correlation: what the estimated one would say of each test that takes
 * defaults to be independent. It is worked out only for checks that are red.
 */
record SecondOpinions(CreditCycle.Allowance allowance, Recorder out) {
  void offer(RatedModel model, PdRun run) {
    for (Sample sample : run.samples()) {
      for (Slice slice : model.slices(sample)) {
        CalibrationSample.all(slice, CalibrationSample.overlap(run.portfolio())).stream()
            .filter(book -> !book.isEmpty())
            .forEach(this::offer);
        offerOnDrop(slice.address());
      }
    }
  }

  private void offer(CalibrationSample book) {
    List<CalibrationGroup> groups = book.groups();
    Supplier<double[]> tails = new Lazy<>(() -> tails(book, groups));
    for (int i = 0; i < groups.size(); i++) {
      int group = i;
      Address at = groups.get(group).address();
      for (Metric metric : List.of(BINOMIAL_P, JEFFREYS_P)) {
        out.doubt(metric, at, limit -> sentence(at, tails.get()[group], limit));
      }
      if (group > 0) {
        out.doubt(
            BINOMIAL_HOLM_P,
            at,
            limit ->
                sentence(
                    at,
                    Holm.adjust(Arrays.copyOfRange(tails.get(), 1, groups.size()))[group - 1],
                    limit));
      }
    }
  }

  private double[] tails(CalibrationSample book, List<CalibrationGroup> groups) {
    AssetCorrelation correlation = allowance.estimatedAt(book.address());
    return groups.stream()
        .mapToDouble(group -> correlation.law(group.periods()).atLeast(group.defaults()))
        .toArray();
  }

  private String sentence(Address at, double p, double limit) {
    return p < limit
        ? ""
        : "The estimated correlation would not confirm this red: with tests.correlation: estimate ("
            + Unit.INDEX.format(allowance.estimate().usedAt(at))
            + "), the p-value is "
            + Unit.P_VALUE.format(p)
            + ".";
  }

  /** Once a correlation is set, a drop in AUC must be clear in spite of chance in both samples. */
  private void offerOnDrop(Address heldOut) {
    out.find(AUC_DROP_LOWER, heldOut)
        .filter(lower -> lower.isDefined() && lower.number() <= 0)
        .ifPresent(
            lower ->
                out.doubt(
                    AUC_DROP_P,
                    heldOut,
                    limit ->
                        "The estimated correlation would not confirm this red: with tests.correlation set, the"
                            + " drop must exceed what chance gives in both samples, and it does not."));
  }
}
