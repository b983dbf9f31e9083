package dev.assay.harness.pd.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.datasets.InputException;
import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference values come from tools/reference/screen.py. */
class ScreenTest {
  private static final String MODEL = "models: [{name: m, type: column, pd: pd, grade: grade}]\n";
  private static final String LAX = "gate: [{metric: observations, red-below: 1}]\n";
  private static final String KEYS = "count: n, period: year, segments: [book]";
  private static final String HEADER = "year,book,grade,pd,n,default";
  private static final Address ALL = Address.model("m").sample("all");
  private static final double[] PDS = {0.002, 0.01, 0.04, 0.16};

  @TempDir Path folder;

  /** A book in which each year and segment has its expected defaults times a factor. */
  private static String book(ToDoubleBiFunction<Integer, String> factor) {
    StringBuilder csv = new StringBuilder(HEADER);
    for (int year = 2020; year <= 2024; year++) {
      for (String book : List.of("retail", "shipping")) {
        int n = book.equals("retail") ? 10_000 : 250;
        for (int grade = 0; grade < PDS.length; grade++) {
          long defaults = Math.round(n * PDS[grade] * factor.applyAsDouble(year, book));
          csv.append(
              "\n" + year + "," + book + "," + grade + "," + PDS[grade] + "," + n + "," + defaults);
        }
      }
    }
    return csv.toString();
  }

  private static String badShipping() {
    return book((year, book) -> book.equals("shipping") ? 3 : 0.95);
  }

  private Results run(String csv, String rest) {
    return Runs.run(folder, csv, KEYS, MODEL + rest);
  }

  private static List<String> failing(Results results) {
    return results.checks().stream()
        .filter(check -> check.status() != Status.GREEN)
        .map(
            check ->
                check.metric()
                    + ": "
                    + check.address().with(Coordinate.MODEL, null).with(Coordinate.SAMPLE, null))
        .toList();
  }

  private static String finding(Results results, String code) {
    return results.findings().stream()
        .filter(found -> found.code().equals(code))
        .map(Finding::text)
        .collect(Collectors.joining(" "));
  }

  @Test
  void aSoundBookIsGreenWithNoWarning() {
    Results results = run(book((year, book) -> 1), "");
    assertThat(results.verdict()).isEqualTo(Verdict.GREEN);
    assertThat(results.findings()).noneMatch(found -> found.severity() == Finding.Severity.WARNING);
  }

  @Test
  void aFailingSegmentIsAmberByNameAndOnlyOnce() {
    Results results = run(badShipping(), "");
    assertThat(failing(results)).containsExactly("screen.too-low.p: segment book=shipping");
    assertThat(finding(results, "screen-pds-too-low")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LAX,
        "gate: ecb",
        "gate: low-default",
        "gate: [{policy: default}, {metric: screen.too-low.p, amber-below: 0}]"
      })
  void underAnyOtherGateItIsAFinding(String gate) {
    assertThat(finding(run(badShipping(), gate), "screen-pds-too-low"))
        .contains("book=shipping", "Defaults: 800, against 265 expected");
  }

  @Test
  void aWaiverCoversOneSegmentAndNoOther() {
    String waiver =
        "waivers: [{metric: screen.too-low.p, segment: book=%s, reason: r, owner: o, expires: 2999-01-01}]";
    assertThat(run(badShipping(), waiver.formatted("shipping")).checks())
        .noneMatch(check -> check.status() == Status.AMBER);
    assertThat(run(badShipping(), waiver.formatted("retail")).checks())
        .anyMatch(check -> check.status() == Status.AMBER);
  }

  @Test
  void aBadLatestYearIsAmberUnlessTheDeclaredCycleExplainsIt() {
    String csv = book((year, book) -> year == 2024 ? 1.4 : 0.9);
    assertThat(failing(run(csv, ""))).containsExactly("screen.too-low.p: period 2024");
    assertThat(failing(run(csv, "tests: {correlation: 0.08}"))).isEmpty();
  }

  @Test
  void aBadLatestYearCannotExcuseItselfByRaisingTheEstimate() {
    String csv = book((year, book) -> year == 2024 ? 1.4 : 0.9);
    assertThat(failing(run(csv, "tests: {correlation: estimate}")))
        .containsExactly("screen.too-low.p: period 2024");
  }

  @Test
  void twoBadLatestYearsCannotExcuseEachOther() {
    String csv = book((year, book) -> year >= 2023 ? 3 : 1);
    assertThat(failing(run(csv, "tests: {correlation: estimate}")))
        .contains("screen.too-low.p: period 2023 to 2024");
  }

  @Test
  void aFewStrayRowsDoNotHideABadLatestYear() {
    String csv = book((year, book) -> year == 2024 ? 1.4 : 0.9) + "\n2025,retail,1,0.01,3,0";
    assertThat(failing(run(csv, ""))).contains("screen.too-low.p: period 2024 to 2025");
    assertThat(failing(run(csv, "tests: {correlation: estimate}")))
        .anyMatch(name -> name.startsWith("screen.too-low.p: period 2024"));
  }

