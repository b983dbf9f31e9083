package dev.assay.reports.chapters.backtest;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chapters.calibration.SampleTitles;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** The rating process: overrides, exclusions and technical defaults. */
record ProcessPart(ResultsLookup look) {
  private static final List<String> EXCLUSIONS =
      List.of("outdated", "transferred", "process-deficiency");
  private static final List<String> LABELS =
      List.of("Outdated ratings", "Transferred ratings", "Process deficiencies");

  void overrides(Section chapter) {
    for (String model : look.models()) {
      Address at = Address.model(model);
      Address main = at.sample(look.mainSample());
      if (!look.has("overrides", main)) {
        continue;
      }
      Section part = chapter.sub("Overrides of model " + model).text(conclusion(main));
      List<String> moves =
          look.values(Coordinate.VARIABLE, "overrides.by-notches", main).stream()
              .filter(notches -> !notches.equals("0"))
              .toList();
      part.add(
          Plot.of(
                  SampleTitles.on("How far grades were moved", look.mainSample()),
                  Axis.categories("Grades moved; + is a downgrade", moves),
                  Axis.of("Observations", Unit.COUNT).including(0))
              .bars("", look.numbers("overrides.by-notches", main, Coordinate.VARIABLE, moves))
              .caption("Moves that lean one way suggest that the model is biased the other way.")
              .about(main, "override-share", "overrides.harm.p"));
      part.add(
          look.bySample(
              "Overrides and their effect",
              at,
              "overrides",
              "override-share",
              "overrides.upgrades",
              "overrides.downgrades",
              "overrides.mean-notches",
              "overrides.most-notches",
              "overrides.auc.before",
              "overrides.auc.after",
              "overrides.auc.gain",
              "overrides.auc.gain.p",
              "overrides.harm.p"));
      part.aside("Overrides by period")
          .add(
              look.by(
                  SampleTitles.on("Overrides by period", look.mainSample()),
                  Coordinate.PERIOD,
                  main,
                  "overrides=Overrides",
                  "override-share=Share",
                  "overrides.upgrades=Up",
                  "overrides.downgrades=Down"));
    }
  }

  private String conclusion(Address at) {
    String count = "Overrides changed " + look.text("override-share", at) + " of the grades";
    double p = look.number("overrides.auc.gain.p", at);
    if (Double.isNaN(p)) {
      return count + ".";
    }
    String effect =
        !look.judgements().isSignificant("overrides.auc.gain.p", at)
                && !look.judgements().isSignificant("overrides.harm.p", at)
            ? "made no clear difference to"
            : look.number("overrides.auc.gain", at) > 0 ? "improved" : "worsened";
    return count
        + " and "
        + effect
        + " the ranking: the AUC went from "
        + look.text("overrides.auc.before", at)
        + " to "
        + look.text("overrides.auc.after", at)
        + " (p-value "
        + look.text("overrides.auc.gain.p", at)
        + ").";
  }

  void exclusions(Section chapter) {
    Section part = chapter.sub("Exclusions and technical defaults");
    ReportTable table =
        ReportTable.of(
            "Left out of the backtest", "Reason", "Observations", "Share", "Defaults", "Mean PD");
    for (int i = 0; i < EXCLUSIONS.size(); i++) {
      String reason = EXCLUSIONS.get(i);
      List<Cell> cells =
          look.cells(
              Address.NONE, reason, reason + "-share", reason + ".defaults", reason + ".mean-pd");
      if (look.has(reason)) {
        table.row(LABELS.get(i), cells);
      }
    }
    if (look.has("customers.before-exclusions")) {
      table.total("Before exclusions (M)", look.cells(Address.NONE, "customers.before-exclusions"));
      table.total("After exclusions (N)", look.cells(Address.NONE, "customers.after-exclusions"));
    }
    part.add(table);
    part.add(
        look.bySample(
            "Kept in the backtest", Address.NONE, "technical-defaults", "technical-default-share"));
    part.aside("Exclusions and technical defaults by period")
        .add(
            look.by(
                "Shares left out, by period",
                Coordinate.PERIOD,
                Address.NONE,
                "outdated-share=Outdated",
                "transferred-share=Transferred",
                "process-deficiency-share=Process deficiencies",
                "outdated.mean-pd=Mean PD, outdated",
                "transferred.mean-pd=Mean PD, transferred"))
        .add(
            look.by(
                SampleTitles.on("Technical defaults by period", look.mainSample()),
                Coordinate.PERIOD,
                Address.NONE.sample(look.mainSample()),
                "technical-defaults",
                "technical-default-share"));
    exposures(chapter);
  }

  /** The champion's grades as the ECB asks for them, pooled and in the latest period. */
  private void exposures(Section chapter) {
    Address main = Address.model(look.champion()).sample(look.mainSample());
    if (!look.has("original-exposure", main)) {
      return;
    }
    Section part = chapter.sub("Exposure by grade");
    part.add(exposures(SampleTitles.on("Grades and their exposure", look.mainSample()), main));
    List<String> periods = look.values(Coordinate.PERIOD, "original-exposure", main);
    if (periods.size() > 1) {
      String latest = periods.get(periods.size() - 1);
      part.add(exposures("Grades and their exposure in " + latest, main.period(latest)));
    }
  }

  private ReportTable exposures(String title, Address at) {
    return look.byGrade(
        title,
        at,
        "mean-pd",
        "observations=Observations",
        "defaults",
        "jeffreys.p=Jeffreys p",
        "original-exposure=Exposure");
  }
}
