package dev.assay.reports.chapters.quality;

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
  private static final String MISSING = "missing-share";
  private static final String EXTREME = "extreme-share";

  /** A heat map shows the worst this many variables. */
  private static final int MAPPED = 20;

  private DataQualitySection() {}

  static Section of(ResultsLookup look) {
    List<String> variables = look.values(Coordinate.VARIABLE, MISSING, Address.NONE);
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
            MISSING + "=Missing",
            EXTREME + "=Extreme",
            "column.minimum=Smallest",
            "column.median=Median",
            "column.maximum=Largest");
    (variables.size() > MAPPED ? section.detail("All " + variables.size() + " variables") : section)
        .add(profile);
    section.add(unscored(look));
    breakdown(look, section, "Missing values", MISSING, variables);
    breakdown(look, section, "Extreme values", EXTREME, variables);
    return section;
  }

  private static String summary(ResultsLookup look, List<String> variables) {
    List<String> gappy = worstFirst(look, MISSING, variables);
    String used = "The run uses " + Words.count(variables.size(), "variable");
    if (gappy.isEmpty()) {
      return used + ", with no missing values.";
    }
    return used
        + ", "
        + gappy.size()
        + " with missing values. The most often missing is "
        + gappy.get(0)
        + ", at "
        + look.text(MISSING, Address.NONE.variable(gappy.get(0)))
        + ".";
  }

  /** The variables for which the share is above zero. */
  private static List<String> worstFirst(
      ResultsLookup look, String metric, List<String> variables) {
    return variables.stream()
        .filter(name -> look.number(metric, Address.NONE.variable(name)) > 0)
        .sorted(
            Comparator.comparingDouble(name -> -look.number(metric, Address.NONE.variable(name))))
        .toList();
  }

  private static ReportTable rows(ResultsLookup look) {
    ReportTable table = ReportTable.of("Rows and columns", "Check", "Found");
    for (String metric :
        List.of(
            "unknown-outcome-share",
            "repeated-rows",
            "panel-gaps",
            "rows-after-default",
            "constant-columns")) {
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
        if (look.has("unscored.default-rate", at)) {
          table.row(
              sample,
              look.cells(
                  at,
                  "unscored-share",
                  "unscored.default-share",
                  "unscored.default-rate",
                  "default-rate",
                  "unscored.default-rate.ratio"));
        }
      }
    }
    return table;
  }

  private static void breakdown(
      ResultsLookup look, Section section, String title, String metric, List<String> variables) {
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
                  "Darker is more. A stripe down one period points to a fault in that period's extract."));
    }
  }
}
