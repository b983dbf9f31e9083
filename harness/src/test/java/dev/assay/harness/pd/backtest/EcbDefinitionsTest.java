package dev.assay.harness.pd.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EcbDefinitionsTest {
  private static final String MODEL = "models: [{name: m, type: column, pd: pd, grade: grade}]\n";
  private static final Address ALL = Address.model("m").sample("all");
  private static final String YEARS =
      """
      year,grade,pd,n,default
      2022,A,.01,900,9
      2022,B,.05,100,5
      2023,A,.01,100,4
      2023,B,.05,900,90
      """;

  /** In R, from the matrix of all pairs as Annex 3.1 defines it. */
  private static final double AGGREGATED = 0.689638634406076;

  @TempDir Path folder;

  @Test
  void theAucOverSeveralPeriodsIsThatOfTheAnnex() {
    Results results =
        Runs.run(folder, YEARS, "count: n, period: year", MODEL + "tests: {initial: {auc: 0.7}}");
    assertThat(results.value("auc.grades.aggregated", ALL)).isCloseTo(AGGREGATED, within(1e-12));
    assertThat(results.value("auc.grades.aggregated.se", ALL))
        .isCloseTo(0.017300131052675, within(1e-12));
    assertThat(results.value("auc.grades.drop.p", ALL)).isCloseTo(0.274613673819037, within(1e-12));
  }

  @Test
  void anInitialAucOfSeveralPeriodsIsAggregatedToo() {
    Results results =
        Runs.run(
            folder,
            YEARS + "2024,A,.01,500,5\n2024,B,.05,500,25",
            "count: n, period: year",
            MODEL + "samples: {out-of-time: year == 2024}");
    assertThat(results.value("auc.grades.initial", ALL.sample("out-of-time")))
        .isCloseTo(AGGREGATED, within(1e-12));
  }

  @Test
  void unratedCustomersAreAProcessDeficiencyAndSoAreNotInN() {
    String table =
        """
        grade,pd,n,default,old,moved,slip,ead
        A,.01,40,1,0,0,0,2
        A,.01,7,0,0,1,0,10
        B,.1,23,3,0,0,1,1
        B,.2,6,1,1,0,0,1
        A,.05,4,0,1,0,0,1
        ,,20,2,0,1,1,1""";
    Results results =
        Runs.run(
            folder,
            table,
            "count: n, exclude: {outdated: old}",
            MODEL + "tests: {overridden: moved, technical-default: slip, exposure: ead}");
    assertThat(results.value("customers.before-exclusions", Address.NONE)).isEqualTo(100);
    assertThat(results.value("customers.after-exclusions", Address.NONE)).isEqualTo(70);
    assertThat(results.value("process-deficiency-share", Address.NONE)).isEqualTo(0.2);
    assertThat(results.value("outdated.mean-pd", Address.NONE)).isCloseTo(0.14, within(1e-15));
    assertThat(results.value("override-share", ALL)).isEqualTo(0.1);
    assertThat(results.value("technical-default-share", Address.NONE.sample("all")))
        .isEqualTo(3.0 / 70);
    assertThat(results.value("defaults", ALL)).isEqualTo(1);
    assertThat(results.value("original-exposure", ALL.grade("A"))).isEqualTo(150);
    assertThat(results.findings()).map(Finding::code).contains("technical-counts");
  }
}
