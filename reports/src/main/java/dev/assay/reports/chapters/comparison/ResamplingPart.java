package dev.assay.reports.chapters.comparison;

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
        "Each model is fitted afresh on the past, selection included, and tested on the next period.");
    folds(
        chapter,
        look,
        "k-fold",
        Coordinate.SEGMENT,
        "Cross-validation by obligor",
        "The development sample's obligors are dealt into folds. Each model is fitted afresh without"
            + " one fold, selection included, and tested on it.");
    if (look.has("auc.bootstrap.se")) {
      Section section = chapter.sub("Bootstrap by obligor");
      section.text(
          "DeLong's interval takes every row to be independent. These intervals redraw whole obligors,"
              + " so they allow for one obligor standing in several periods.");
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
                        "Gap to champion",
                        "Gap, lower",
                        "Gap, upper"),
                    look,
                    sample,
                    List.of(
                        "auc",
                        "auc.se",
                        "auc.bootstrap.se",
                        "auc.bootstrap.lower",
                        "auc.bootstrap.upper"),
                    List.of(
                        "auc.difference",
                        "auc.difference.bootstrap.lower",
                        "auc.difference.bootstrap.upper")));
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
    if (!look.has("folds", champion)) {
      return;
    }
    Section section = chapter.sub(title).text(how);
    section.findings(look.findings(Address.NONE.sample(method), "fold-not-fitted"));
    section.add(
        againstChampion(
            ReportTable.of(
                title, "Model", "Folds", "Mean AUC", "Spread", "Mean gap to champion", "Folds won"),
            look,
            method,
            List.of("folds", "auc.mean", "auc.sd"),
            List.of("auc.difference.mean", "folds-won")));
    List<String> folds = look.values(along, "auc", champion);
    String axis = along == Coordinate.PERIOD ? "Period tested" : "Fold tested";
    List<String> labels = folds.stream().map(fold -> fold.replace("fold=", "")).toList();
    Plot plot =
        Plot.of("AUC in each test", Axis.categories(axis, labels), Axis.of("AUC", Unit.INDEX));
    for (String model : look.models()) {
      plot.line(model, look.numbers("auc", Address.model(model).sample(method), along, folds));
    }
    section.add(
        plot.wide()
            .caption("A lead that holds in nearly every test is harder to put down to luck.")
            .about(champion, "auc.mean"));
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
                  "observations=Observations",
                  "defaults=Defaults",
                  "unscored=Unscored",
                  "auc",
                  "auc.se=s.e.",
                  "mean-pd=Mean PD",
                  "default-rate=Default rate"))
          .add(
              look.by(
                  "Stability of the coefficients of " + model,
                  Coordinate.VARIABLE,
                  at,
                  "coefficient.kept-share=Kept in",
                  "coefficient.mean=Mean",
                  "coefficient.sd=Spread",
                  "coefficient.min=Lowest",
                  "coefficient.max=Highest"));
    }
  }

  private static ReportTable againstChampion(
      ReportTable table, ResultsLookup look, String sample, List<String> own, List<String> paired) {
    for (String model : look.models()) {
      Address at = Address.model(model).sample(sample);
      List<Cell> cells = new ArrayList<>(look.cells(at, own.toArray(String[]::new)));
      cells.addAll(look.cells(at.against(look.champion()), paired.toArray(String[]::new)));
      table.row(model, cells);
    }
    return table;
  }
}
