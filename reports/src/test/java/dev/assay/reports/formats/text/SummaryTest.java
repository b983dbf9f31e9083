package dev.assay.reports.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.reports.Made;
import dev.assay.reports.Reports;
import dev.assay.reports.Runs;
import dev.assay.reports.chapters.summary.VerdictReasons;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.StatementList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static String conclusion(Made made) {
    return VerdictSummary.statements(ResultsLookup.of(made.results())).stream()
        .map(StatementList.Item::text)
        .collect(Collectors.joining(" "));
  }

  private static Results crowded() {
    Made made = new Made();
    for (int at = 0; at < 30; at++) {
      String name = "a-model-with-a-very-long-name-".repeat(3) + at;
      made.model(name, 0.6).check("auc", Made.at(name), 0.6, Status.RED, 0.7);
      made.check("binomial.p", Made.at(name), 0.02, Status.AMBER, 0.05);
      made.warning("kind-" + at % 3, Address.model(name), at + " *warns* at length. ".repeat(90));
    }
    return made.failed("broken", "x separates the outcomes").results();
  }

  @Test
  void aChampionThatRanksWellAndFailsOnItsPdsIsSaidToDoBoth() {
    assertThat(conclusion(Made.typical()))
        .contains("logit, ranks well out of time: its AUC is 0.889, against 0.793 for z.")
        .contains("fails because the PDs are too low")
        .contains("logit expects a default rate of 0.61%, and 0.93% was observed");
  }

  @Test
  void aFaultOnAnotherSampleIsNotLaidOnTheMainOne() {
    Made made = new Made().model("m", 0.8);
    made.check("auc", Address.model("m").sample("in-sample"), 0.65, Status.AMBER, 0.7);
    assertThat(conclusion(made)).endsWith("the model ranks defaulters poorly (in-sample).");
  }

  @Test
  void aHighAucWhoseIntervalReachesUnderTheLimitIsNotRankingWell() {
    Made made = new Made().model("m", 0.8).check("auc", Made.at("m"), 0.8, Status.GREEN, 0.7);
    made.measure("auc.lower", Made.at("m"), Value.of(0.55))
        .measure("auc.upper", Made.at("m"), Value.of(1));
    assertThat(conclusion(made))
        .isEqualTo("Model m has an AUC of 0.800 out of time (95% interval 0.550 to 1.000).");
  }

  @Test
  void aPassOnThePdsSaysWhatTheTestCouldHaveFound() {
    Made made =
        new Made().model("m", 0.8).check("binomial.p", Made.at("m"), 0.3, Status.GREEN, 0.01);
    made.measure("binomial.detectable", Made.at("m"), Value.of(6.315));
    assertThat(conclusion(made)).endsWith("The calibration test passes.");
    made.measure("significance-level", Address.NONE, Value.of(0.01));
    assertThat(conclusion(made))
        .contains("0.93% was observed", "only if the true PDs are at least 6.3 times");
  }

  @Test
  void aModelJudgedOnItsOwnDevelopmentRowsIsSaidToBe() {
    String suite =
        "format: 1\nname: s\ndata: {file: panel.csv, default: default}\nmodels: [{name: m, type: ";
    assertThat(Reports.summary(Runs.run(suite + "logit, inputs: [x]}]", 100)))
        .contains("There is no hold-out sample");
    assertThat(Reports.summary(Runs.run(suite + "column, pd: pd}]", 100)))
        .doesNotContain("There is no hold-out sample");
  }

  @Test
  void passingALaxLimitIsNotRankingWell() {
    Made made = new Made().model("m", 0.55).check("auc", Made.at("m"), 0.55, Status.GREEN, 0.5);
    assertThat(conclusion(made)).isEqualTo("Model m has an AUC of 0.550 out of time.");
  }

  @Test
  void aFailedChampionIsNamedWithItsReasonAndNoChallengerTakesItsPlace() {
    Made made = new Made().failed("main", "x separates the outcomes").model("other", 0.9);
    assertThat(conclusion(made)).isEqualTo("Model main could not be fitted, which fails the gate.");
    assertThat(Reports.summary(made.results()))
        .contains("could not be fitted: x separates the outcomes.");
  }

  @Test
  void aValueJustPastItsLimitGetsTheDigitsThatShowIt() {
    Made made = new Made().model("m", 0.69996).check("auc", Made.at("m"), 0.69996, Status.RED, 0.7);
    assertThat(Reports.summary(made.results())).contains("0.69996").doesNotContain("0.700");
  }

  @Test
  void checksOfOneKindOnSeveralGradesAreOneReason() {
    Made made = new Made().model("m", 0.8);
    made.check("binomial.p", Made.at("m").grade("1"), 0.001, Status.RED, 0.01);
    made.check("binomial.p", Made.at("m").grade("2"), 0.002, Status.RED, 0.01);
    assertThat(VerdictReasons.against(made.results()))
        .map(StatementList.Item::text)
        .singleElement()
        .asString()
        .contains("is red for grades 1 and 2: the PDs are too low");
  }

  @Test
  void aCrowdedRunFitsOneScreenAndCountsWhatItLeavesOut() {
    String summary = Reports.summary(crowded());
    int rows = summary.lines().mapToInt(line -> Math.max(1, (line.length() + 99) / 100)).sum();
    assertThat(rows).isLessThanOrEqualTo(ConsoleSummary.ROWS);
    Matcher rest = Pattern.compile("and (\\d+) more failed checks").matcher(summary);
    assertThat(rest.find()).isTrue();
    long shown = summary.lines().filter(line -> line.startsWith("red ")).count();
    assertThat(shown + Integer.parseInt(rest.group(1))).isEqualTo(30);
    assertThat(summary).contains("\nfailed   Model broken", "\nred ", "\namber ", "\nwarning ");
  }

  @Test
  void aCrowdedRunFitsACommentOnAPullRequest() {
    assertThat(MarkdownSummary.of(crowded(), false))
        .hasSizeLessThan(30_000)
        .contains("And 19 more in the report.");
  }

  @Test
  void markdownShowsWaiversBeforeTheModelsAndTheBaselineBesideTheValue() {
    Made made = Made.typical().change("logit", 0.95, 0.8891);
    made.check("psi", Made.at("logit"), 0.3, Status.WAIVED, 0.5);
    assertThat(MarkdownSummary.of(made.results(), false))
        .containsSubsequence(
            "| ◇ in force | Recalibration is under way | Credit risk | 2099-06-30 |",
            "| logit (champion) |",
            "| auc, absolute change (logit, out-of-time) | 0.950 | 0.889 | red below -0.01 | ✖ red |");
  }

  @Test
  void markdownLeavesNoMarkupLinkOrMentionInAUsersText() {
    assertThat(MarkdownSummary.text("<b>[a](b)|`c`*d*\n# e"))
        .isEqualTo("&lt;b&gt;\\[a\\](b)\\|\\`c\\`\\*d\\* \\#&#8288; e");
    assertThat(MarkdownSummary.text("@team https://example.invalid")).doesNotContain("@t", "://");
    assertThat(MarkdownSummary.text("1. one")).isEqualTo("1\\. one");
    assertThat(MarkdownSummary.text("-0.5")).isEqualTo("-0.5");
  }

  @Test
  void aNameCannotSendCodesToTheTerminal() {
    Results results = new Made().model("a\u001b[2Jb\rc", 0.8).results();
    assertThat(Reports.summary(results)).contains("a [2Jb c").doesNotContain("\u001b", "\r");
  }
}
