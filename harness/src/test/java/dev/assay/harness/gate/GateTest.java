package dev.assay.harness.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.InputException;
import dev.assay.harness.Runs;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Verdict;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  /** In each year, `good` has an AUC of 0.75, `flat` of 0.5 and `back` of 0.25. */
  private static final String BOOK =
      """
      year,g,pd,n,default
      2020,A,.25,400,100
      2020,B,.75,400,300
      2021,A,.25,400,100
      2021,B,.75,400,300""";

  private static final String MODELS =
      """
      models:
        - {name: good, type: column, pd: pd, grade: g}
        - {name: flat, type: column, pd: 0.5 + 0 * pd}
        - {name: back, type: column, pd: 1 - pd}
      """;
  private static final String SPLIT = "samples: {out-of-time: year > 2020}\n";

  @TempDir Path folder;

  private Suite suite(String rest) {
    return Runs.suite(folder, BOOK, "period: year, count: n", MODELS + rest);
  }

  private Results gated(String rules) {
    return suite("gate: [" + rules + "]").run();
  }

  private static Check only(Results results) {
    assertThat(results.checks()).hasSize(1);
    return results.checks().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          amber-below: 0.75, red-below: 0.7 | GREEN | within its limits (amber below 0.75, red below 0.7).
          amber-below: 0.8, red-below: 0.75 | AMBER | below the amber limit of 0.8: the model ranks defaulters poorly.
          amber-below: 0.9, red-below: 0.8  | RED   | below the red limit of 0.8: the model ranks defaulters poorly.
          red-above: 0.7                    | RED   | above the red limit of 0.7.
          """)
  void aLimitIsBreachedOnlyBeyondItsBound(String limits, Status status, String ending) {
    Results results = gated("{metric: auc, " + limits + "}");
    assertThat(only(results).status()).isEqualTo(status);
    assertThat(only(results).explanation()).isEqualTo("The AUC for good is 0.750, " + ending);
    assertThat(results.verdict().key()).isEqualTo(status.key());
  }

  @Test
  void aNearMissIsShownWithEnoughDigits() {
    assertThat(only(gated("{metric: auc, red-below: 0.75001}")).explanation())
        .contains("is 0.75000, below");
  }

  @Test
  void theDefaultPolicyJudgesTheChampionOnHeldOutSamples() {
    Results results = suite(SPLIT + "champion: back").run();
    assertThat(results.checks())
        .extracting(Check::metric)
        .containsOnly(
            "auc",
            "auc.drop.p",
            "binomial.p",
            "binomial.holm.p",
            "psi",
            "largest-grade-share",
            "unscored-share",
            "untested-share",
            "untested-share.defaults",
            "screen.auc.support");
    assertThat(results.checks())
        .filteredOn(check -> !check.metric().startsWith("untested"))
        .allSatisfy(
            check ->
                assertThat(check.address().toString())
                    .startsWith("model back, sample out-of-time"));
    assertThat(results.verdict()).isEqualTo(Verdict.RED);
  }

  @Test
  void aPolicyLeavesOutRulesThatHaveNoOccasion() {
    String ranksOnly = "models: [{name: m, type: column, score: pd, riskier: higher}]";
    assertThat(Runs.run(folder, BOOK, "count: n", ranksOnly).checks())
        .extracting(Check::metric)
        .containsExactly(
            "auc",
            "largest-grade-share",
            "unscored-share",
            "untested-share",
            "untested-share.defaults",
            "screen.auc.support");
  }

  @Test
  void aLimitLeftBlankIsAWarning() {
    assertThat(gated("{metric: auc, red-below: , amber-below: 0.5}").findings())
        .anyMatch(found -> found.text().contains("red-below: this limit has no value"));
  }

  @Test
  void aSuitesRuleReplacesThePolicysOnTheSameMeasure() {
    Results results = gated("{metric: largest-grade-share, amber-above: 0.6}, {policy: default}");
    assertThat(results.checks())
        .filteredOn(c -> c.metric().equals("largest-grade-share"))
        .hasSize(1);
    assertThat(results.checks()).extracting(Check::metric).contains("auc");
    assertThat(results.verdict()).isEqualTo(Verdict.GREEN);
  }

  @Test
  void selectorsExpandOverWhatWasMeasured() {
    assertThat(gated("{metric: auc, model: each, red-below: 0.5}").checks())
        .extracting(Check::status)
        .containsExactly(Status.GREEN, Status.GREEN, Status.RED);
    assertThat(gated("{metric: defaults, grade: each, red-above: 500}").checks())
        .extracting(check -> check.value().number())
        .containsExactly(200.0, 600.0);
    assertThat(
            only(gated("{metric: auc, period: last, red-below: 0.5}"))
                .address()
                .get(Coordinate.PERIOD))
        .isEqualTo("2021");
    assertThat(only(gated("{metric: auc.difference, model: back, red-below: 0}")).value().number())
        .isEqualTo(-0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          auc, model: god          | The suite has no such model. Did you mean "good"?
          auc, sample: out-of-time | The suite's samples are: all.
          binomial.p, grade: Z     | (grade Z) was not measured, so it cannot pass.
          auc.difference           | Name a challenger under "model".
          auc.no-power.p, model: flat | is undefined, so it cannot pass: every observation has the same score.
          auc, change: absolute    | no baseline was given. Pass earlier results with --baseline.
          """)
  void whatCannotBeJudgedFailsTheGate(String selector, String ending) {
    Results results = gated("{metric: " + selector + ", red-below: 0}");
    assertThat(only(results).status()).isEqualTo(Status.UNKNOWN);
    assertThat(only(results).explanation()).endsWith(ending);
    assertThat(results.verdict().passes()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {metric: acu, red-below: 0.6}                   | "acu" is not a metric. Did you mean "auc"?
          {metric: auc}                                   | this rule has no limit
          {metric: auc, red-bellow: 0.6}                  | unknown key "red-bellow". Did you mean "red-below"?
          {metric: auc, amber-below: 0.6, red-below: 0.7} | red-below (0.7) is stricter than amber-below (0.6)
          {metric: unscored-share, red-above: 5}          | Write the limit as a fraction
          {metric: auc, non-inferiority: 0.01}            | goes with "metric: auc.difference"
          {policy: ebc}                                   | "ebc" is not known. Did you mean "ecb"?
          """)
  void aFaultyRuleIsRefusedWithItsLine(String rule, String message) {
    assertThatThrownBy(() -> gated(rule))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("suite.yaml line 7, gate[1]")
        .hasMessageContaining(message);
  }

  /** The challenger is 0.25 behind, with a standard error of 0.0108. */
  @ParameterizedTest
  @CsvSource({"0.3, GREEN", "0.26, AMBER", "0.24, AMBER", "0.2, RED"})
  void nonInferiorityNeedsEvidenceToPassAndToFail(double margin, Verdict verdict) {
    assertThat(
            gated("{metric: auc.difference, model: flat, non-inferiority: " + margin + "}")
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aChangeOfChampionIsComparedWithTheBaselinesChampion() {
    Results baseline = suite("").run();
    String rule = "champion: flat\ngate: [{metric: auc, change: relative, red-below: -0.1}]";
    Check check = only(suite(rule).withBaseline(baseline).run());
    assertThat(check.status()).isEqualTo(Status.RED);
    assertThat(check.explanation())
        .isEqualTo(
            "The AUC for flat went from 0.750 (the baseline's champion, good) to 0.500, a change of"
                + " -33.3%, below the red limit of -10%.");
  }

  @Test
  void aBaselineOfOtherDataPassesOnlyIfAccepted() {
    String rule = "gate: [{metric: auc, change: absolute, red-below: -0.01}]";
    Results same = suite(rule).run();
    assertThat(suite(rule).withBaseline(same).run().verdict()).isEqualTo(Verdict.GREEN);
    Results otherFile = Runs.run(folder, BOOK.replace("2021", "2022"), "count: n", MODELS);
    Results otherRows = Runs.run(folder, BOOK, "count: n, keep: year > 2020", MODELS);
    for (Results baseline : new Results[] {otherFile, otherRows}) {
      assertThat(suite(rule).withBaseline(baseline).run().verdict()).isEqualTo(Verdict.UNKNOWN);
      Results accepted = suite(rule).withBaselineOfOtherData(baseline).run();
      assertThat(accepted.verdict()).isEqualTo(Verdict.GREEN);
      assertThat(accepted.findings()).extracting(Finding::code).contains("baseline-other-data");
    }
  }

  @Test
  void aBaselineThatLacksTheMeasureDoesNotPass() {
    Results baseline =
        Runs.run(
            folder, BOOK, "period: year, count: n", "models: [{name: good, type: column, pd: pd}]");
    Check check =
        only(
            suite("gate: [{metric: auc, model: flat, change: absolute, red-below: -1}]")
                .withBaseline(baseline)
                .run());
    assertThat(check.status()).isEqualTo(Status.UNKNOWN);
    assertThat(check.explanation()).endsWith("the baseline does not have this measure.");
    assertThat(suite("").withBaseline(baseline).run().findings())
        .extracting(Finding::code)
        .contains("baseline-unused");
  }

  @Test
  void aWaiverHoldsThroughItsLastDayAndThenFails() {
    String waiver =
        "\nwaivers: [{metric: auc, reason: Rebuild under way, owner: Credit risk, expires: 2030-06-30}]";
    Suite breached = suite("gate: [{metric: auc, red-below: 0.8}]" + waiver);
    Results held = breached.withToday(LocalDate.of(2030, 6, 30)).run();
    assertThat(only(held).status()).isEqualTo(Status.WAIVED);
    assertThat(only(held).explanation())
        .endsWith("Waived by Credit risk until 2030-06-30: Rebuild under way.");
    assertThat(held.verdict()).isEqualTo(Verdict.AMBER);
    Suite mended = suite("gate: [{metric: auc, red-below: 0.7}]" + waiver);
    assertThat(mended.withToday(LocalDate.of(2030, 6, 30)).run().findings())
        .extracting(Finding::code)
        .contains("waiver-unused");
    for (Suite suite : new Suite[] {breached, mended}) {
      Results lapsed = suite.withToday(LocalDate.of(2030, 7, 1)).run();
      assertThat(lapsed.verdict()).isEqualTo(Verdict.RED);
      assertThat(lapsed.checks().get(1).explanation()).contains("expired on 2030-06-30");
    }
  }

  @Test
  void aWaiverWithoutAModelCoversOnlyTheChampion() {
    Results results =
        suite(
                "gate: [{metric: auc, model: each, red-below: 0.8}]\n"
                    + "waivers: [{metric: auc, reason: Known, owner: Credit risk, expires: 2999-01-01}]")
            .run();
    assertThat(results.checks())
        .extracting(Check::status)
        .containsExactly(Status.WAIVED, Status.RED, Status.RED);
  }

  @Test
  void aWaiverNeedsAnOwner() {
    assertThatThrownBy(() -> suite("waivers: [{metric: auc, reason: Known, expires: 2999-01-01}]"))
        .hasMessageContaining(
            "waivers[1].owner: this is missing. A waiver needs a reason, an owner and an expiry date.");
  }
}
