package dev.assay.reports.chapters.backtest;

import static dev.assay.catalogue.BacktestMetrics.CUSTOMERS_AFTER_EXCLUSIONS;
import static dev.assay.catalogue.BacktestMetrics.CUSTOMERS_BEFORE_EXCLUSIONS;
import static dev.assay.catalogue.BacktestMetrics.ORIGINAL_EXPOSURE;
import static dev.assay.catalogue.BacktestMetrics.OUTDATED;
import static dev.assay.catalogue.BacktestMetrics.OUTDATED_DEFAULTS;
import static dev.assay.catalogue.BacktestMetrics.OUTDATED_MEAN_PD;
import static dev.assay.catalogue.BacktestMetrics.OUTDATED_SHARE;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_AFTER;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_BEFORE;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_GAIN;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_GAIN_P;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_BY_NOTCHES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_DOWNGRADES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_HARM_P;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_MEAN_NOTCHES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_MOST_NOTCHES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_UPGRADES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDE_SHARE;
import static dev.assay.catalogue.BacktestMetrics.PROCESS_DEFICIENCY;
import static dev.assay.catalogue.BacktestMetrics.PROCESS_DEFICIENCY_DEFAULTS;
import static dev.assay.catalogue.BacktestMetrics.PROCESS_DEFICIENCY_SHARE;
import static dev.assay.catalogue.BacktestMetrics.TECHNICAL_DEFAULTS;
import static dev.assay.catalogue.BacktestMetrics.TECHNICAL_DEFAULT_SHARE;
import static dev.assay.catalogue.BacktestMetrics.TRANSFERRED;
import static dev.assay.catalogue.BacktestMetrics.TRANSFERRED_DEFAULTS;
import static dev.assay.catalogue.BacktestMetrics.TRANSFERRED_MEAN_PD;
import static dev.assay.catalogue.BacktestMetrics.TRANSFERRED_SHARE;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chapters.calibration.SampleTitles;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** The rating process: overrides, exclusions and technical defaults. */
record ProcessPart(ResultsLookup look) {

  void overrides(Section chapter) {
    for (String model : look.models()) {
      Address at = Address.model(model);
      Address main = at.sample(look.mainSample());
      if (!look.has(OVERRIDES, main)) {
        continue;
      }
      Section part = chapter.sub("Overrides of model " + model).text(conclusion(main));
      List<String> moves =
          look.values(Coordinate.VARIABLE, OVERRIDES_BY_NOTCHES, main).stream()
              .filter(notches -> !notches.equals("0"))
              .toList();
      part.add(
          Plot.of(
                  SampleTitles.on("How far grades were moved", look.mainSample()),
                  Axis.categories("Grades moved; + is a downgrade", moves),
                  Axis.of("Observations", Unit.COUNT).including(0))
              .bars("", look.numbers(OVERRIDES_BY_NOTCHES, main, Coordinate.VARIABLE, moves))
              .caption(
                  "If most overrides go in one direction, the model may be biased in the other.")
              .about(main, OVERRIDE_SHARE, OVERRIDES_HARM_P));
      part.add(
          look.bySample(
              "Overrides and their effect",
              at,
              OVERRIDES,
              OVERRIDE_SHARE,
              OVERRIDES_UPGRADES,
              OVERRIDES_DOWNGRADES,
              OVERRIDES_MEAN_NOTCHES,
              OVERRIDES_MOST_NOTCHES,
              OVERRIDES_AUC_BEFORE,
              OVERRIDES_AUC_AFTER,
              OVERRIDES_AUC_GAIN,
              OVERRIDES_AUC_GAIN_P,
              OVERRIDES_HARM_P));
      part.aside("Overrides by period")
          .add(
              look.by(
                  SampleTitles.on("Overrides by period", look.mainSample()),
                  Coordinate.PERIOD,
                  main,
                  column(OVERRIDES, "Overrides"),
                  column(OVERRIDE_SHARE, "Share"),
                  column(OVERRIDES_UPGRADES, "Up"),
                  column(OVERRIDES_DOWNGRADES, "Down")));
    }
  }

