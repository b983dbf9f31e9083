package dev.assay.models.scorers.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.datasets.Table;
import dev.assay.models.Fits;
import dev.assay.models.diagnostics.BufferedDiagnostics;
import dev.assay.models.likelihood.FitStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedFiguresTest {
  @Test
  void danilasCriteriaFollowFromHerLogLikelihoods() {
    BufferedDiagnostics ledger = new BufferedDiagnostics();
    FitStatistics.reportFit(-29.23849, -57.36402, 4, 317, ledger);
    Fits.Reported reported = Fits.Reported.empty();
    ledger.report(reported);
    assertThat(reported.get("mcfadden-r2")).isCloseTo(0.490299, within(1e-6));
    assertThat(reported.get("aic") / 317).isCloseTo(0.209707, within(1e-6));
    assertThat(reported.get("bic") / 317).isCloseTo(0.257137, within(1e-6));
    assertThat(reported.get("hannan-quinn") / 317).isCloseTo(0.228653, within(1e-6));
    assertThat(reported.get("likelihood-ratio")).isCloseTo(56.25106, within(1e-5));
    assertThat(reported.get("likelihood-ratio.p")).isCloseTo(3.71e-12, within(0.01e-12));
  }

  /** Appendix 4. The rule that he states picks one power, though he goes on to print two. */
  @ParameterizedTest
  @CsvSource({
    "1696.043, 1684.842, 1682.437, 0.001, 0.301",
    "1927.857, 1915.064, 1913.080, 0.000, 0.371",
    "3626.025, 3603.782, 3599.921, 0.000, 0.145",
    "1623.173, 1610.633, 1608.129, 0.000, 0.286"
  })
  void fernandessDeviancesGiveHisPValuesAndOnePower(
      double line, double one, double two, double first, double second) {
    double[] deviances = {line, one, two};
    assertThat(FractionalPolynomials.gainP(deviances, 1)).isCloseTo(first, within(0.001));
    assertThat(FractionalPolynomials.gainP(deviances, 2)).isCloseTo(second, within(0.001));
    assertThat(FractionalPolynomials.choose(deviances, 0.05)).isEqualTo(1);
  }

  /** Appendix 4, the linear regressions. */
  @ParameterizedTest
  @CsvSource({
    "-0.39246, 0.12878, 0.002307",
    "-0.18184, 0.08514, 0.032691",
    "0.15948, 0.06234, 0.010520"
  })
  void fernandessWaldTestsFollowFromHisEstimates(double coefficient, double error, double p) {
    assertThat(FitStatistics.chiSquaredP(Math.pow(coefficient / error, 2), 1))
        .isCloseTo(p, withinPercentage(0.1));
  }

  @Test
  void firthAddsAHalfToEachCellOfATwoByTwoTable() {
    Table table =
        Table.builder().numbers("x", 0, 1).numbers("n", 40, 12).numbers("d", 5, 0).build();
    assertThat(Fits.failure(table, "{type: logit, inputs: [x]}")).contains("separated by x");
    assertThat(Fits.fit(table, "{type: logit, inputs: [x], firth: true}").coefficients().get("x"))
        .isCloseTo(Math.log((0.5 / 12.5) / (5.5 / 35.5)), within(1e-8));
  }

  @Test
  void firthFitsCompletelySeparatedData() {
    Table table =
        Table.builder().numbers("x", 0, 1).numbers("n", 4000, 3).numbers("d", 0, 3).build();
    assertThat(Fits.fit(table, "{type: logit, inputs: [x], firth: true}").coefficients().get("x"))
        .isCloseTo(Math.log((3.5 / 0.5) / (0.5 / 4000.5)), within(1e-8));
  }
}
