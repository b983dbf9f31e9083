package dev.assay.reports.chapters.quality;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.DiscriminationMetrics.UNSCORED_SHARE;
import static dev.assay.catalogue.QualityMetrics.COLUMN_MAXIMUM;
import static dev.assay.catalogue.QualityMetrics.COLUMN_MEDIAN;
import static dev.assay.catalogue.QualityMetrics.COLUMN_MINIMUM;
import static dev.assay.catalogue.QualityMetrics.CONSTANT_COLUMNS;
import static dev.assay.catalogue.QualityMetrics.EXTREME_SHARE;
import static dev.assay.catalogue.QualityMetrics.MISSING_SHARE;
import static dev.assay.catalogue.QualityMetrics.PANEL_GAPS;
import static dev.assay.catalogue.QualityMetrics.REPEATED_ROWS;
import static dev.assay.catalogue.QualityMetrics.ROWS_AFTER_DEFAULT;
import static dev.assay.catalogue.QualityMetrics.UNKNOWN_OUTCOME_SHARE;
import static dev.assay.catalogue.QualityMetrics.UNSCORED_DEFAULT_RATE;
import static dev.assay.catalogue.QualityMetrics.UNSCORED_DEFAULT_RATE_RATIO;
import static dev.assay.catalogue.QualityMetrics.UNSCORED_DEFAULT_SHARE;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.GridChart;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Missing and extreme values, unscored obligors, and rows that should not be there. */
final class DataQualitySection {

  /** A heat map shows the worst this many variables. */
  private static final int MAPPED = 20;

  private DataQualitySection() {}

  static Section of(ResultsLookup look) {
    List<String> variables = look.values(Coordinate.VARIABLE, MISSING_SHARE, Address.NONE);
    Section section = Section.of("quality", "Data quality");
    if (!variables.isEmpty()) {
      section.text(summary(look, variables));
    }
    section
        .findings(
            look.findings(
                Address.NONE,
                "unscored-riskier",
                "repeated-rows",
                "rows-after-default",
                "panel-gaps",
                "constant-column"))
        .add(rows(look));
    ReportTable profile =
        look.by(
            "Variables used",
            Coordinate.VARIABLE,
            Address.NONE,
            column(MISSING_SHARE, "Missing"),
            column(EXTREME_SHARE, "Extreme"),
            column(COLUMN_MINIMUM, "Smallest"),
            column(COLUMN_MEDIAN, "Median"),
            column(COLUMN_MAXIMUM, "Largest"));
    (variables.size() > MAPPED ? section.detail("All " + variables.size() + " variables") : section)
        .add(profile);
    section.add(unscored(look));
    breakdown(look, section, "Missing values", MISSING_SHARE, variables);
    breakdown(look, section, "Extreme values", EXTREME_SHARE, variables);
    return section;
  }

  private static String summary(ResultsLookup look, List<String> variables) {
    List<String> gappy = worstFirst(look, MISSING_SHARE, variables);
    String used = "The run uses " + Plurals.of(variables.size(), "variable");
    if (gappy.isEmpty()) {
      return used + ", with no missing values.";
    }
    return used
        + ", "
        + gappy.size()
        + " with missing values. The most often missing is "
        + gappy.get(0)
        + ", at "
        + look.text(MISSING_SHARE, Address.NONE.variable(gappy.get(0)))
        + ".";
  }

  /** The variables for which the share is above zero. */
  private static List<String> worstFirst(
      ResultsLookup look, Metric metric, List<String> variables) {
    return variables.stream()
        .filter(name -> look.number(metric, Address.NONE.variable(name)) > 0)
        .sorted(
            Comparator.comparingDouble(name -> -look.number(metric, Address.NONE.variable(name))))
        .toList();
  }

  private static ReportTable rows(ResultsLookup look) {
    ReportTable table = ReportTable.of("Rows and columns", "Check", "Found");
    for (Metric metric :
        List.of(
            UNKNOWN_OUTCOME_SHARE,
            REPEATED_ROWS,
            PANEL_GAPS,
            ROWS_AFTER_DEFAULT,
            CONSTANT_COLUMNS)) {
      if (look.has(metric, Address.NONE)) {
        table.row(Words.heading(metric), look.cell(metric, Address.NONE));
      }
    }
    return table;
  }

  private static ReportTable unscored(ResultsLookup look) {
    ReportTable table =
        ReportTable.of(
            "Observations that a model cannot score",
            "Sample",
            "Share of observations",
            "Share of defaults",
            "Their default rate",
            "Scored default rate",
            "Ratio");
    for (String model : look.models()) {
      table.group(model);
      for (String sample : look.samples()) {
        Address at = Address.model(model).sample(sample);
        if (look.has(UNSCORED_DEFAULT_RATE, at)) {
          table.row(
              sample,
              look.cells(
                  at,
                  UNSCORED_SHARE,
                  UNSCORED_DEFAULT_SHARE,
                  UNSCORED_DEFAULT_RATE,
                  DEFAULT_RATE,
                  UNSCORED_DEFAULT_RATE_RATIO));
        }
      }
    }
    return table;
  }

  private static void breakdown(
      ResultsLookup look, Section section, String title, Metric metric, List<String> variables) {
    List<String> worst = worstFirst(look, metric, variables);
    if (worst.isEmpty()) {
      return;
    }
    Section part = section.aside(title + " by sample and period");
    if (look.samples().size() > 1) {
      List<String> columns = new ArrayList<>(List.of("Variable"));
      columns.addAll(look.samples());
      ReportTable table = ReportTable.of(title + " by sample", columns);
      for (String name : worst) {
        table.row(
            name,
            look.samples().stream()
                .map(sample -> look.cell(metric, Address.NONE.variable(name).sample(sample)))
                .toList());
      }
      part.add(table);
    }
    List<String> mapped = worst.subList(0, Math.min(MAPPED, worst.size()));
    List<String> periods =
        look.values(Coordinate.PERIOD, metric, Address.NONE.variable(mapped.get(0)));
    if (periods.size() > 1) {
      part.add(
          GridChart.heat(
                  title + " by period",
                  Axis.categories("Variable", mapped),
                  Axis.categories("Period", periods),
                  (row, column) -> look.cell(metric, Address.NONE.variable(row).period(column)))
              .wide()
              .caption(
                  "A darker cell is a larger share. A dark column suggests an error in that period's data."));
    }
  }
}
