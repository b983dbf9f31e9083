package dev.assay.models.likelihood;

import dev.assay.models.diagnostics.Diagnostics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** The tests and criteria that follow from an estimate alone. */
public final class FitStatistics {
  private FitStatistics() {}

  /** The chance that a chi-squared variable exceeds the statistic. */
  public static double chiSquaredP(double statistic, int degrees) {
    return Double.isNaN(statistic)
        ? statistic
        : ChiSquaredDistribution.of(degrees).survivalProbability(statistic);
  }

  public static double aic(double logLikelihood, int parameters) {
    return 2.0 * parameters - 2 * logLikelihood;
  }

  public static double bic(double logLikelihood, int parameters, double obligors) {
    return parameters * StrictMath.log(obligors) - 2 * logLikelihood;
  }

  /** Tells the Wald test of each named coefficient, and the fit as a whole. */
  public static void tell(
      List<String> names, RegressionEstimate estimate, BinaryResponse response, Diagnostics out) {
    for (int j = 0; j < names.size(); j++) {
      Diagnostics at = out.variable(names.get(j));
      at.figure("coefficient.se", estimate.standardError(j));
      at.figure("wald", estimate.wald(j));
      at.figure("wald.p", chiSquaredP(estimate.wald(j), 1));
    }
    int[] slopes = IntStream.range(1, names.size()).toArray();
    tellTest("joint-wald", estimate.wald(slopes), slopes.length, out);
    tellRows(response, out);
    tellFit(
        estimate.logLikelihood(),
        response.nullLogLikelihood(),
        names.size(),
        response.total(),
        out);
  }

  public static void tellRows(BinaryResponse response, Diagnostics out) {
    out.figure("fit.observations", response.total());
    out.figure("fit.defaults", response.defaults());
  }

  /** Tells the information criteria, and the gain over the model with only an intercept. */
  public static void tellFit(
      double logLikelihood, double ofNull, int parameters, double obligors, Diagnostics out) {
    out.figure("log-likelihood", logLikelihood);
    out.figure("log-likelihood.null", ofNull);
    tellTest("likelihood-ratio", Math.max(0, 2 * (logLikelihood - ofNull)), parameters - 1, out);
    out.figure("mcfadden-r2", 1 - logLikelihood / ofNull);
    out.figure("aic", aic(logLikelihood, parameters));
    out.figure("bic", bic(logLikelihood, parameters, obligors));
    out.figure(
        "hannan-quinn",
        2 * parameters * StrictMath.log(StrictMath.log(obligors)) - 2 * logLikelihood);
  }

  /** Tells a chi-squared statistic with its degrees of freedom and p-value. */
  public static void tellTest(String metric, double statistic, int degrees, Diagnostics out) {
    out.figure(metric, statistic);
    out.figure(metric + ".df", degrees);
    out.figure(metric + ".p", chiSquaredP(statistic, degrees));
  }
}
