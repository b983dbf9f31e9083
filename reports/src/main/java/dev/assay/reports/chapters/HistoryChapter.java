package dev.assay.reports.chapters;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.CapitalMetrics.RWA;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_UPPER;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.chapters.summary.JudgedScope;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Each run's champion on its own main sample, from the earliest run to this one. */
final class HistoryChapter {
  private final List<String> labels;
  private final List<ResultsLookup> runs;

  private HistoryChapter(ResultsLookup now, List<EarlierRun> history) {
    labels = Stream.concat(history.stream().map(EarlierRun::label), Stream.of("This run")).toList();
    runs =
        Stream.concat(history.stream().map(run -> ResultsLookup.of(run.results())), Stream.of(now))
            .toList();
  }

  static Section of(ResultsLookup now, List<EarlierRun> history) {
    Section chapter = Section.of("history", "History");
    if (history.isEmpty()) {
      return chapter;
    }
    HistoryChapter past = new HistoryChapter(now, history);
    OpenPoints points = new OpenPoints(history, now.results());
    return chapter
        .text(points.sentence())
        .add(past.table())
        .add(past.ranking())
        .add(past.level())
        .add(points.table());
  }

  private ReportTable table() {
    List<String> columns = new ArrayList<>(List.of("Measure"));
    columns.addAll(labels);
    ReportTable table = ReportTable.of("The champion from run to run", columns);
    table.row(
        "Verdict",
        each(
            run ->
                Cell.text(run.results().verdict().key())
                    .marked(VerdictSummary.status(run.results()))));
    table.row("Champion", each(run -> Cell.text(run.champion())));
    table.row("Sample", each(run -> Cell.text(where(main(run)))));
    add(table, "Observations", each(run -> run.cell(OBSERVATIONS, main(run))));
    add(table, "Defaults", each(run -> run.cell(DEFAULTS, main(run))));
    runs.stream()
        .flatMap(run -> HeadlineFigures.columns(run).stream())
        .map(HistoryChapter::heading)
        .distinct()
        .forEach(heading -> add(table, heading, each(run -> headline(run, heading))));
    return table;
  }

  private static String where(Address at) {
    return at.get(Coordinate.SAMPLE)
        + (at.has(Coordinate.PERIOD) ? ", " + at.get(Coordinate.PERIOD) : "");
  }

  /** RWA under one regime is never set in a row with RWA under another. */
  private static String heading(HeadlineFigures.Column column) {
    return column.metric().equals(RWA) ? "RWA, " + CheckText.where(column.at()) : column.heading();
  }

  private static Cell headline(ResultsLookup run, String heading) {
    Optional<HeadlineFigures.Column> found =
        HeadlineFigures.columns(run).stream()
            .filter(each -> heading(each).equals(heading))
            .findFirst();
    return found.map(each -> run.cell(each.metric(), each.of(run.champion()))).orElse(Cell.BLANK);
  }

  private static void add(ReportTable table, String label, List<Cell> cells) {
    if (!cells.stream().allMatch(Cell::isBlank)) {
      table.row(label, cells);
    }
  }

  private List<Cell> each(Function<ResultsLookup, Cell> cell) {
    return runs.stream().map(cell).toList();
  }

  private static Address main(ResultsLookup run) {
    return JudgedScope.shown(run).get(0);
  }

  private double[] numbers(Metric metric) {
    return runs.stream().mapToDouble(run -> run.number(metric, main(run))).toArray();
  }

  private Plot ranking() {
    return Plot.of(
            "Ranking from run to run", Axis.categories("Run", labels), Axis.of("AUC", Unit.INDEX))
        .line("AUC, with its 95% interval", numbers(AUC))
        .errorBars(numbers(AUC_LOWER), numbers(AUC_UPPER));
  }

  private Plot level() {
    return Plot.of(
            "PD and default rate from run to run",
            Axis.categories("Run", labels),
            Axis.of("Share of observations", Unit.RATE).including(0))
        .line("Mean PD", numbers(MEAN_PD))
        .line("Default rate", numbers(DEFAULT_RATE));
  }
}
