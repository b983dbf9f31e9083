package dev.assay.reports.chapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Value;
import dev.assay.reports.Made;
import dev.assay.reports.Runs;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.Figure;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.Section;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FurtherMeasuresTest {
  private static List<ReportTable> further(Made made, String chapterId) {
    return Report.of(made.results(), List.of()).chapters().stream()
        .filter(chapter -> chapter.id().equals(chapterId))
        .flatMap(chapter -> chapter.blocks().stream())
        .filter(Section.class::isInstance)
        .map(Section.class::cast)
        .filter(part -> part.kind() == Section.Kind.ASIDE)
        .flatMap(part -> part.all(ReportTable.class))
        .filter(table -> table.title().startsWith("Further measures"))
        .toList();
  }

  private static List<String> texts(ReportTable table) {
    return table.cells().map(Cell::text).toList();
  }

  @Test
  void aMetricThatNoChapterNamesIsFoldedIntoTheChapterOfItsSubject() {
    Made made =
        Made.typical()
            .measure("auc.grades.se", Made.at("z"), Value.undefined("no defaults"))
            .measure("auc.grades.se", Made.at("logit"), Value.of(0.125));
    assertThat(further(made, "discrimination"))
        .singleElement()
        .satisfies(
            table -> {
              assertThat(table.title()).isEqualTo("Further measures by model and sample");
              assertThat(texts(table))
                  .containsExactly("logit", "out-of-time", "0.125", "z", "out-of-time", "n/a");
              assertThat(table.reasons()).containsExactly("no defaults");
            });
    assertThat(further(made, "further")).isEmpty();
  }

  @Test
  void aMetricThatAChapterShowsIsNotRepeated() {
    assertThat(further(Made.typical(), "discrimination")).isEmpty();
  }

  @Test
  void aMetricOfAnotherReleaseGoesIntoAChapterOfItsOwn() {
    Made made = Made.typical().measure("novelty", Address.NONE, Value.of(1.234));
    assertThat(further(made, "further"))
        .singleElement()
        .satisfies(
            table -> {
              assertThat(table.columns()).containsExactly("Scope", "Novelty");
              assertThat(texts(table)).containsExactly("The whole run", "1.234");
            });
  }

  @Test
  void manyMeasuresGiveFewTablesOfFewRows() {
    Made made = Made.typical().measure("novelty", Made.at("logit"), Value.of(1));
    for (int grade = 0; grade < 300; grade++) {
      Address at = Made.at("logit").grade("g" + grade);
      made.measure("novelty", at.period("2024"), Value.of(grade))
          .measure("novelty", at, Value.of(grade));
    }
    List<ReportTable> tables = further(made, "further");
    assertThat(tables).extracting(table -> table.rows().size()).containsExactly(1, 30);
    assertThat(tables.get(1).notes())
        .containsExactly("These are the first 30 of 300 rows. All are in measures.csv.");
  }

  @Test
  void everyMetricOfARealRunIsShown() {
    Set<String> shown = new HashSet<>();
    for (Section chapter : Report.of(Runs.full(), List.of()).chapters()) {
      Stream.concat(
              chapter.all(ReportTable.class).map(ReportTable::metrics),
              chapter.all(Figure.class).map(Figure::printedMetrics))
          .flatMap(List::stream)
          .forEach(metric -> shown.add(metric.name()));
    }
    assertThat(Runs.full().measures().stream().map(Measure::metric).distinct())
        .hasSizeGreaterThan(100)
        .isSubsetOf(shown);
  }
}
