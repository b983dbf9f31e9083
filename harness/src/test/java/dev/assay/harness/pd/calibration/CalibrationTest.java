package dev.assay.harness.pd.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.InputException;
import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import dev.assay.harness.results.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationTest {
  private static final String MODEL = "models: [{name: m, type: column, pd: pd, grade: grade}]\n";
  private static final Address ALL = Address.model("m").sample("all");

  @TempDir Path folder;

  private Results counts(String rows, String data, String rest) {
    return Runs.run(
        folder, "period,grade,pd,n,default\n" + rows, "count: n, " + data, MODEL + rest);
  }

  @Test
  void jeffreysRejectsATinyGradeWithoutDefaultsAndSaysWhy() {
    Results results =
        counts(
            "1,A,.0003,5,0\n1,B,.01,2000,20",
            "",
            "gate: [{metric: jeffreys.p, grade: A, red-below: 0.05}]");
    // pbeta(0.0003, 0.5, 5.5)
    assertThat(results.value("jeffreys.p", ALL.grade("A"))).isCloseTo(0.044786255, within(1e-9));
    assertThat(results.checks().get(0).explanation()).contains("Grade A has no defaults");
    assertThat(results.findings()).extracting(Finding::code).contains("jeffreys-without-defaults");
  }

  @Test
  void anEmptyGradeHasCountsButNoTestAndNoPlaceInHolmsFamily() {
    Results results =
        counts("1,A,.1,3,0\n1,C,.5,3,3", "", "scale: {method: master, grades: [A, B, C]}");
    assertThat(results.value("observations", ALL.grade("B"))).isZero();
    assertThat(results.measure("binomial.p", ALL.grade("B"))).isEmpty();
    assertThat(results.value("binomial.holm.p", ALL.grade("C"))).isCloseTo(2.0 / 8, within(1e-15));
  }

  @Test
  void aDeclaredCorrelationPutsTheCorrelatedTestsInTheGate() {
    String rows = "2020,A,.005,2000,22\n2020,B,.08,500,70";
    assertThat(counts(rows, "", "").verdict()).isEqualTo(Verdict.RED);
    Results results = counts(rows, "", "tests: {correlation: 0.12}");
    assertThat(results.verdict().passes()).isTrue();
    assertThat(results.checks())
        .extracting(Check::metric)
        .contains("correlated-binomial.p", "correlated-binomial.holm.p")
        .doesNotContain("binomial.p", "binomial.holm.p");
  }

  @Test
  void baselGivesEachGradeTheCorporateCorrelationOfItsPd() {
    String rows = "1,A,.01,1000,30\n1,B,.2,100,20";
    // 0.12 w + 0.24 (1 - w) at w = (1 - exp(-0.5))/(1 - exp(-50))
    Results fixed = counts(rows, "", "tests: {correlation: 0.192783679165516}");
    assertThat(
            counts(rows, "", "tests: {correlation: basel}")
                .value("correlated-binomial.p", ALL.grade("A")))
        .isCloseTo(fixed.value("correlated-binomial.p", ALL.grade("A")), within(1e-12));
  }

  @Test
  void aWrongCorrelationIsRefusedWithItsRemedy() {
    assertThatThrownBy(() -> counts("1,A,.1,3,0", "", "tests: {correlation: Basel2}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(
            "tests.correlation: \"Basel2\" is not a correlation. Give a number such as 0.12, basel or estimate.");
    assertThatThrownBy(() -> counts("1,A,.1,3,0", "", "tests: {correlation: 12}"))
        .hasMessageContaining("12 is out of range. Give a number from 0 to 0.99.");
  }

  @Test
  void quarterlyCohortsOfOneBookCountOnlyOnceAYear() {
    String tests = "tests: {correlation: 0.1}";
    StringBuilder quarters = new StringBuilder();
    for (String quarter : List.of("2020Q3", "2020Q4", "2021Q1", "2021Q2", "2021Q3")) {
      quarters.append(quarter + ",A,.02,1000," + (quarter.startsWith("2020") ? 30 : 45) + "\n");
    }
    Results overlapping = counts(quarters + "2021Q4,A,.02,1000,50", "period: period", tests);
    Results annual = counts("2020,A,.02,1000,30\n2021,A,.02,1000,50", "period: period", tests);
    for (String metric :
        List.of(
            "binomial.p",
            "correlated-binomial.p",
            "normal-test.p",
            "traffic-lights.p",
            "dispersion")) {
      assertThat(overlapping.value(metric, ALL)).as(metric).isEqualTo(annual.value(metric, ALL));
    }
    assertThat(overlapping.value("default-rate", ALL.period("2021Q1"))).isEqualTo(0.045);
  }

  @Test
  void differentObligorsRatedWithinOneYearShareItsEconomy() {
    StringBuilder rows = new StringBuilder("id,period,grade,pd,default");
    for (int id = 0; id < 120; id++) {
      rows.append("\n" + id + ",2020Q" + (1 + id % 4) + ",A,.05," + (id < 15 ? 1 : 0));
    }
    String rest = MODEL + "tests: {correlation: 0.2}";
    Results quarterly = Runs.run(folder, rows.toString(), "id: id, period: period", rest);
    Results undated = Runs.run(folder, rows.toString(), "", rest);
    assertThat(quarterly.value("correlated-binomial.p", ALL))
        .isCloseTo(undated.value("correlated-binomial.p", ALL), within(1e-12));
    assertThat(quarterly.measure("normal-test.p", ALL)).isEmpty();
  }

  @Test
  void aModelThatOnlyRanksHasDefaultRatesAndNoTests() {
    Results results =
        Runs.run(
            folder,
            "points,default\n1,1\n2,0\n3,0\n4,0",
            "",
            "models: [{name: m, type: column, score: points, riskier: lower}]");
    assertThat(results.value("default-rate", ALL)).isEqualTo(0.25);
    assertThat(results.measures("binomial.p")).isEmpty();
    assertThat(results.findings()).extracting(Finding::code).contains("no-pds");
  }

  @Test
  void aSampleWithNobodyScoredIsUndefinedAndFailsTheGate() {
    Results results =
        counts("1,A,.1,30,3\n1,B,.5,30,15\n2,,,10,1", "", "samples: {out-of-time: period > 1}");
    assertThat(results.measure("binomial.p", ALL.sample("out-of-time")).orElseThrow().value())
        .isEqualTo(Value.undefined("no observation was scored"));
    assertThat(results.verdict().passes()).isFalse();
  }
}
