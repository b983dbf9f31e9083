package dev.assay.reports.chapters.capital;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.Suite;
import dev.assay.reports.chart.BridgeChart;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.*;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CapitalSectionsTest {
  private static final String BOOK = "pd,low,ead,n,d\n0.01,0.005,100,1000,0\n0.02,0.01,1,1000,90\n";
  private static final String TWO =
      "[{name: m, type: column, pd: pd}, {name: n, type: column, pd: low}]";

  @TempDir Path folder;

  private List<Section> sections(String models, String rest) throws IOException {
    Files.writeString(folder.resolve("book.csv"), BOOK);
    String suite = "format: 1\ndata: {file: book.csv, count: n, default: d}\nmodels: %s\n%s\n";
    return CapitalSections.of(Suite.parse(suite.formatted(models, rest), folder).run());
  }

  private static List<String> cells(Section section) {
    return section.all(ReportTable.class).flatMap(ReportTable::cells).map(Cell::text).toList();
  }

  @Test
  void aSuiteWithoutCapitalHasNoChapter() throws IOException {
    assertThat(sections(TWO, "")).isEmpty();
  }

  @Test
  void theChapterGivesFiguresChartsAndParameters() throws IOException {
    Section section =
        sections(TWO, "capital: {regimes: [basel3, basel1], ead: ead, unit: 1000, scaling: 1}")
            .get(0);
    assertThat(section.all(Paragraph.class).findFirst().orElseThrow().text())
        .contains("2,000 exposures", "8,080 on the standardised approach", "units of EUR 1,000.");
    assertThat(cells(section)).contains("2: material", "PDs × 2", "1 (set by the suite)", "0.0005");
    assertThat(section.all(ReportTable.class).flatMap(table -> table.notes().stream()))
        .anyMatch(note -> note.contains("the floor is 72.5% of standardised RWA"));
    assertThat(section.all(BridgeChart.class)).hasSize(1);
    assertThat(section.all(Plot.class).map(Plot::title))
        .contains(
            "Capital by approach under basel1",
            "The portfolio on the risk-weight curve: basel3, foundation");
  }

  @Test
  void aFallInCapitalAfterAFailedBacktestIsExplained() throws IOException {
    Section section = sections(TWO, "capital: {regimes: [basel3], ead: ead}").get(0);
    assertThat(section.all(Paragraph.class).map(Paragraph::text))
        .anyMatch(
            text ->
                text.contains("less capital")
                    && text.contains("This does not show that the PDs are correct"));
  }

  @Test
  void aModelWithoutPdsShowsWhyItHasNoIrbFigures() throws IOException {
    String ranker = "[{name: m, type: column, score: pd, riskier: higher}]";
    Section section = sections(ranker, "capital: {regimes: [basel3], ead: ead}").get(0);
    assertThat(section.all(ReportTable.class).flatMap(table -> table.reasons().stream()))
        .containsOnly("the model ranks but gives no PDs");
  }
}
