package dev.assay.reports.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Verdict;
import dev.assay.reports.Format;
import dev.assay.reports.Reports;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fixture was written by Assay 0.1.0 from a made-up table of counts. Never change it. */
class FormatOneTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1/results.json");

  @Test
  void aResultsFileOfFormatOneLoadsWhole() {
    Results results = Reports.read(FIXTURE);
    assertThat(results.verdict()).isEqualTo(Verdict.RED);
    // Grades of 1,000 and 500 with 10 and 40 defaults: (40 * 990 + (10 * 990 + 40 * 460) / 2) / (50
    // * 1450).
    assertThat(results.value("auc", Address.model("bank").sample("all")))
        .isCloseTo(53_750.0 / 72_500, within(1e-12));
    assertThat(results.checks())
        .map(Check::status)
        .contains(Status.WAIVED, Status.GREEN, Status.RED);
    assertThat(results.checks()).anyMatch(check -> check.baseline() != null);
    assertThat(results.outline().models()).anyMatch(model -> model.failure() != null);
    assertThat(results.evidence().curves()).isNotEmpty();
    assertThat(results.evidence().listings()).isNotEmpty();
  }

  @Test
  void itCanBeReportedAndIsWrittenBackByteForByte(@TempDir Path folder) {
    Reports.write(Reports.read(FIXTURE), folder, Format.JUNIT, Format.MARKDOWN, Format.ALLURE);
    assertThat(folder.resolve("results.json")).hasSameBinaryContentAs(FIXTURE);
    assertThat(folder.resolve("report.html")).content().contains("Waivers", "0.741");
  }
}
