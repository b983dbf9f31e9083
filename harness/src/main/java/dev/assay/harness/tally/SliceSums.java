package dev.assay.harness.tally;

import dev.assay.harness.results.Address;
import java.util.List;

/**
 * The sums of one sample, or of one segment of it.
 *
 * @param pooled over the pooled periods, or over all rows if the data has no periods
 * @param periods those that have rows, in time order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in place.
public record SliceSums(Address address, double[] pooled, List<PeriodSums> periods) {
  /** The sums of one period, and whether they are among the pooled ones. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in place.
  public record PeriodSums(int period, String label, double[] sums, boolean pooled) {}
}
