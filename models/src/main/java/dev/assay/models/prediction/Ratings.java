package dev.assay.models.prediction;

import java.util.List;
import java.util.Optional;

/** The prediction of a PD model: a score, a grade and a PD. Arrays must not be changed. */
public interface Ratings extends Prediction {
  /** The grade of a row that the system could not score. */
  int UNSCORED = -1;

  @Override
  default int rows() {
    return grades().length;
  }

  @Override
  default boolean isScored(int row) {
    return grades()[row] != UNSCORED;
  }

  /** The score that ranks each row, higher being riskier; NaN exactly where it is unscored. */
  double[] risks();

  /** The grades' names, safest first. */
  List<String> gradeNames();

  /** Each row's index into {@link #gradeNames}, or {@link #UNSCORED}. */
  int[] grades();

  /** Whether the system gives PDs. One that only ranks has no calibration and no IRB capital. */
  boolean hasPds();

  /** The scored row's own PD. */
  double pd(int row);

  /**
   * The PD that a bank would use for the scored row: its grade's, or its own if it was supplied.
   */
  double assignedPd(int row);

  /** The PD of each grade on the scale, if the system gives PDs. A grade with none has NaN. */
  default Optional<double[]> gradePds() {
    return Optional.empty();
  }

  /** The ratings before an overlay or override moved them, on the same grades. */
  Optional<Ratings> base();
}
