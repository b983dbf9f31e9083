package dev.assay.harness.pd.calibration;

import dev.assay.harness.pd.tally.PdSums;
import dev.assay.harness.run.Recorder;
import java.util.List;

/**
 * A statistic of one grade table and its PDs. Each is named in the services file of this interface,
 * and needs a public constructor without arguments. It is measured for every model that gives PDs,
 * on every sample, segment and period that has a scored observation.
 */
public interface GradeStatistic {
  /** What it needs summed over the observations' own PDs, beyond what every tally counts. */
  default List<PdSums> sums() {
    return List.of();
  }

  /**
   * Records its measures at the book's address.
   *
   * @param fitted whether the PDs were estimated on the sample that the book is, or is a part of
   */
  void measure(CalibrationSample book, boolean fitted, Recorder out);
}
