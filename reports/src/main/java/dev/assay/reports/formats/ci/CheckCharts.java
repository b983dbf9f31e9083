package dev.assay.reports.formats.ci;

import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Value;
import dev.assay.reports.chapters.Report;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.ForestPlot;
import dev.assay.reports.document.Figure;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The picture for each check: the report's chart of its measure, or else its value and limits. */
public final class CheckCharts {
  private final List<Figure> figures;

  CheckCharts(Report report) {
    figures =
        report.chapters().stream()
            .flatMap(chapter -> chapter.all(Figure.class))
            .filter(figure -> !figure.metrics().isEmpty())
            .toList();
  }

  public static CheckCharts of(Results results) {
    return new CheckCharts(Report.of(results, List.of()));
  }

  /** A complete SVG document; none if the check has no value and the report no chart for it. */
  public Optional<String> svg(Check check) {
    return figure(check).map(Figure::svg);
  }

  Optional<Figure> figure(Check check) {
    return figures.stream()
        .filter(figure -> check.rule().change() == null)
        .filter(figure -> figure.metrics().contains(CheckText.metric(check)))
        .filter(figure -> ResultsLookup.isWithin(check.address(), figure.address()))
        .max(Comparator.comparingInt(figure -> figure.address().coordinates().size()))
        .or(() -> Optional.of(gauge(check)).filter(figure -> !figure.isEmpty()));
  }

  private static Figure gauge(Check check) {
    ForestPlot chart =
        ForestPlot.of(
            CheckText.name(check),
            Axis.of(Words.heading(CheckText.metric(check)), CheckText.metric(check).unit()));
    Value baseline = check.baseline();
    if (baseline != null && baseline.isDefined()) {
      chart.row(
          "Baseline: " + CheckText.baseline(check).text(),
          baseline.number(),
          Double.NaN,
          Double.NaN);
    }
    if (check.value().isDefined()) {
      chart.row(
          "Value: " + CheckText.value(check).text(),
          check.value().number(),
          Double.NaN,
          Double.NaN);
    }
    for (Rule.Limit limit : check.rule().limits()) {
      String name = limit.status().key() + " " + CheckText.limit(check.rule(), limit);
      Rule.Change change = check.rule().change();
      if (change == null) {
        chart.reference(name, limit.bound());
      } else if (baseline != null && baseline.isDefined()) {
        double unit = change == Rule.Change.RELATIVE ? Math.abs(baseline.number()) : 1;
        chart.reference(name + " (change)", baseline.number() + unit * limit.bound());
      }
    }
    return chart;
  }
}
