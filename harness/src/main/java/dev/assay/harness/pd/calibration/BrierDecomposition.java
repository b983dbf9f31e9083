package dev.assay.harness.pd.calibration;

import static dev.assay.catalogue.CalibrationMetrics.BRIER_RELIABILITY;
import static dev.assay.catalogue.CalibrationMetrics.BRIER_RESOLUTION;
import static dev.assay.catalogue.CalibrationMetrics.BRIER_UNCERTAINTY;
import static dev.assay.catalogue.CalibrationMetrics.BRIER_WITHIN_GRADES;

import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.PdSums;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.run.Recorder;
import java.util.List;

/**
 * The Brier score, split over grades as score = reliability - resolution + uncertainty +
 * withinGrades.
 */
record BrierDecomposition(double score, double reliability, double resolution, double uncertainty) {
  /** Of a table that has scored obligors. */
  static BrierDecomposition of(GradeTable table) {
    Tally total = table.total();
    double n = total.observations();
    double rate = total.defaultRate();
    double reliability = 0;
    double resolution = 0;
    for (Tally grade : table.grades()) {
      if (!grade.isEmpty()) {
        double error = BrierScore.ownPd(grade) / grade.observations() - grade.defaultRate();
        double distance = grade.defaultRate() - rate;
        reliability += grade.observations() * error * error;
        resolution += grade.observations() * distance * distance;
      }
    }
    return new BrierDecomposition(
        BrierScore.of(total), reliability / n, resolution / n, rate * (1 - rate));
  }

  /** What the differences between the PDs of one grade add; 0 if there are none but rounding. */
  double withinGrades() {
    double rest = score - (reliability - resolution + uncertainty);
    return Math.abs(rest) < 1e-13 * (score + uncertainty) ? 0 : rest;
  }

  /** Records it for a grade table. */
  public static final class BrierDecompositionMeasures implements GradeStatistic {
    @Override
    public List<PdSums> sums() {
      return List.of(BrierScore.BrierSums.INSTANCE);
    }

    @Override
    public void measure(CalibrationSample book, boolean fitted, Recorder out) {
      if (!book.isPeriod()) {
        BrierDecomposition brier = of(book.table());
        out.put(BRIER_RELIABILITY, book.address(), brier.reliability());
        out.put(BRIER_RESOLUTION, book.address(), brier.resolution());
        out.put(BRIER_UNCERTAINTY, book.address(), brier.uncertainty());
        out.put(BRIER_WITHIN_GRADES, book.address(), brier.withinGrades());
      }
    }
  }
}