  @Test
  void oneGradeThatIsTooHighOrFailsInOneSegmentIsNamed() {
    String sound = book((year, book) -> 1);
    assertThat(
            finding(
                run(sound.replaceAll("(?m)(retail,0,0.002,10000),20$", "$1,1"), ""),
                "screen-pds-too-high"))
        .contains("grade 0");
    assertThat(failing(run(sound.replaceAll("(?m)(shipping,0,0.002,250),1$", "$1,4"), "")))
        .contains("screen.too-low.p: segment book=shipping, grade 0");
  }

  @Test
  void aBadSegmentInASnapshotThatIsNotPooledIsNamed() {
    StringBuilder csv = new StringBuilder(HEADER);
    for (int quarter = 1; quarter <= 4; quarter++) {
      csv.append(
          "\n2024Q%d,a,1,0.02,9000,175\n2024Q%d,b,1,0.02,500,%d"
              .formatted(quarter, quarter, quarter == 2 ? 35 : 10));
    }
    assertThat(failing(run(csv.toString(), "")))
        .contains("screen.too-low.p: period 2024Q2, segment book=b");
  }

  @Test
  void aDriftThatGoesOutAndBackIsFound() {
    StringBuilder csv = new StringBuilder(HEADER);
    int[] risky = {1000, 1500, 2100, 2700, 2100, 1500, 1000};
    for (int i = 0; i < risky.length; i++) {
      csv.append(
          "\n%d,a,1,0.01,%d,%d".formatted(2018 + i, 5000 - risky[i], (5000 - risky[i]) / 100));
      csv.append("\n%d,a,2,0.1,%d,%d".formatted(2018 + i, risky[i], risky[i] / 10));
    }
    assertThat(failing(run(csv.toString(), "")))
        .contains("screen.psi.excess: period 2018 and 2021");
  }

  @Test
  void anAucThatARulePassesOnOneDefaultIsAFinding() {
    String csv = book((year, book) -> 1) + "\n2025,retail,0,0.002,90,0\n2025,retail,3,0.16,10,1";
    assertThat(
            finding(
                run(csv, "gate: [{metric: auc, period: last, red-below: 0.6}]"),
                "screen-auc-unsupported"))
        .contains("period 2025", "is 1.");
  }

  @Test
  void pdsThatAreTooHighAreAFindingAndStayGreen() {
    Results results = run(book((year, book) -> 1 / 6.0), "");
    assertThat(results.verdict()).isEqualTo(Verdict.GREEN);
    assertThat(finding(results, "screen-pds-too-high"))
        .contains("too high", "The mean PD is 5.30%");
  }

  @Test
  void aLaxGateHidesNoFailureOfTheWholeSample() {
    Results results = run(book((year, book) -> 2), LAX);
    assertThat(results.verdict()).isEqualTo(Verdict.GREEN);
    assertThat(finding(results, "screen-pds-too-low"))
        .contains("The mean PD is 5.30% and the default rate 10.6%");
  }

  @Test
  void aSoundSegmentIsNotBlamedWhenTheRestIsTooPrudent() {
    Results results =
        run(book((year, book) -> book.equals("retail") ? 0.3 : 1.02), "tests: {correlation: 0.08}");
    assertThat(failing(results)).isEmpty();
  }

  @Test
  void theLooksAreCountedInThePValue() {
    String csv = HEADER + "\n2024,a,1,0.02,500,30\n2024,b,1,0.02,9500,170";
    assertThat(run(csv, "").value("screen.too-low.p", ALL.segment("book=a")))
        .isCloseTo(2 * 1.6794502450906682e-07, withinPercentage(1e-7));
  }

  /**
   * The reference integrates the exact posterior, which Laplace's method follows to a few percent.
   */
  @Test
  void underACycleASegmentIsTestedGivenTheRest() {
    String csv = HEADER + "\n2024,a,1,0.02,500,22\n2024,b,1,0.02,9500,170";
    assertThat(
            run(csv, "tests: {correlation: 0.08}").value("screen.too-low.p", ALL.segment("book=a")))
        .isCloseTo(4 * 0.00021374033369203456, withinPercentage(5));
  }

  @Test
  void driftIsThePsiLessWhatChanceGives() {
    String csv =
        "year,grade,pd,n,default\n2023,1,0.01,4000,40\n2023,2,0.1,1000,100\n2024,1,0.01,1500,15\n2024,2,0.1,3500,350";
    Results results = Runs.run(folder, csv, "count: n, period: year", MODEL + LAX);
    assertThat(results.value("screen.psi.excess", ALL.period("2023 and 2024")))
        .isCloseTo(1.1141421521131387, withinPercentage(1e-8));
    assertThat(finding(results, "screen-drift")).contains("The PSI between 2023 and 2024 is 1.117");
  }

