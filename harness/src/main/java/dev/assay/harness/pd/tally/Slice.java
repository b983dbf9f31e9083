package dev.assay.harness.pd.tally;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import java.util.List;

/**
 * One model's tallies on one sample, or on one segment of it.
 *
 * @param address the model, the sample and any segment
 * @param grades the sum of the pooled cohorts, or all rows if the data has no periods
 * @param cohorts the periods that have rows, in time order; none if the data has no periods
 */
public record Slice(Address address, GradeTable grades, List<Cohort> cohorts) {
  public Slice {
    cohorts = List.copyOf(cohorts);
  }

  public boolean isSegment() {
    return address.has(Coordinate.SEGMENT);
  }

  /** The cohorts that {@link #grades} sums. */
  public List<Cohort> pooledCohorts() {
    return cohorts.stream().filter(Cohort::pooled).toList();
  }
}
