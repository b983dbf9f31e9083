package dev.assay.harness.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UntestedSharesTest {
  private static final Address MODEL = Address.model("m");
  private static final String SUITE =
      "models: [{name: m, type: column, pd: pd}]\ngate: [{metric: defaults, red-below: 1}]\n";

  @TempDir Path folder;

  private static List<String> warnings(Results results) {
    return results.findings().stream()
        .filter(finding -> finding.code().equals("large-loss"))
        .map(Finding::text)
        .toList();
  }

  @Test
  void aCountTableLosesObligorsNotRowsAndTheLargestCauseIsNamed() {
    String table =
        """
        pd,n,default,use
        .01,300,3,1
        .02,100,5,1
        .01,500,,1
        .01,40,1,0
        .01,-7,2,0
        .01,10,0.5,0
        ,50,1,1""";
    Results results = Runs.run(folder, table, "count: n, keep: use", SUITE);
    assertThat(results.value("observations.read", Address.NONE)).isEqualTo(1000);
    assertThat(results.value("defaults.read", Address.NONE)).isEqualTo(10);
    assertThat(results.value("untested-share", MODEL)).isEqualTo(0.6);
    assertThat(results.value("untested-share.defaults", MODEL)).isEqualTo(0.2);
    assertThat(warnings(results))
        .containsExactly(
            "No test uses 600 of the 1,000 observations read (60.0%). The largest cause, with 500,"
                + " is: outcome missing.");
  }

  @Test
  void aFewUnscoredObservationsAreALargeLossIfTheyHoldTheDefaults() {
    Results results = Runs.run(folder, "pd,n,default\n.01,990,6\n,10,4", "count: n", SUITE);
    assertThat(warnings(results))
        .singleElement()
        .asString()
        .contains("4 of the 10 known defaults", "the model gives no score");
  }

  @Test
  void technicalDefaultsAndRemovedRowsInDefaultAreNoLostDefaults() {
    String rows =
        "pd,default,slip,use\n.01,1,0,1\n.01,1,1,1\n.01,1,1,0\n1,1,0,0\n.01,n/k,?!,0\n"
            + ".01,0,0,1\n".repeat(20);
    Results results =
        Runs.run(folder, rows, "keep: use", SUITE + "tests: {technical-default: slip}");
    assertThat(results.value("defaults.read", Address.NONE)).isEqualTo(4);
    assertThat(results.value("defaults", MODEL.sample("all"))).isEqualTo(1);
    assertThat(results.value("untested-share.defaults", MODEL)).isZero();
    assertThat(warnings(results)).isEmpty();
  }

  private static List<String> warned(Results results, String code) {
    return results.findings().stream()
        .filter(
            finding ->
                finding.code().equals(code) && finding.severity() == Finding.Severity.WARNING)
        .map(Finding::text)
        .toList();
  }

  @Test
  void technicalDefaultsAndRowsInDefaultAreWarnedOfAboveAFifth() {
    for (int marked : new int[] {2, 4}) {
      String table = "pd,n,default,mark\n.01,900,8,0\n.01,%d,%d,1".formatted(marked, marked);
      Results technical =
          Runs.run(folder, table, "count: n", SUITE + "tests: {technical-default: mark}");
      Results inDefault = Runs.run(folder, table, "count: n, in-default: mark", SUITE);
      assertThat(warned(technical, "technical-defaults"))
          .hasSize(marked / 4)
          .allMatch(text -> text.contains("33.3% of their 12 flagged defaults"));
      assertThat(warned(inDefault, "in-default"))
          .hasSize(marked / 4)
          .allMatch(text -> text.contains("4 of the 12 flagged defaults"));
    }
    Results many =
        Runs.run(
            folder,
            "pd,n,default,mark\n.01,70,1,0\n.01,30,0,1",
            "count: n, in-default: mark",
            SUITE);
    assertThat(warned(many, "in-default")).singleElement().asString().contains("30.0%");
  }

  @Test
  void aDefaultThatSeveralRowsFlagIsReadOnce() {
    String rows =
        "id,date,pd,default,was\na,2020-03-31,.1,1,0\na,2020-06-30,.1,1,0\na,2021-06-30,.1,1,1\n"
            + "b,2020-03-31,.1,0,0\nb,2020-06-30,.1,0,0\nb,2021-06-30,.1,1,0\nc,2021-06-30,.1,0,0";
    Results results = Runs.run(folder, rows, "id: id, period: date, in-default: was", SUITE);
    assertThat(results.value("defaults.read", Address.NONE)).isEqualTo(2);
  }

  @Test
  void aGradeInWhichAllDefaultedIsWarnedOfUnlessTinyOrTheSuiteSaysWhoIsInDefault() {
    String code = "suspected-default-grade";
    String suite = SUITE.replace("pd: pd", "pd: pd, grade: g");
    String table = "g,pd,n,default\nA,.1,110,10\nB,.2,130,30\n";
    // Of 40 * 200 pairs, 3,000 are in order and 4,000 tied. Grade D adds 12,000 in order.
    assertThat(warned(Runs.run(folder, table + "D,.9999,60,60", "count: n", suite), code))
        .singleElement()
        .asString()
        .contains(
            "60 observations in grade \"D\"", "data.in-default", "0.850 with", "0.625 without");
    assertThat(warned(Runs.run(folder, table + "D,.99,4,4\nE,.999,5,5", "count: n", suite), code))
        .hasSize(1);
    assertThat(warned(Runs.run(folder, table + "D,.9999,3,3", "count: n", suite), code)).isEmpty();
    assertThat(
            warned(
                Runs.run(folder, table + "D,.9999,60,60", "count: n, in-default: false", suite),
                code))
        .isEmpty();
  }
}