  @Test
  void aSegmentThatRanksBackwardsOrIsUnscoredIsNamed() {
    String sound = HEADER + "\n2024,a,1,0.01,9000,90\n2024,a,2,0.2,3000,600\n";
    assertThat(failing(run(sound + "2024,b,1,0.01,300,60\n2024,b,2,0.2,300,3", "")))
        .contains("screen.auc.upper: segment book=b");
    Results gaps = run(sound + "2024,b,1,0.01,50,0\n2024,b,,,150,2", "");
    assertThat(gaps.value("screen.unscored-share.lower", ALL.segment("book=b")))
        .isCloseTo(0.6631861389707164, withinPercentage(1e-8));
    assertThat(failing(gaps)).contains("screen.unscored-share.lower: segment book=b");
  }

  @Test
  void theBoundsOnTheLatestAucAgreeWithBruteForce() {
    String csv =
        "year,grade,pd,n,default\n2023,1,0.01,4000,40\n2023,2,0.1,1000,100\n2024,1,0.01,4000,80\n2024,2,0.1,1000,60";
    Results results =
        Runs.run(folder, csv, "count: n, period: year", MODEL + "tests: {initial: {auc: 0.7}}");
    Address latest = ALL.period("2024");
    assertThat(results.value("screen.auc.upper", latest))
        .isCloseTo(0.6668443527696919, withinPercentage(1e-8));
    assertThat(results.value("screen.auc.drop.lower", latest))
        .isCloseTo(0.08022169259564389, withinPercentage(1e-8));
    assertThat(results.value("screen.initial-auc.p", latest))
        .isCloseTo(9.944258209353863e-05, withinPercentage(1e-8));
  }

  @Test
  void aLatestYearThatLosesItsRankingIsNamed() {
    String csv =
        book((year, book) -> 1).replaceAll("(?m)^(2024,retail,\\d,[\\d.]+,10000),\\d+$", "$1,530");
    assertThat(failing(run(csv, "")))
        .contains("screen.auc.upper: period 2024", "screen.auc.drop.lower: period 2024");
  }

  @Test
  void anAucFarBelowTheInitialOneOrOnOneDefaultIsAmber() {
    assertThat(failing(run(book((year, book) -> 1), "tests: {initial: {auc: 0.9}}")))
        .contains("screen.initial-auc.p: period 2024");
    assertThat(failing(run(book((year, book) -> 1), "tests: {initial: {auc: 0.7}}"))).isEmpty();
    String one = HEADER + "\n2024,a,1,0.001,90,0\n2024,a,2,0.05,10,1";
    assertThat(failing(run(one, ""))).contains("screen.auc.support: ");
  }

  @Test
  void monthlyCohortsOfTheLatestYearAreLookedAtTogether() {
    StringBuilder csv = new StringBuilder("id,month,grade,pd,default");
    for (int i = 0; i < 4800; i++) {
      int year = 2021 + i / 1200;
      boolean defaults = i / 12 % 100 < (year == 2024 ? 9 : 3);
      csv.append("\n%d,%d-%02d,1,0.05,%d".formatted(i, year, 1 + i % 12, defaults ? 1 : 0));
    }
    assertThat(failing(Runs.run(folder, csv.toString(), "id: id, period: month", MODEL)))
        .contains("screen.too-low.p: period 2024-01 to 2024-12");
    assertThat(
            finding(
                Runs.run(folder, csv.toString(), "id: id, period: month", MODEL + "gate: ecb"),
                "short-last-period"))
        .contains("only the observations of 2024-12");
  }

  @Test
  void aPolicyCanJudgeEachSegment() {
    Results results = run(badShipping(), "gate: [{policy: default, segment: book}]");
    assertThat(results.verdict()).isEqualTo(Verdict.RED);
    assertThat(failing(results))
        .contains("binomial.p: segment book=shipping")
        .allMatch(name -> name.contains("shipping"));
    assertThat(
            run(book((year, book) -> 1), "gate: [{policy: ecb, segment: each}]").verdict().passes())
        .isTrue();
  }

  @Test
  void aPolicyOnASegmentThatDoesNotExistCannotPass() {
    assertThat(run(badShipping(), "gate: [{policy: default, segment: book=shiping}]").verdict())
        .isEqualTo(Verdict.UNKNOWN);
    assertThatThrownBy(
            () ->
                Runs.run(
                    folder,
                    badShipping(),
                    "count: n",
                    MODEL + "gate: [{policy: default, segment: each}]"))
        .hasMessageContaining("the suite has no segments");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sample.default-rate, red-above: 5 | the range of sample.default-rate is 0 to 1, so it cannot cross 5. Write the limit as a fraction",
        "psi, amber-below: -1 | the range of psi is 0 or more, so it cannot cross -1. Give a limit in that range",
        "accuracy-ratio, red-below: -40 | the range of accuracy-ratio is -1 to 1",
        "auc, change: absolute, red-below: -2 | the range of the absolute change of auc is -1 to 1",
        "rwa, change: relative, red-below: -5 | the range of the relative change of rwa is -1 or more"
      })
  void aLimitOutsideItsMetricsRangeIsRefused(String rule, String message) {
    assertThatThrownBy(() -> run(badShipping(), "gate: [{metric: " + rule + "}]"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
