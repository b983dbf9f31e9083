package dev.assay.harness.pd.calibration;

import static dev.assay.catalogue.CalibrationMetrics.BRIER;

import dev.assay.harness.pd.tally.PdSums;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.run.Recorder;
import java.util.List;

/** The mean squared error of the observations' own PDs. */
public final class BrierScore implements GradeStatistic {
  /** With y the outcome and q an observation's own PD: Σ q and Σ (y - q)². */
  enum BrierSums implements PdSums {
    INSTANCE;

    @Override
    public int width() {
      return 2;
    }

    @Override
    public void add(double[] sums, int at, double n, double d, double q) {
      sums[at] += n * q;
      sums[at + 1] += d * (1 - q) * (1 - q) + (n - d) * q * q;
    }
  }

  static double ownPd(Tally tally) {
    return tally.sum(BrierSums.INSTANCE, 0);
  }

  static double squaredError(Tally tally) {
    return tally.sum(BrierSums.INSTANCE, 1);
  }

  /** Of a tally that is not empty. */
  static double of(Tally tally) {
    return squaredError(tally) / tally.observations();
  }

  @Override
  public List<PdSums> sums() {
    return List.of(BrierSums.INSTANCE);
  }

  @Override
  public void measure(CalibrationSample book, boolean fitted, Recorder out) {
    out.put(BRIER, book.address(), of(book.table().total()));
  }
}
