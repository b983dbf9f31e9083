package dev.assay.harness.pd.calibration;

import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_CRITICAL;
import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_HOLM_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.CORRELATED_BINOMIAL_CRITICAL;
import static dev.assay.catalogue.BacktestMetrics.CORRELATED_BINOMIAL_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.CORRELATED_BINOMIAL_HOLM_DETECTABLE;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_HOLM_P;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_TOO_HIGH_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_HOLM_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_TOO_HIGH_P;

import dev.assay.catalogue.Metric;

/** The metrics of one form of the binomial test. */
public record BinomialMetrics(
    Metric p,
    Metric tooHighP,
    Metric holmP,
    Metric critical,
    Metric detectable,
    Metric holmDetectable) {
  public static final BinomialMetrics INDEPENDENT =
      new BinomialMetrics(
          BINOMIAL_P,
          BINOMIAL_TOO_HIGH_P,
          BINOMIAL_HOLM_P,
          BINOMIAL_CRITICAL,
          BINOMIAL_DETECTABLE,
          BINOMIAL_HOLM_DETECTABLE);
  public static final BinomialMetrics CORRELATED =
      new BinomialMetrics(
          CORRELATED_BINOMIAL_P,
          CORRELATED_BINOMIAL_TOO_HIGH_P,
          CORRELATED_BINOMIAL_HOLM_P,
          CORRELATED_BINOMIAL_CRITICAL,
          CORRELATED_BINOMIAL_DETECTABLE,
          CORRELATED_BINOMIAL_HOLM_DETECTABLE);
}
