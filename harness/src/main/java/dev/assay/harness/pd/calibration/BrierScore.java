package dev.assay.harness.pd.calibration;

import dev.assay.harness.tally.GradeTable;
import dev.assay.harness.tally.Tally;

/**
 * The mean squared error of the obligors' own PDs, split over grades as score = reliability -
 * resolution + uncertainty + withinGrades.
 */
record BrierScore(double score, double reliability, double resolution, double uncertainty) {
  /** Of a table that has scored obligors. */
  static BrierScore of(GradeTable table) {
    Tally total = table.total();
    double n = total.observations();
    double rate = total.defaultRate();
    double reliability = 0;
    double resolution = 0;
    for (Tally grade : table.grades()) {
      if (!grade.isEmpty()) {
        double error = grade.ownPd() / grade.observations() - grade.defaultRate();
        double distance = grade.defaultRate() - rate;
        reliability += grade.observations() * error * error;
        resolution += grade.observations() * distance * distance;
      }
    }
    return new BrierScore(
        total.squaredError() / n, reliability / n, resolution / n, rate * (1 - rate));
  }

  /** What the differences between the PDs of one grade add; 0 if there are none but rounding. */
  double withinGrades() {
    double rest = score - (reliability - resolution + uncertainty);
    return Math.abs(rest) < 1e-13 * (score + uncertainty) ? 0 : rest;
  }
}
