package dev.assay.reports.formats.html;

import dev.assay.catalogue.Metric;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives each metric its line on how to read it, once in a chapter. */
final class MetricReadings {
  private static final int MOST_COLUMNS_BESIDE = 4;

  private final Set<Metric> given;

  MetricReadings() {
    this(Set.of());
  }

  private MetricReadings(Set<Metric> given) {
    this.given = new HashSet<>(given);
  }

  /** For a folded part: what is given there may never be seen, so it does not count outside. */
  MetricReadings copy() {
    return new MetricReadings(given);
  }

  /** A line for each row, if the table is narrow and each row is one metric; otherwise none. */
  List<String> beside(ReportTable table) {
    if (table.columns().size() > MOST_COLUMNS_BESIDE) {
      return List.of();
    }
    List<List<Metric>> rows = table.rows().stream().map(row -> Cell.metrics(row.cells())).toList();
    List<Metric> metrics = table.metrics();
    boolean oneEach =
        rows.stream().allMatch(row -> row.size() <= 1)
            && rows.stream().filter(row -> row.size() == 1).count() == metrics.size();
    if (!oneEach || metrics.size() < 2 || !given.addAll(metrics)) {
      return List.of();
    }
    return rows.stream().map(row -> row.isEmpty() ? "" : row.get(0).reading()).toList();
  }

  /** The lines that have not been given yet. */
  List<StatementList.Item> under(ReportTable table) {
    List<Metric> all = table.metrics();
    List<Metric> fresh =
        all.stream().filter(metric -> !metric.reading().isEmpty() && given.add(metric)).toList();
    if (fresh.isEmpty()) {
      return List.of();
    }
    List<List<Metric>> columns =
        IntStream.range(0, table.columns().size())
            .mapToObj(at -> Cell.metrics(table.column(at)))
            .toList();
    return fresh.stream()
        .sorted(Comparator.comparing(metric -> columnsOf(columns, metric).get(0)))
        .map(
            metric ->
                new StatementList.Item(
                    (all.size() > 1 ? name(table, columns, metric) : Words.heading(metric)) + ".",
                    metric.reading(),
                    null))
        .toList();
  }

  /** The heading that the reader has just seen, where a column is all one metric. */
  private static String name(ReportTable table, List<List<Metric>> columns, Metric metric) {
    List<Integer> found = columnsOf(columns, metric);
    boolean own = found.size() == 1 && columns.get(found.get(0)).size() == 1;
    return own ? table.columns().get(found.get(0)) : Words.heading(metric);
  }

  /** Where a metric stands, given those of each column. */
  private static List<Integer> columnsOf(List<List<Metric>> columns, Metric metric) {
    return IntStream.range(0, columns.size())
        .filter(at -> columns.get(at).contains(metric))
        .boxed()
        .toList();
  }
}
