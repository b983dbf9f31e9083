package dev.assay.reports.chapters.calibration;

import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_HOLM_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.CORRELATED_BINOMIAL_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.CORRELATED_BINOMIAL_HOLM_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.JEFFREYS_DETECTABLE;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_HOLM_P;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_TOO_HIGH_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_HOLM_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_TOO_HIGH_P;

import dev.assay.catalogue.Metric;
import dev.assay.reports.document.MetricColumn;
import dev.assay.reports.document.ResultsLookup;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The metrics of the binomial test, for independent or for correlated defaults.
 *
 * @param words its name in a sentence
 * @param heading the heading over its p-values
 */
public record BinomialVariant(
    String words,
    String heading,
    Metric p,
    Metric holmP,
    Metric tooHighP,
    Metric detectable,
    Metric holmDetectable) {
  private static final BinomialVariant INDEPENDENT =
      new BinomialVariant(
          "binomial",
          "Binomial p",
          BINOMIAL_P,
          BINOMIAL_HOLM_P,
          BINOMIAL_TOO_HIGH_P,
          BINOMIAL_DETECTABLE,
          BINOMIAL_HOLM_DETECTABLE);
  private static final BinomialVariant CORRELATED =
      new BinomialVariant(
          "correlated binomial",
          "Correlated p",
          CORRELATED_BINOMIAL_P,
          CORRELATED_BINOMIAL_HOLM_P,
          CORRELATED_BINOMIAL_TOO_HIGH_P,
          CORRELATED_BINOMIAL_DETECTABLE,
          CORRELATED_BINOMIAL_HOLM_DETECTABLE);

  /** The one that the suite relies on: the correlated one, if it declares a correlation. */
  public static BinomialVariant of(ResultsLookup look) {
    return look.has(CORRELATED.p) ? CORRELATED : INDEPENDENT;
  }

  /** The one that gives this p-value, in either direction. */
  public static Optional<BinomialVariant> giving(Metric pValue) {
    return Stream.of(INDEPENDENT, CORRELATED)
        .filter(test -> test.p.equals(pValue) || test.tooHighP.equals(pValue))
        .findFirst();
  }

  /** The smallest error that can be detected by the binomial or Jeffreys test with this p-value. */
  public static Metric detectableBy(Metric pValue) {
    return giving(pValue).map(BinomialVariant::detectable).orElse(JEFFREYS_DETECTABLE);
  }

  public MetricColumn pColumn() {
    return new MetricColumn(p, heading);
  }

  boolean isCorrelated() {
    return equals(CORRELATED);
  }
}
