package dev.assay.harness.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StabilityTest {
  private static final String MODEL = "models: [{name: m, type: column, pd: pd, grade: grade}]\n";
  private static final String LATER = "samples: {out-of-time: year > 2020}\n";
  private static final Address M = Address.model("m");

  @TempDir Path folder;

  private static Stream<Double> row(Results results, Address from, String... columns) {
    return Stream.of(columns)
        .map(to -> results.value("migration.count", from.with(Coordinate.TO, to)));
  }

  @Test
  void anObligorGoesToDefaultItsNextGradeUnscoredOrExit() {
    String panel =
        """
        id,year,grade,pd,default
        1,2020,A,.1,0
        1,2021,A,.1,1
        2,2020,A,.1,0
        2,2021,B,.3,
        3,2020,A,.1,1
        3,2021,B,.3,0
        4,2020,A,.1,0
        4,2021,,,0
        5,2020,A,.1,0
        5,2022,A,.1,0
        6,2020,B,.3,0
        6,2021,A,.1,0
        7,2020,,,0""";
    Results results = Runs.run(folder, panel, "id: id, period: year", MODEL + LATER);
    Address first = M.sample("in-sample");
    assertThat(row(results, first.grade("A"), "A", "B", "default", "unscored", "exit"))
        .containsOnly(1.0);
    assertThat(results.value("mwb.lower", first)).isEqualTo(1);
    // The row of 2022 is in the last period, so it is no exit.
    assertThat(row(results, M.sample("out-of-time").grade("A"), "A", "default", "exit"))
        .containsExactly(0.0, 1.0, 1.0);
  }

  @Test
  void aYearMissingFromTheDataIsNoMassExit() {
    String panel = "id,year,grade,pd,default\n1,2018,exit,.1,0\n1,2020,exit,.1,0\n1,2021,exit,.1,0";
    Results results = Runs.run(folder, panel, "id: id, period: year", MODEL);
    assertThat(row(results, M.sample("all").grade("exit"), "grade exit", "exit"))
        .containsExactly(1.0, 0.0);
    assertThat(results.findings()).extracting(Finding::code).contains("migration-gap");
  }

  @Test
  void psiReportsAnEmptyGradeAndTodaysBookIncludesUnknownOutcomes() {
    String table =
        "year,grade,pd,n,default\n2020,A,.01,80,1\n2020,B,.1,20,2\n2021,A,.01,50,1\n2022,A,.01,5,\n2022,B,.1,5,";
    Results results = Runs.run(folder, table, "period: year, count: n", MODEL + LATER);
    assertThat(results.value("psi", M.sample("out-of-time")))
        .isCloseTo(0.2 * Math.log(1 / 0.8) + 0.19 * Math.log(0.2 / 0.01), within(1e-14));
    assertThat(results.findings())
        .extracting(Finding::text)
        .contains(
            "The PSI counts half an observation where a grade is empty in one of the two samples: B.");
    assertThat(results.value("representativeness.psi", M.period("2022")))
        .isCloseTo(0.3 * Math.log(0.8 / 0.5) + 0.3 * Math.log(0.5 / 0.2), within(1e-14));
  }

  @Test
  void csiCountsUnscoredRowsAndTakesANewLevelAsMissing() {
    String table =
        """
        year,kind,n,default
        2020,a,50,5
        2020,b,40,9
        2020,,10,1
        2021,a,30,3
        2021,b,40,9
        2021,c,20,1
        2021,,10,1""";
    Results results =
        Runs.run(
            folder,
            table,
            "count: n",
            "models: [{name: m, type: logit, inputs: [kind]}]\n" + LATER);
    assertThat(results.value("csi", M.sample("out-of-time").variable("kind")))
        .isCloseTo(0.2 * Math.log(5.0 / 3) + 0.2 * Math.log(3), within(1e-14));
  }

  @Test
  void exposureIsWeightedByTheCountAndTestedAgainstAStatedValue() {
    String table = "grade,pd,n,default,ead\nA,.01,90,1,1\nB,.1,10,2,21";
    Results results =
        Runs.run(
            folder,
            table,
            "count: n",
            MODEL
                + "tests: {exposure: ead, initial: {cv: 0.8, exposure-cv: 0.4}}\n"
                + "gate: [{metric: concentration.p, red-below: 0.01}]");
    Address all = M.sample("all");
    assertThat(results.value("largest-grade-share.exposure", all)).isEqualTo(0.7);
    assertThat(results.value("concentration.exposure.p", all)).isCloseTo(0.5, within(1e-12));
    assertThat(results.checks().get(0).explanation()).contains("This test could not have failed");
  }

  @Test
  void gradesThatWereEvenInSampleAreNotTestedAgainstThatEvenness() {
    String table =
        "year,grade,pd,n,default\n2020,A,.01,500,5\n2020,B,.1,501,50\n2021,A,.01,49,1\n2021,B,.1,51,5";
    assertThat(Runs.run(folder, table, "count: n", MODEL + LATER).measures("concentration.p"))
        .isEmpty();
    Results uneven = Runs.run(folder, table.replace("501", "750"), "count: n", MODEL + LATER);
    assertThat(uneven.value("concentration.initial", M.sample("out-of-time")))
        .isCloseTo(0.2, within(1e-15));
  }

  @Test
  void aMissingOrNegativeExposureIsRefusedWithItsLine() {
    String table = "grade,pd,default,ead\nA,.01,0,1\nA,.01,0,\nB,.1,1,-2";
    assertThatThrownBy(() -> Runs.run(folder, table, "", MODEL + "tests: {exposure: ead}"))
        .hasMessageContainingAll(
            "data.csv line 3, column ead: the exposure is missing",
            "data.csv line 4, column ead: -2 is negative");
  }

  @Test
  void theBoundOnTheDropInAucAllowsForBothSamples() {
    String table =
        "year,grade,pd,n,default\n2020,A,.01,900,9\n2020,B,.1,400,40\n2021,A,.01,900,30\n2021,B,.1,400,20";
    Results results = Runs.run(folder, table, "count: n", MODEL + LATER);
    Address before = M.sample("in-sample");
    Address after = M.sample("out-of-time");
    double error = Math.hypot(results.value("auc.se", before), results.value("auc.se", after));
    assertThat(results.value("auc.drop.lower", after))
        .isCloseTo(
            results.value("auc", before) - results.value("auc", after) - 2.326347874 * error,
            within(1e-9));
  }
}
