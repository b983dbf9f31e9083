package dev.assay.harness.pd.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.catalogue.Unit;
import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Verdict;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reference values come from tools/reference/screen.py, which integrates over the factor. */
class CorrelationEstimateTest {
  private static final String ESTIMATE = "tests: {correlation: estimate}\n";
  private static final Address MODEL = Address.model("m");

  @TempDir Path folder;

  private Results run(String rest, double pd, int... defaults) {
    String csv =
        IntStream.range(0, defaults.length)
            .mapToObj(i -> (2019 + i) + "," + pd + ",5000," + defaults[i])
            .collect(Collectors.joining("\n", "year,pd,n,default\n", ""));
    return Runs.run(
        folder,
        csv,
        "count: n, period: year",
        "models: [{name: m, type: column, pd: pd}]\n" + rest);
  }

  private static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-5));
  }

  @Test
  void theTestsUseTheUpperBoundAndTheLatestPeriodThatOfTheEarlierOnes() {
    Results results = run(ESTIMATE, 0.02, 60, 130, 90, 170, 50, 100);
    assertNear(results.value("estimated-correlation", MODEL), 0.03045448774124724);
    assertNear(results.value("estimated-correlation.upper", MODEL), 0.07225358371321997);
    assertNear(
        results.value("estimated-correlation.upper", MODEL.period("2024")), 0.10025363835924898);
    Address all = MODEL.sample("all");
    assertNear(
        results.value("correlated-binomial.p", all),
        run("tests: {correlation: 0.07225358371321997}", 0.02, 60, 130, 90, 170, 50, 100)
            .value("correlated-binomial.p", all));
  }

  @Test
  void eachSampleKeepsItsOwnLevel() {
    Results results =
        run(ESTIMATE + "samples: {out-of-time: year >= 2022}", 0.02, 60, 130, 90, 340, 100, 200);
    assertNear(results.value("estimated-correlation", MODEL), 0.04282265444789168);
    assertNear(results.value("estimated-correlation.upper", MODEL), 0.11396183148031803);
  }

  @Test
  void anEstimateThatCannotRuleOutAStrongCycleIsCappedAndSaysSo() {
    Results results = run(ESTIMATE, 0.02, 5, 600, 10);
    assertThat(results.value("estimated-correlation.upper", MODEL)).isEqualTo(0.24);
    assertThat(results.findings()).anyMatch(found -> found.code().equals("correlation-uncertain"));
  }

  @Test
  void tooFewPeriodsAreRefused() {
    assertThatThrownBy(() -> run(ESTIMATE, 0.02, 60, 130))
        .hasMessageContaining("tests.correlation: model m is scored in too few periods");
    assertThatThrownBy(
            () ->
                Runs.run(
                    folder,
                    "pd,default\n0.1,0",
                    "",
                    "models: [{name: m, type: column, pd: pd}]\n" + ESTIMATE))
        .hasMessageContaining("Set data.period");
  }

  @Test
  void aRedThatTheEstimateWouldNotConfirmSaysSo() {
    String gate = "gate: [{metric: binomial.p, red-below: 0.01}]\n";
    Results cyclic = run(gate, 0.016, 60, 130, 90, 170, 50, 100);
    double second =
        run(ESTIMATE, 0.016, 60, 130, 90, 170, 50, 100)
            .value("correlated-binomial.p", MODEL.sample("all"));
    assertThat(cyclic.verdict()).isEqualTo(Verdict.RED);
    assertThat(cyclic.checks().get(0).explanation())
        .contains("would not confirm this red", "the p-value is " + Unit.P_VALUE.format(second));
    assertThat(cyclic.findings()).anyMatch(found -> found.code().equals("unconfirmed-red"));

    Results wrong = run(gate, 0.004, 60, 130, 90, 170, 50, 100);
    assertThat(wrong.checks().get(0).explanation()).doesNotContain("confirm");
    assertThat(wrong.findings()).noneMatch(found -> found.code().equals("unconfirmed-red"));
  }
}
