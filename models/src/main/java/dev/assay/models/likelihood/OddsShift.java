package dev.assay.models.likelihood;

import dev.assay.datasets.Outcomes;
import dev.assay.models.FitException;
import dev.assay.models.grouping.VectorSums;
import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Adds one number to the log-odds of every PD. PDs of 0 and 1 stay as they are. */
public record OddsShift(double logOdds) {
  private static final double WIDEST = 40;

  /** The shift that makes the observations' mean PD this rate. */
  public static OddsShift toMean(double[] pds, Outcomes outcomes, double rate) {
    UnivariateFunction excess = shift -> mean(pds, outcomes, StrictMath.exp(shift)) / rate - 1;
    if (!(excess.value(-WIDEST) < 0 && excess.value(WIDEST) > 0)) {
      throw new FitException(
          "No shift of its PDs gives the mean that calibrate asks for: it scores no in-sample"
              + " row, too many PDs are 0 or 1, or the rate is not known. Check the PDs and the rate.");
    }
    return new OddsShift(new BrentSolver(1e-15, 1e-13, 0).solve(500, excess, -WIDEST, WIDEST, 0));
  }

  private static double mean(double[] pds, Outcomes outcomes, double factor) {
    double[] sums =
        VectorSums.of(
            pds.length,
            2,
            (from, to, part) -> {
              for (int row = from; row < to; row++) {
                if (!Double.isNaN(pds[row])) {
                  part[0] += outcomes.count(row) * scaled(pds[row], factor);
                  part[1] += outcomes.count(row);
                }
              }
            });
    return sums[0] / sums[1];
  }

  private static double scaled(double pd, double factor) {
    return factor * pd / (factor * pd + (1 - pd));
  }

  public double apply(double pd) {
    return scaled(pd, StrictMath.exp(logOdds));
  }

  public double[] apply(double[] pds) {
    double factor = StrictMath.exp(logOdds);
    return Arrays.stream(pds).map(pd -> scaled(pd, factor)).toArray();
  }
}
