package dev.assay.reports.chapters;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.Figure;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tables of the metrics that were measured but that no chapter lays out, so that a new statistic is
 * reported without a change here. Each table holds metrics that share their coordinates.
 */
final class FurtherMeasures {
  private static final int MOST_ROWS = 30;
  private static final int MOST_COLUMNS = 6;

  /** A metric may be measured by many sets of coordinates. This many of the smallest are shown. */
  private static final int MOST_BREAKDOWNS = 2;

  private static final String TITLE = "Further measures";

  /** The id of a subject's chapter, where it is not the subject's own name. */
  private static final Map<String, String> CHAPTER_IDS =
      Map.of("modelling", "models", "screening", "screen");

  private FurtherMeasures() {}

  /**
   * Adds a folded part to each chapter whose subject has such metrics.
   *
   * @return a chapter for those whose subject has none
   */
  static Section addTo(List<Section> chapters, ResultsLookup look) {
    Set<Metric> shown = new HashSet<>();
    Map<String, Section> byId = new HashMap<>();
    for (Section chapter : chapters) {
      chapter.all(ReportTable.class).forEach(table -> shown.addAll(table.metrics()));
      chapter.all(Figure.class).forEach(figure -> shown.addAll(figure.printedMetrics()));
      if (!chapter.isEmpty()) {
        byId.put(chapter.id(), chapter);
      }
    }
    Section rest = Section.of("further", TITLE);
    look.results().measures().stream()
        .map(Measure::metric)
        .distinct()
        .map(Words::metric)
        .filter(metric -> !shown.contains(metric))
        .collect(
            Collectors.groupingBy(
                metric ->
                    byId.getOrDefault(
                        CHAPTER_IDS.getOrDefault(metric.subject(), metric.subject()), rest),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (chapter, metrics) ->
                chapter
                    .aside(chapter.equals(rest) ? "Measures that have no chapter" : TITLE)
                    .addAll(tables(metrics, look)));
    return rest;
  }

  private static List<ReportTable> tables(List<Metric> metrics, ResultsLookup look) {
    Map<Set<Coordinate>, List<Metric>> byBreakdown = new LinkedHashMap<>();
    for (Metric metric : metrics) {
      look.measures(metric).stream()
          .map(measure -> measure.address().coordinates().keySet())
          .distinct()
          .sorted(Comparator.comparingInt(Set::size))
          .limit(MOST_BREAKDOWNS)
          .forEach(by -> byBreakdown.computeIfAbsent(by, key -> new ArrayList<>()).add(metric));
    }
    List<ReportTable> tables = new ArrayList<>();
    byBreakdown.forEach(
        (by, alike) -> {
          for (int from = 0; from < alike.size(); from += MOST_COLUMNS) {
            tables.add(
                table(by, alike.subList(from, Math.min(alike.size(), from + MOST_COLUMNS)), look));
          }
        });
    return tables;
  }

  private static String noun(Coordinate coordinate) {
    return switch (coordinate) {
      case AGAINST -> "other model";
      case TO -> "destination";
      default -> coordinate.key();
    };
  }

  /** The champion's rows come first, and those of the main sample first among them. */
  private static ReportTable table(Set<Coordinate> by, List<Metric> metrics, ResultsLookup look) {
    String main = look.mainSample();
    List<Address> rows =
        metrics.stream()
            .flatMap(metric -> look.measures(metric).stream())
            .map(Measure::address)
            .filter(at -> at.coordinates().keySet().equals(by))
            .distinct()
            .sorted(
                Comparator.comparing(
                        (Address at) -> !look.champion().equals(at.get(Coordinate.MODEL)))
                    .thenComparing(at -> !main.equals(at.get(Coordinate.SAMPLE))))
            .toList();
    List<String> keys = by.stream().map(FurtherMeasures::noun).toList();
    List<String> headings =
        new ArrayList<>(
            by.isEmpty() ? List.of("Scope") : keys.stream().map(Words::capital).toList());
    metrics.forEach(metric -> headings.add(Words.heading(metric)));
    ReportTable table =
        ReportTable.of(
            TITLE + (by.isEmpty() ? " of the whole run" : " by " + Plurals.list(keys)), headings);
    for (Address at : rows.subList(0, Math.min(MOST_ROWS, rows.size()))) {
      Stream<String> labels =
          by.isEmpty() ? Stream.of("The whole run") : at.coordinates().values().stream();
      table.row(
          Stream.concat(
                  labels.map(Cell::text), metrics.stream().map(metric -> look.cell(metric, at)))
              .toList());
    }
    return rows.size() <= MOST_ROWS
        ? table
        : table.note(
            "These are the first %s of %s. All are in measures.csv."
                .formatted(Plurals.of(MOST_ROWS), Plurals.of(rows.size(), "row")));
  }
}
