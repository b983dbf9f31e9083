package dev.assay.reports.chapters.backtest;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chapters.calibration.SampleTitles;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** One model's rating scale, and how well its development sample stands for today's book. */
record ScalePart(ResultsLookup look, String model) {
  void scale(Section part) {
    Address at = Address.model(model);
    Address main = at.sample(look.mainSample());
    part.add(
        look.bySample(
            "The rating scale",
            at,
            "grades",
            "grades.used",
            "inversions",
            "monotonicity.holm.p",
            "auc.grades",
            "auc.grades.aggregated",
            "auc.grades.initial",
            "auc.grades.drop.p"));
    Section detail = part.detail("The rating scale by grade and period");
    detail.add(
        look.byGrade(
            SampleTitles.on("Each grade against the next safer one", look.mainSample()),
            main,
            "default-rate",
            "distinctness.p=Distinct, p",
            "monotonicity.p=Inverted, p"));
    List<String> segmentations = look.values(Coordinate.VARIABLE, "homogeneity.holm.p", main);
    for (String name : segmentations) {
      detail.add(
          look.byGrade(
              SampleTitles.on("Homogeneity across " + name, look.mainSample()),
              main.variable(name),
              "homogeneity.p=Within the grade, p",
              "homogeneity.holm.p=Any grade, p"));
    }
    detail.add(
        look.by(
            SampleTitles.on("The ECB's tests by period", look.mainSample()),
            Coordinate.PERIOD,
            main,
            "jeffreys.p=Jeffreys p",
            "auc.grades",
            "auc.grades.drop.p=Drop in AUC, p",
            "concentration.index=Concentration",
            "concentration.p=Concentration, p",
            "concentration.exposure.index=By exposure"));
  }

  void representativeness(Section part) {
    Address at = Address.model(model);
    for (String period : look.values(Coordinate.PERIOD, "representativeness.psi", at)) {
      ReportTable table =
          ReportTable.of(
              "Today's book (" + period + ") against the earlier development rows",
              "Compared on",
              "Index",
              "Limit of chance",
              "p-value");
      Address book = at.period(period);
      table.row("Grades", cells("psi", book));
      table.group("Inputs");
      look.values(Coordinate.VARIABLE, "representativeness.csi", book)
          .forEach(input -> table.row(input, cells("csi", book.variable(input))));
      table.group("Segments");
      Address mix = Address.NONE.period(period);
      look.values(Coordinate.VARIABLE, "representativeness.mix", mix)
          .forEach(name -> table.row(name, cells("mix", mix.variable(name))));
      part.add(table);
    }
  }

  private List<Cell> cells(String kind, Address at) {
    String metric = "representativeness." + kind;
    return look.cells(at, metric, metric + ".limit", metric + ".p");
  }
}
