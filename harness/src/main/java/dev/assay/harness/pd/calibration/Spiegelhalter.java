package dev.assay.harness.pd.calibration;

import static dev.assay.catalogue.CalibrationMetrics.SPIEGELHALTER_P;
import static dev.assay.catalogue.CalibrationMetrics.SPIEGELHALTER_Z;

import dev.assay.foundation.StandardNormal;
import dev.assay.harness.pd.tally.PdSums;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;

/** Spiegelhalter's test that the Brier score is what the obligors' own PDs lead one to expect. */
public record Spiegelhalter(Tally tally) {
  /** With y the outcome and q an observation's own PD: Σ (y - q)(1 - 2q), and its variance. */
  enum SpiegelhalterSums implements PdSums {
    INSTANCE;

    @Override
    public int width() {
      return 2;
    }

    @Override
    public void add(double[] sums, int at, double n, double d, double q) {
      double tilt = 1 - 2 * q;
      sums[at] += (d - n * q) * tilt;
      sums[at + 1] += n * tilt * tilt * q * (1 - q);
    }
  }

  double sum() {
    return tally.sum(SpiegelhalterSums.INSTANCE, 0);
  }

  double variance() {
    return tally.sum(SpiegelhalterSums.INSTANCE, 1);
  }

  public Value z() {
    return variance() > 0
        ? Value.of(sum() / Math.sqrt(variance()))
        : Value.undefined("every PD is 0, 0.5 or 1");
  }

  /** Two-sided. */
  public Value p() {
    return z().map(z -> 2 * StandardNormal.cdf(-Math.abs(z)));
  }

  /**
   * The chance of rejection if every true PD is {@code factor} times the stated one, by the normal
   * approximation, with a variance that grows in step with the PDs. The z must be defined.
   */
  public double power(double factor, double level) {
    // Σq(1-q) is the difference of two sums that the tally holds, and Σq(1-2q) follows from it.
    double tilt = 2 * (BrierScore.squaredError(tally) - sum()) - BrierScore.ownPd(tally);
    double shift = (factor - 1) * Math.abs(tilt) / Math.sqrt(variance());
    return StandardNormal.cdf((shift + StandardNormal.quantile(level / 2)) / Math.sqrt(factor));
  }

  /** Records it for a grade table. */
  public static final class SpiegelhalterMeasures implements GradeStatistic {
    @Override
    public List<PdSums> sums() {
      return List.of(BrierScore.BrierSums.INSTANCE, SpiegelhalterSums.INSTANCE);
    }

    @Override
    public void measure(CalibrationSample book, boolean fitted, Recorder out) {
      Spiegelhalter test = new Spiegelhalter(book.table().total());
      out.put(SPIEGELHALTER_Z, book.address(), test.z());
      out.put(SPIEGELHALTER_P, book.address(), test.p());
    }
  }
}
