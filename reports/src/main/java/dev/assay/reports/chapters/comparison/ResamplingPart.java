package dev.assay.reports.chapters.comparison;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.ComparisonMetrics.AUC_BOOTSTRAP_LOWER;
import static dev.assay.catalogue.ComparisonMetrics.AUC_BOOTSTRAP_SE;
import static dev.assay.catalogue.ComparisonMetrics.AUC_BOOTSTRAP_UPPER;
import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_BOOTSTRAP_LOWER;
import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_BOOTSTRAP_UPPER;
import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_MEAN;
import static dev.assay.catalogue.ComparisonMetrics.AUC_MEAN;
import static dev.assay.catalogue.ComparisonMetrics.AUC_SD;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_KEPT_SHARE;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_MAX;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_MEAN;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_MIN;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_SD;
import static dev.assay.catalogue.ComparisonMetrics.FOLDS;
import static dev.assay.catalogue.ComparisonMetrics.FOLDS_WON;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_SE;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.catalogue.DiscriminationMetrics.UNSCORED;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;

/** Walk-forward validation, k-fold cross-validation and the bootstrap. */
final class ResamplingPart {
  private ResamplingPart() {}

  static void addTo(Section chapter, ResultsLookup look) {
    folds(
        chapter,
        look,
        "walk-forward",
        Coordinate.PERIOD,
        "Walk-forward validation",
        "Each model is refitted on the earlier periods, including the selection of"
            + " inputs, and tested on the next period.");
    folds(
        chapter,
        look,
        "k-fold",
        Coordinate.SEGMENT,
        "Cross-validation by obligor",
        "The development sample's obligors are split into folds. Each model is"
            + " refitted without one fold, including the selection of inputs, and tested on"
            + " that fold.");
    if (look.has(AUC_BOOTSTRAP_SE)) {
      Section section = chapter.sub("Bootstrap by obligor");
      section.text(
          "DeLong's interval assumes that all observations are independent. These"
              + " intervals resample whole obligors, so they allow for an obligor that"
              + " appears in several periods.");
      for (String sample : look.samples()) {
        (sample.equals(look.mainSample()) ? section : section.aside("The bootstrap on " + sample))
            .add(
                againstChampion(
                    ReportTable.of(
                        "Bootstrap intervals, " + sample,
                        "Model",
                        "AUC",
                        "DeLong s.e.",
                        "Bootstrap s.e.",
                        "Lower 95%",
                        "Upper 95%",
                        "AUC minus champion's",
                        "Difference, lower",
                        "Difference, upper"),
                    look,
                    sample,
                    List.of(
                        AUC, AUC_SE, AUC_BOOTSTRAP_SE, AUC_BOOTSTRAP_LOWER, AUC_BOOTSTRAP_UPPER),
                    List.of(
                        AUC_DIFFERENCE,
                        AUC_DIFFERENCE_BOOTSTRAP_LOWER,
                        AUC_DIFFERENCE_BOOTSTRAP_UPPER)));
      }
    }
  }

  private static void folds(
      Section chapter,
      ResultsLookup look,
      String method,
      Coordinate along,
      String title,
      String how) {
    Address champion = Address.model(look.champion()).sample(method);
    if (!look.has(FOLDS, champion)) {
      return;
    }
    Section section = chapter.sub(title).text(how);
    section.findings(look.findings(Address.NONE.sample(method), "fold-not-fitted"));
    section.add(
        againstChampion(
            ReportTable.of(
                title,
                "Model",
                "Folds",
                "Mean AUC",
                "Std deviation",
                "Mean AUC minus champion's",
                "Folds won"),
            look,
            method,
            List.of(FOLDS, AUC_MEAN, AUC_SD),
            List.of(AUC_DIFFERENCE_MEAN, FOLDS_WON)));
    List<String> folds = look.values(along, AUC, champion);
    String axis = along == Coordinate.PERIOD ? "Period tested" : "Fold tested";
    List<String> labels = folds.stream().map(fold -> fold.replace("fold=", "")).toList();
    Plot plot =
        Plot.of("AUC in each test", Axis.categories(axis, labels), Axis.of("AUC", Unit.INDEX));
    for (String model : look.models()) {
      plot.line(model, look.numbers(AUC, Address.model(model).sample(method), along, folds));
    }
    section.add(
        plot.wide()
            .caption("A lead that holds in nearly every test is unlikely to be due to chance.")
            .about(champion, AUC_MEAN));
    for (String model : look.models()) {
      Address at = Address.model(model).sample(method);
      (model.equals(look.champion())
              ? section.detail(model + " in each test")
              : section.aside(model + " in each test"))
          .add(
              look.by(
                  "Tests of " + model,
                  along,
                  at,
                  column(OBSERVATIONS, "Observations"),
                  column(DEFAULTS, "Defaults"),
                  column(UNSCORED, "Unscored"),
                  column(AUC),
                  column(AUC_SE, "s.e."),
                  column(MEAN_PD, "Mean PD"),
                  column(DEFAULT_RATE, "Default rate")))
          .add(
              look.by(
                  "Stability of the coefficients of " + model,
                  Coordinate.VARIABLE,
                  at,
                  column(COEFFICIENT_KEPT_SHARE, "Kept in"),
                  column(COEFFICIENT_MEAN, "Mean"),
                  column(COEFFICIENT_SD, "Std deviation"),
                  column(COEFFICIENT_MIN, "Lowest"),
                  column(COEFFICIENT_MAX, "Highest")));
    }
  }

  private static ReportTable againstChampion(
      ReportTable table, ResultsLookup look, String sample, List<Metric> own, List<Metric> paired) {
    for (String model : look.models()) {
      Address at = Address.model(model).sample(sample);
      List<Cell> cells = new ArrayList<>(look.cells(at, own.toArray(Metric[]::new)));
      cells.addAll(look.cells(at.against(look.champion()), paired.toArray(Metric[]::new)));
      table.row(model, cells);
    }
    return table;
  }
}