  private String conclusion(Address at) {
    String count = "Overrides changed " + look.text(OVERRIDE_SHARE, at) + " of the grades";
    double p = look.number(OVERRIDES_AUC_GAIN_P, at);
    if (Double.isNaN(p)) {
      return count + ".";
    }
    String effect =
        !look.isSignificant(OVERRIDES_AUC_GAIN_P, at) && !look.isSignificant(OVERRIDES_HARM_P, at)
            ? "made no significant difference to"
            : look.number(OVERRIDES_AUC_GAIN, at) > 0 ? "improved" : "worsened";
    return count
        + " and "
        + effect
        + " the ranking: the AUC went from "
        + look.text(OVERRIDES_AUC_BEFORE, at)
        + " to "
        + look.text(OVERRIDES_AUC_AFTER, at)
        + " (p-value "
        + look.text(OVERRIDES_AUC_GAIN_P, at)
        + ").";
  }

  void exclusions(Section chapter) {
    Section part = chapter.sub("Exclusions and technical defaults");
    ReportTable table =
        ReportTable.of(
            "Left out of the backtest", "Reason", "Observations", "Share", "Defaults", "Mean PD");
    exclusion(
        table, "Outdated ratings", OUTDATED, OUTDATED_SHARE, OUTDATED_DEFAULTS, OUTDATED_MEAN_PD);
    exclusion(
        table,
        "Transferred ratings",
        TRANSFERRED,
        TRANSFERRED_SHARE,
        TRANSFERRED_DEFAULTS,
        TRANSFERRED_MEAN_PD);
    exclusion(
        table,
        "Process deficiencies",
        PROCESS_DEFICIENCY,
        PROCESS_DEFICIENCY_SHARE,
        PROCESS_DEFICIENCY_DEFAULTS);
    if (look.has(CUSTOMERS_BEFORE_EXCLUSIONS)) {
      table.total("Before exclusions (M)", look.cells(Address.NONE, CUSTOMERS_BEFORE_EXCLUSIONS));
      table.total("After exclusions (N)", look.cells(Address.NONE, CUSTOMERS_AFTER_EXCLUSIONS));
    }
    part.add(table);
    part.add(
        look.bySample(
            "Kept in the backtest", Address.NONE, TECHNICAL_DEFAULTS, TECHNICAL_DEFAULT_SHARE));
    part.aside("Exclusions and technical defaults by period")
        .add(
            look.by(
                "Shares left out, by period",
                Coordinate.PERIOD,
                Address.NONE,
                column(OUTDATED_SHARE, "Outdated"),
                column(TRANSFERRED_SHARE, "Transferred"),
                column(PROCESS_DEFICIENCY_SHARE, "Process deficiencies"),
                column(OUTDATED_MEAN_PD, "Mean PD, outdated"),
                column(TRANSFERRED_MEAN_PD, "Mean PD, transferred")))
        .add(
            look.by(
                SampleTitles.on("Technical defaults by period", look.mainSample()),
                Coordinate.PERIOD,
                Address.NONE.sample(look.mainSample()),
                column(TECHNICAL_DEFAULTS),
                column(TECHNICAL_DEFAULT_SHARE)));
    exposures(chapter);
  }

  private void exclusion(ReportTable table, String label, Metric... metrics) {
    if (look.has(metrics[0])) {
      table.row(label, look.cells(Address.NONE, metrics));
    }
  }

  /** The champion's grades as the ECB asks for them, pooled and in the latest period. */
  private void exposures(Section chapter) {
    Address main = Address.model(look.champion()).sample(look.mainSample());
    if (!look.has(ORIGINAL_EXPOSURE, main)) {
      return;
    }
    Section part = chapter.sub("Exposure by grade");
    part.add(exposures(SampleTitles.on("Grades and their exposure", look.mainSample()), main));
    List<String> periods = look.values(Coordinate.PERIOD, ORIGINAL_EXPOSURE, main);
    if (periods.size() > 1) {
      String latest = periods.get(periods.size() - 1);
      part.add(exposures("Grades and their exposure in " + latest, main.period(latest)));
    }
  }

  private ReportTable exposures(String title, Address at) {
    return look.byGrade(
        title,
        at,
        column(MEAN_PD),
        column(OBSERVATIONS, "Observations"),
        column(DEFAULTS),
        column(JEFFREYS_P, "Jeffreys p"),
        column(ORIGINAL_EXPOSURE, "Exposure"));
  }
}
