package dev.assay.models.likelihood;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.ModellingMetrics;
import dev.assay.models.diagnostics.Diagnostics;

/** The three metrics under which a chi-squared test of a regression is reported. */
public record ChiSquaredMetrics(Metric statistic, Metric degreesOfFreedom, Metric pValue) {
  public static final ChiSquaredMetrics JOINT_WALD =
      new ChiSquaredMetrics(
          ModellingMetrics.JOINT_WALD,
          ModellingMetrics.JOINT_WALD_DF,
          ModellingMetrics.JOINT_WALD_P);
  public static final ChiSquaredMetrics LIKELIHOOD_RATIO =
      new ChiSquaredMetrics(
          ModellingMetrics.LIKELIHOOD_RATIO,
          ModellingMetrics.LIKELIHOOD_RATIO_DF,
          ModellingMetrics.LIKELIHOOD_RATIO_P);
  public static final ChiSquaredMetrics DAVIDSON_MACKINNON =
      new ChiSquaredMetrics(
          ModellingMetrics.DAVIDSON_MACKINNON,
          ModellingMetrics.DAVIDSON_MACKINNON_DF,
          ModellingMetrics.DAVIDSON_MACKINNON_P);

  /** Reports the statistic with its degrees of freedom and p-value. */
  public void report(double value, int degrees, Diagnostics out) {
    out.measure(statistic, value);
    out.measure(degreesOfFreedom, degrees);
    out.measure(pValue, FitStatistics.chiSquaredP(value, degrees));
  }
}
