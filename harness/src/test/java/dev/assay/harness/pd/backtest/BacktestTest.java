package dev.assay.harness.pd.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestTest {
  private static final String MODEL = "models: [{name: m, type: column, pd: pd, grade: grade}]\n";
  private static final Address ALL = Address.model("m").sample("all");
  private static final String CYCLE =
      """
      2019,A,.01,3000,12
      2019,B,.1,1000,60
      2020,A,.01,3000,20
      2020,B,.1,1000,80
      2021,A,.01,3000,58
      2021,B,.1,1000,160""";

  @TempDir Path folder;

  private Results counts(String rows, String data, String rest) {
    return Runs.run(folder, "year,grade,pd,n,default\n" + rows, "count: n, " + data, MODEL + rest);
  }

  private static List<Finding> findings(Results results, String code) {
    return results.findings().stream().filter(finding -> finding.code().equals(code)).toList();
  }

  @Test
  void aGreenThatCouldNotHaveFailedSaysSo() {
    Results results = counts("1,A,.01,1000,10\n1,B,.3,2,2", "", "");
    assertThat(results.checks())
        .filteredOn(check -> check.address().equals(ALL.grade("B")))
        .singleElement()
        .satisfies(
            check -> {
              assertThat(check.status()).isEqualTo(Status.GREEN);
              assertThat(check.explanation()).contains("This test could not have failed");
            });
  }

  @Test
  void aGradeThatCouldFailOnlyAfterOthersSaysThat() {
    // Two defaults of two have the chance 0.0064, between 1% and half of it.
    assertThat(counts("1,A,.01,1000,10\n1,B,.08,2,0", "", "").checks())
        .filteredOn(check -> check.address().equals(ALL.grade("B")))
        .singleElement()
        .satisfies(
            check -> assertThat(check.explanation()).contains("unless other grades did too"));
  }

  @Test
  void powerIsStatedAtTheRulesOwnLimit() {
    // One default in ten rejects at 5%, and has the chance 0.8 at a PD of 1 - 0.2^0.1 = 14.87%.
    Results results =
        counts(
            "2020,A,.005,10,0",
            "period: year",
            "gate: [{metric: binomial.p, period: last, grade: A, red-below: 0.05}]");
    assertThat(results.checks().get(0).explanation())
        .endsWith(
            "This test is weak: to fail it four times in five, the true PDs must be 29.7 times the stated ones.");
  }

  @Test
  void everyCalibrationCheckThatHoldsStatesItsPower() {
    List<String> rules =
        Stream.of(
                "binomial.p",
                "binomial.holm.p",
                "jeffreys.p",
                "correlated-binomial.p",
                "correlated-binomial.holm.p",
                "hosmer-lemeshow.p",
                "spiegelhalter.p",
                "normal-test.p",
                "traffic-lights.p")
            .map(metric -> "{metric: " + metric + ", red-below: 0.01}")
            .toList();
    Results results = counts(CYCLE, "period: year", "tests: {correlation: 0.05}\ngate: " + rules);
    assertThat(results.checks())
        .hasSize(11)
        .allMatch(c -> c.explanation().contains("four times in five"));
    // z = G(0.99) + G(0.8); the errors are -1.45%, -0.75% and 2.2%, and each PD is 3.25%.
    double scatter = Math.sqrt(3 * (1.45 * 1.45 + 0.75 * 0.75 + 2.2 * 2.2) / 2);
    assertThat(results.value("normal-test.detectable", ALL))
        .isCloseTo(1 + 3.167969108 * scatter / 9.75, within(1e-7));
  }

  @Test
  void twoPeriodsOfTrafficLightsCannotFailAtOneInAThousand() {
    Results results =
        counts(
            "2020,A,.1,100,50\n2021,A,.1,100,50",
            "period: year",
            "gate: [{metric: traffic-lights.p, red-below: 0.001}]");
    assertThat(results.checks().get(0).explanation()).contains("could not have failed");
  }

  @Test
  void aCycleIsAWarningUntilItIsDeclared() {
    assertThat(findings(counts(CYCLE, "period: year", ""), "over-dispersion"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.severity()).isEqualTo(Finding.Severity.WARNING);
              assertThat(finding.text())
                  .endsWith("set tests.correlation to a number or to estimate.");
            });
    assertThat(
            findings(
                counts(CYCLE, "period: year", "tests: {correlation: basel}"), "over-dispersion"))
        .extracting(Finding::severity)
        .containsExactly(Finding.Severity.NOTE);
    assertThat(
            findings(counts(CYCLE, "period: year", "tests: {correlation: 0}"), "over-dispersion"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.text()).contains("0.000, looks too low"));
    assertThat(
            findings(
                counts("2020,A,.01,999,50\n2021,A,.01,999,55", "period: year", ""),
                "over-dispersion"))
        .isEmpty();
  }

  @Test
  void theScaleIsTestedPairByPairAndSegmentBySegment() {
    // Three defaults of three against none of three is one table in twenty.
    Results results =
        counts("1,A,.1,3,3\n2,A,.1,3,0\n1,B,.2,6,0\n1,C,.3,6,6", "segments: [year]", "");
    assertThat(results.value("grades", ALL)).isEqualTo(3);
    assertThat(results.value("inversions", ALL)).isEqualTo(1);
    assertThat(results.value("monotonicity.p", ALL.grade("B")))
        .isCloseTo(20.0 / 220, within(1e-14));
    assertThat(results.value("monotonicity.holm.p", ALL)).isCloseTo(40.0 / 220, within(1e-14));
    assertThat(results.value("distinctness.p", ALL.grade("C"))).isCloseTo(1.0 / 924, within(1e-14));
    assertThat(results.value("homogeneity.p", ALL.grade("A").variable("year")))
        .isCloseTo(0.1, within(1e-14));
    assertThat(results.measure("homogeneity.p", ALL.grade("B").variable("year"))).isEmpty();
  }

  @Test
  void overridesAreCountedAndTheirRankingIsComparedWithTheModels() {
    String table =
        """
        model,grade,pd,n,default
        ,A,.01,50,0
        A,C,.3,10,10
        B,A,.01,20,0
        C,C,.3,20,10""";
    Results results =
        Runs.run(
            folder,
            table,
            "count: n",
            """
            models: [{name: m, type: column, pd: pd, grade: grade, grade-before-override: model}]
            scale: {method: master, grades: [A, B, C]}""");
    assertThat(
            Stream.of(
                    "overrides",
                    "override-share",
                    "overrides.upgrades",
                    "overrides.downgrades",
                    "overrides.most-notches")
                .map(metric -> results.value(metric, ALL)))
        .containsExactly(30.0, 0.3, 20.0, 10.0, 2.0);
    assertThat(results.value("overrides.mean-notches", ALL)).isEqualTo(40.0 / 30);
    assertThat(results.value("overrides.by-notches", ALL.variable("+2"))).isEqualTo(10);
    // Of 20 × 80 pairs: 10 × 25 + 10 × 75 in order before, and 20 × 75 after.
    assertThat(results.value("overrides.auc.before", ALL)).isEqualTo(0.625);
    assertThat(results.value("overrides.auc.gain", ALL)).isEqualTo(0.3125);
    assertThat(results.value("overrides.harm.p", ALL)).isGreaterThan(0.99);
  }

  @Test
  void exclusionsAreSharesOfEverybodyAndFlagsOfThoseKept() {
    String table =
        """
        grade,pd,n,default,old,lent,moved,slip
        A,.01,60,1,0,0,0,0
        A,.01,15,0,0,0,1,0
        B,.1,5,5,0,0,0,1
        B,.1,12,3,1,0,1,0
        B,.1,3,1,1,1,0,0
        B,.3,5,0,0,1,0,0""";
    Results results =
        Runs.run(
            folder,
            table,
            "count: n, exclude: {transferred: lent, outdated: old}",
            MODEL + "tests: {overridden: moved, technical-default: slip}");
    assertThat(results.value("observations", ALL)).isEqualTo(80);
    assertThat(results.value("outdated-share", Address.NONE)).isEqualTo(0.15);
    assertThat(results.value("outdated.defaults", Address.NONE)).isEqualTo(4);
    assertThat(results.value("transferred-share", Address.NONE)).isEqualTo(0.05);
    assertThat(results.value("transferred.mean-pd", Address.NONE)).isEqualTo(0.3);
    assertThat(results.value("override-share", ALL)).isEqualTo(15.0 / 80);
    assertThat(results.value("technical-default-share", Address.NONE.sample("all")))
        .isEqualTo(5.0 / 80);
  }

  @Test
  void theEcbPolicyFailsABadLatestYearThatThePooledYearsHide() {
    assertThat(counts(CYCLE, "period: year", "").verdict().passes()).isTrue();
    Results results = counts(CYCLE, "period: year", "gate: ecb\ntests: {initial: {auc: 0.9}}");
    assertThat(results.checks())
        .filteredOn(check -> check.status() == Status.RED)
        .allMatch(check -> "2021".equals(check.address().get(Coordinate.PERIOD)))
        .extracting(Check::metric)
        .contains("jeffreys.p", "auc.grades.drop.p");
    assertThat(results.value("auc.grades.drop", ALL.period("2021")))
        .isEqualTo(0.9 - results.value("auc.grades", ALL.period("2021")));
  }

  @Test
  void theEcbPolicyJudgesAGradeTableWithoutPeriods() {
    Results results = counts("1,A,.01,3000,30\n1,B,.1,1000,100", "", "gate: ecb");
    assertThat(results.verdict()).isEqualTo(Verdict.AMBER);
    assertThat(results.checks())
        .filteredOn(check -> check.status() != Status.GREEN)
        .extracting(Check::metric)
        .containsExactly("largest-grade-share", "grades");
  }

  @Test
  void theLowDefaultPolicyJudgesABookWithNoDefaults() {
    String rows = "1,A,.0002,100,0\n1,B,.0005,100,0\n1,C,.001,100,0\n1,D,.002,100,0";
    assertThat(counts(rows, "", "").verdict()).isEqualTo(Verdict.UNKNOWN);
    Results results = counts(rows, "", "gate: low-default");
    assertThat(results.verdict()).isEqualTo(Verdict.AMBER);
    assertThat(results.value("pluto-tasche.ratio", ALL))
        .isCloseTo(0.000925 / (1 - Math.pow(0.1, 1.0 / 400)), within(1e-9));
    assertThat(counts(rows.replace(".002,100,0", ".002,100,4"), "", "gate: low-default").verdict())
        .isEqualTo(Verdict.RED);
  }
}
