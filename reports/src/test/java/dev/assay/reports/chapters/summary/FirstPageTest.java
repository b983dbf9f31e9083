package dev.assay.reports.chapters.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import dev.assay.reports.Reports;
import dev.assay.reports.chapters.Report;
import dev.assay.reports.chapters.calibration.CalibrationSections;
import dev.assay.reports.document.Paragraph;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.formats.text.MarkdownSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the console, summary.md and the report's first page say of whole runs. */
class FirstPageTest {
  private static final String LAX = "gate: [{metric: auc, red-below: 0.5}]\n";

  @TempDir Path folder;

  /** Four grades in two years, with the expected defaults times a factor for each year. */
  private Results run(String rest, double first, double second) throws IOException {
    StringBuilder csv = new StringBuilder("year,grade,pd,n,d\n");
    for (int year = 0; year < 2; year++) {
      for (double pd : new double[] {0.002, 0.01, 0.04, 0.16}) {
        csv.append(
            (2023 + year)
                + ","
                + pd
                + ","
                + pd
                + ",1000,"
                + Math.round(1000 * pd * (year == 0 ? first : second))
                + "\n");
      }
    }
    Files.writeString(folder.resolve("data.csv"), csv);
    return Suite.parse(
            "format: 1\ndata: {file: data.csv, count: n, default: d, period: year}\n"
                + "models: [{name: m, type: column, pd: pd, grade: grade}]\n"
                + rest,
            folder)
        .run();
  }

  private static String text(Section section) {
    return Stream.concat(
            section.all(Paragraph.class).map(Paragraph::text),
            section
                .all(StatementList.class)
                .flatMap(items -> items.items().stream())
                .map(StatementList.Item::text))
        .collect(Collectors.joining("\n"));
  }

  private static List<String> firstPages(Results results) {
    Report report = Report.of(results, List.of());
    String page =
        VerdictSummary.heading(results)
            + report.conclusion().stream()
                .map(StatementList.Item::text)
                .collect(Collectors.joining("\n"))
            + text(report.opening());
    return List.of(Reports.summary(results), MarkdownSummary.of(results, false), page);
  }

  private static String calibration(Results results) {
    return text(CalibrationSections.of(results).get(0));
  }

  @Test
  void eachSaysWhatTheVerdictRestsOnInObligorsOfACountTable() throws IOException {
    assertThat(firstPages(run("", 1, 1)))
        .allSatisfy(
            page ->
                assertThat(page)
                    .contains(
                        "every check passes",
                        "is based on 8,000 observations with 424 defaults, out of 8,000 observations"));
  }

  @Test
  void aFailureOutsideTheRulesIsOnEachAndTheHeadingIsNoAllClear() throws IOException {
    assertThat(firstPages(run(LAX, 0.6, 1.4)))
        .allSatisfy(
            page ->
                assertThat(page)
                    .contains(
                        "1 fault was found outside its rules", "(period 2024), the PDs are too low")
                    .doesNotContain("every check passes"));
  }

  @Test
  void pdsThatAreTooHighAreNotSaidToPass() throws IOException {
    assertThat(firstPages(run("", 0.2, 0.2)))
        .allSatisfy(
            page ->
                assertThat(page)
                    .contains("too high")
                    .doesNotContain("The calibration test passes"));
  }

  @Test
  void theFiguresAreThoseOfThePeriodThatWasJudged() throws IOException {
    assertThat(Reports.summary(run("gate: ecb", 0.5, 1.5)))
        .contains(
            "The main figures, in 2024",
            "7.95%",
            "is based on 4,000 observations with 318 defaults in 2024")
        .contains("In 2024, m expects a default rate of 5.30%, and 7.95% was observed");
  }

  /** 464 defaults against 424 expected have a binomial p-value of 0.026 in SciPy. */
  @Test
  void theChapterReadsAPValueAsTheGateDoes() throws IOException {
    Results lenient = run("gate: [{metric: binomial.p, red-below: 0.001}]", 1.095, 1.095);
    assertThat(Reports.summary(lenient)).contains("The calibration test passes");
    assertThat(calibration(lenient))
        .contains("not significant (binomial test, p-value 0.026)")
        .doesNotContain("PDs are too low (");
    assertThat(calibration(run("", 1.095, 1.095)))
        .contains("Its PDs are too low (binomial test, p-value 0.026)");
  }
}
