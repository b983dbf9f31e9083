package dev.assay.models.likelihood;

import static dev.assay.catalogue.ModellingMetrics.AIC;
import static dev.assay.catalogue.ModellingMetrics.BIC;
import static dev.assay.catalogue.ModellingMetrics.COEFFICIENT_SE;
import static dev.assay.catalogue.ModellingMetrics.FIT_DEFAULTS;
import static dev.assay.catalogue.ModellingMetrics.FIT_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.HANNAN_QUINN;
import static dev.assay.catalogue.ModellingMetrics.LOG_LIKELIHOOD;
import static dev.assay.catalogue.ModellingMetrics.LOG_LIKELIHOOD_NULL;
import static dev.assay.catalogue.ModellingMetrics.MCFADDEN_R2;
import static dev.assay.catalogue.ModellingMetrics.WALD;
import static dev.assay.catalogue.ModellingMetrics.WALD_P;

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

  public static double bic(double logLikelihood, int parameters, double observations) {
    return parameters * StrictMath.log(observations) - 2 * logLikelihood;
  }

  /** Reports the Wald test of each named coefficient, and the fit as a whole. */
  public static void report(
      List<String> names, RegressionEstimate estimate, BinaryResponse response, Diagnostics out) {
    for (int j = 0; j < names.size(); j++) {
      Diagnostics at = out.variable(names.get(j));
      at.measure(COEFFICIENT_SE, estimate.standardError(j));
      at.measure(WALD, estimate.wald(j));
      at.measure(WALD_P, chiSquaredP(estimate.wald(j), 1));
    }
    int[] slopes = IntStream.range(1, names.size()).toArray();
    ChiSquaredMetrics.JOINT_WALD.report(estimate.wald(slopes), slopes.length, out);
    reportSampleSize(response, out);
    reportFit(
        estimate.logLikelihood(),
        response.nullLogLikelihood(),
        names.size(),
        response.total(),
        out);
  }

  public static void reportSampleSize(BinaryResponse response, Diagnostics out) {
    out.measure(FIT_OBSERVATIONS, response.total());
    out.measure(FIT_DEFAULTS, response.defaults());
  }

  /** Reports the information criteria, and the gain over the model with only an intercept. */
  public static void reportFit(
      double logLikelihood, double ofNull, int parameters, double observations, Diagnostics out) {
    out.measure(LOG_LIKELIHOOD, logLikelihood);
    out.measure(LOG_LIKELIHOOD_NULL, ofNull);
    ChiSquaredMetrics.LIKELIHOOD_RATIO.report(
        Math.max(0, 2 * (logLikelihood - ofNull)), parameters - 1, out);
    out.measure(MCFADDEN_R2, 1 - logLikelihood / ofNull);
    out.measure(AIC, aic(logLikelihood, parameters));
    out.measure(BIC, bic(logLikelihood, parameters, observations));
    out.measure(
        HANNAN_QUINN,
        2 * parameters * StrictMath.log(StrictMath.log(observations)) - 2 * logLikelihood);
  }
}
