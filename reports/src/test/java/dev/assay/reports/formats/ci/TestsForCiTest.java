package dev.assay.reports.formats.ci;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.Format;
import dev.assay.reports.Made;
import dev.assay.reports.OutputRequest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestsForCiTest {
  @Test
  void redUnknownAndFailedFitsFailAndNothingElseDoes() {
    Made made = new Made().model("m", 0.8).failed("bad", "it is separated");
    for (Status status : Status.values()) {
      made.check("binomial.p", Made.at("m").grade(status.key()), 0.5, status, 0.01);
    }
    List<TestCase> tests = TestCase.of(made.results());
    assertThat(tests.stream().filter(TestCase::fails).map(TestCase::name))
        .containsExactly(
            "fit (bad)",
            "binomial.p (m, out-of-time, grade red)",
            "binomial.p (m, out-of-time, grade unknown)");
    assertThat(JunitXml.of(made.results(), tests))
        .contains("tests=\"6\" failures=\"3\" errors=\"0\" skipped=\"1\"")
        .containsPattern("<skipped message=\"[^\"]*Credit risk until 2099-06-30: Recalibration");
  }

  @Test
  void aGateThatFailsOnAmberSaysSoToCi(@TempDir Path folder) {
    Results amber =
        new Made().model("m", 0.65).check("auc", Made.at("m"), 0.65, Status.AMBER, 0.7).results();
    OutputRequest.of(amber)
        .formats(List.of(Format.JUNIT, Format.MARKDOWN))
        .failOnAmber(true)
        .writeTo(folder);
    assertThat(folder.resolve("junit.xml")).content().contains("failures=\"1\"");
    assertThat(folder.resolve("summary.md")).content().contains("The gate fails all the same");
  }

  @Test
  void twoRulesOnOneMeasureAreTwoTests() {
    Made made = Made.typical().check("auc", Made.at("logit"), 0.8891, Status.GREEN, 0.8);
    assertThat(TestCase.of(made.results())).map(TestCase::name).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void aCheckGetsTheChartOfItsOwnModelOrElseItsValueAgainstItsLimits() {
    Results results =
        Made.typical()
            .check("auc", Made.at("z"), 0.7934, Status.GREEN, 0.7)
            .change("logit", 0.95, 0.8891)
            .results();
    CheckCharts charts = CheckCharts.of(results);
    List<Check> checks = results.checks();
    assertThat(charts.svg(checks.get(0)).orElseThrow())
        .contains("<title>ROC curve of logit</title>");
    assertThat(charts.svg(checks.get(2)).orElseThrow()).contains("Value: 0.793", "red below 0.7");
    assertThat(charts.svg(checks.get(3)).orElseThrow()).contains("Baseline: 0.950", "Value: 0.889");
  }
}
