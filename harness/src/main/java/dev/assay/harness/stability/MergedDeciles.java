package dev.assay.harness.stability;

import static dev.assay.catalogue.StabilityMetrics.CSI;
import static dev.assay.catalogue.StabilityMetrics.CSI_P;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI_P;

import dev.assay.datasets.Need;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.foundation.parts.PartRanks;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Measure;
import dev.assay.models.fitted.RatingSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The CSI as release 0.1.0 gave it, with equal deciles merged. It serves only to verify results.
 */
public final class MergedDeciles {
  private MergedDeciles() {}

  /** The CSIs of the numeric inputs of a local run. */
  public static List<Measure> measures(PdRun run, double level) {
    List<Measure> measures = new ArrayList<>();
    Periods periods = run.portfolio().periods().orElse(null);
    int[] development = Representativeness.development(run);
    for (RatedModel model : run.portfolio().hasOutcomes() ? run.models() : List.<RatedModel>of()) {
      for (RatingSystem.Input input : model.system().inputs()) {
        NumberColumn column = numbers(run.portfolio().table(), input.need()).orElse(null);
        if (column == null) {
          continue;
        }
        Address own = model.address().variable(input.name());
        for (Sample sample : run.heldOut()) {
          PopulationStabilityIndex shift =
              shift(run, column, development, run.pooling(sample).rows());
          measures.add(new Measure(CSI.name(), own.sample(sample.name()), shift.index()));
          measures.add(new Measure(CSI_P.name(), own.sample(sample.name()), shift.p()));
        }
        if (periods != null) {
          int last = periods.labels().size() - 1;
          int[] earlier = Arrays.stream(development).filter(r -> periods.of(r) < last).toArray();
          PopulationStabilityIndex shift = shift(run, column, earlier, periods.rowsIn(last));
          Address at = own.period(periods.labels().get(last));
          measures.add(new Measure(REPRESENTATIVENESS_CSI.name(), at, shift.index()));
          measures.add(new Measure(REPRESENTATIVENESS_CSI_LIMIT.name(), at, shift.limit(level)));
          measures.add(new Measure(REPRESENTATIVENESS_CSI_P.name(), at, shift.p()));
        }
      }
    }
    return measures;
  }

  private static PopulationStabilityIndex shift(
      PdRun run, NumberColumn column, int[] reference, int[] current) {
    Outcomes outcomes = run.portfolio().outcomes();
    PartRanks.Values values = new PartRanks.Values(column.values(), outcomes.counts(), reference);
    double[] deciles =
        Quantiles.cuts(run.parts(), 1, (part, i) -> values, StabilityBins.DECILES).get(0);
    StabilityBins bins =
        StabilityBins.ofDeciles(Arrays.stream(deciles).map(cut -> cut + 0.0).distinct().toArray());
    return new PopulationStabilityIndex(
        bins.counts(column, reference, outcomes), bins.counts(column, current, outcomes));
  }

  private static Optional<NumberColumn> numbers(Table table, Need need) {
    return switch (need.use()) {
      case NUMBERS -> Optional.of(NumberColumn.of(table.numbers(need.expression())));
      case FLAGS -> Optional.of(NumberColumn.of(table.flags(need.expression())));
      case LABELS -> Optional.empty();
      case COLUMN ->
          table.column(need.expression()) instanceof NumberColumn numbers
              ? Optional.of(numbers)
              : Optional.empty();
    };
  }
}
