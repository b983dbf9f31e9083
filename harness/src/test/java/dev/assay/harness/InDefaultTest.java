package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.population.Waterfall;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InDefaultTest {
  private static final String PERFORMING =
      """
      grade,pd,x,n,default,state
      A,0.01,1,1000,14,0
      B,0.02,2,800,17,0
      C,0.04,4,500,20,0
      """;
  private static final String WITH_D = PERFORMING + "D,1,,90,90,1";
  private static final String MODEL = "models: [{name: m, type: column, pd: pd, grade: grade}]\n";
  private static final Address ALL = Address.model("m").sample("all");

  @TempDir Path folder;

  private static List<String> codes(Results results) {
    return results.findings().stream().map(Finding::code).toList();
  }

  private static List<Measure> tests(Results results) {
    return results.measures().stream()
        .filter(m -> m.address().has(Coordinate.MODEL) && m.address().has(Coordinate.SAMPLE))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                | pd: pd, grade: grade | ''                                    | ''
          in-default: state | pd: pd, grade: grade | ''                                    | ''
          ''                | pd: pd, grade: grade | {grades: [A, B, C, D]}                | {grades: [A, B, C]}
          ''                | pd: pd, grade: grade | {grades: [A, B, C]}                   | {grades: [A, B, C]}
          in-default: state | grade: grade         | {grades: [A, B, C, D, E], pd: cohort} | {grades: [A, B, C], pd: cohort}
          ''                | grade: grade         | {grades: [{name: A, pd: .01}, {name: B, pd: .02}, {name: C, pd: .04}, {name: D, pd: 1}]} | {grades: [{name: A, pd: .01}, {name: B, pd: .02}, {name: C, pd: .04}]}
          ''                | pd: pd               | {grades: [{name: A, up-to: .01, pd: .01}, {name: B, up-to: .999, pd: .03}, {name: D, pd: 1}]} | {grades: [{name: A, up-to: .01, pd: .01}, {name: B, pd: .03}]}
          """)
  void theTestsAreThoseOfTheFileWithoutThem(String flag, String keys, String scale, String plain) {
    String models =
        "models: [{name: fit, type: logit, inputs: [x], missing: refuse, scale: {grades: 2}},"
            + " {name: m, type: column, %s}]\nscale: %s";
    Results with = Runs.run(folder, WITH_D, "count: n, " + flag, models.formatted(keys, scale));
    Results without = Runs.run(folder, PERFORMING, "count: n", models.formatted(keys, plain));
    assertThat(tests(with)).isNotEmpty().isEqualTo(tests(without));
    assertThat(with.outline().models()).isEqualTo(without.outline().models());
    assertThat(with.provenance().waterfall().headcount(Waterfall.IN_DEFAULT))
        .contains(new Waterfall.Headcount(90, 90));
    assertThat(with.value("untested-share.defaults", Address.model("m"))).isZero();
    assertThat(codes(with))
        .contains(flag.isEmpty() ? "in-default-inferred" : "in-default")
        .doesNotContain("new-grade");
  }

  @Test
  void aSavedModelThatKnowsGradeDIsTestedWithoutIt() throws IOException {
    Results counted = Runs.run(folder, WITH_D, "count: n, in-default: false", MODEL);
    assertThat(counted.value("observations", ALL)).isEqualTo(2390);
    assertThat(codes(counted)).noneMatch(code -> code.startsWith("in-default"));
    try (Writer out = Files.newBufferedWriter(folder.resolve("m.json"))) {
      counted.evidence().attachments().get(0).content().writeTo(out);
    }
    Results saved =
        Runs.run(folder, WITH_D, "count: n", "models: [{name: m, type: saved, file: m.json}]");
    assertThat(saved.value("observations", ALL)).isEqualTo(2300);
    assertThat(saved.value("grades", ALL)).isEqualTo(3);
  }

  @Test
  void inferringThemLeavesCapitalAsItIs() {
    String suite = MODEL + "capital: {regimes: [crr3], ead: 100}";
    Results inferred = Runs.run(folder, WITH_D, "count: n", suite);
    Results ignored = Runs.run(folder, WITH_D, "count: n, in-default: false", suite);
    for (String metric : List.of("rwa", "expected-loss", "exposures")) {
      assertThat(inferred.measures(metric)).isNotEmpty().isEqualTo(ignored.measures(metric));
    }
  }

  @Test
  void theFlagOfTheDataServesCapitalToo() {
    Results results =
        Runs.run(
            folder,
            WITH_D,
            "count: n, in-default: state",
            MODEL + "capital: {regimes: [crr3], ead: 100}");
    assertThat(results.value("book.in-default", Address.NONE)).isEqualTo(90);
  }

  @Test
  void numberedPeriodsAreAWarningUntilTheHorizonIsInPeriods() {
    Predicate<Finding> warns =
        found ->
            found.code().equals("numbered-periods") && found.severity() == Finding.Severity.WARNING;
    assertThat(Runs.run(folder, PERFORMING, "count: n, period: x", MODEL).findings())
        .anyMatch(warns);
    assertThat(
            Runs.run(folder, PERFORMING, "count: n, period: x, horizon: 1 period", MODEL)
                .findings())
        .noneMatch(warns);
  }

  @Test
  void theFlagOfCapitalStandsInAndTheyStayInItsBook() {
    Results results =
        Runs.run(
            folder,
            WITH_D,
            "count: n",
            MODEL
                + "scale: {grades: [A, B, C]}\n"
                + "capital: {regimes: [crr3], ead: 100, in-default: state}");
    assertThat(results.value("observations", ALL)).isEqualTo(2300);
    assertThat(results.value("book.exposures", Address.NONE)).isEqualTo(2390);
    assertThat(results.value("book.in-default", Address.NONE)).isEqualTo(90);
  }

  @Test
  void aMoveIntoDefaultIsADefaultInTheMatrixAndASurvivorWhoMakesItIsNamed() {
    String panel =
        """
        id,year,grade,pd,default
        1,2023,A,.01,0
        2,2023,A,.01,1
        3,2023,B,.05,0
        4,2023,B,.05,0
        1,2024,B,.05,
        2,2024,D,1,
        3,2024,D,1,
        4,2024,B,.05,""";
    Results results = Runs.run(folder, panel, "id: id, period: year", MODEL);
    assertThat(results.outline().models().get(0).grades()).containsExactly("A", "B");
    for (String grade : List.of("A", "B")) {
      Address cell = ALL.grade(grade).with(Coordinate.TO, "default");
      assertThat(results.value("migration.count", cell)).isEqualTo(1);
    }
    assertThat(results.findings())
        .filteredOn(finding -> finding.code().equals("default-not-flagged"))
        .singleElement()
        .matches(finding -> finding.text().contains("1 observation as surviving"));
  }

  @Test
  void aFlagThatIsMissingOrMissesAPdOfOneIsAWarning() {
    Results results =
        Runs.run(folder, PERFORMING + "D,1,,90,90,", "count: n, in-default: state", MODEL);
    assertThat(results.value("observations", ALL)).isEqualTo(2390);
    assertThat(codes(results)).contains("in-default-missing", "in-default-unmarked");
  }

  @Test
  void aFileOfNothingElseIsRefused() {
    assertThatThrownBy(() -> Runs.run(folder, "grade,pd,default\nD,1,1", "", MODEL))
        .hasMessageContaining("1 (already in default)")
        .hasMessageContaining("data.in-default");
  }
}
