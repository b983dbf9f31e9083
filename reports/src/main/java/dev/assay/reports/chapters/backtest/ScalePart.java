package dev.assay.reports.chapters.backtest;

import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_AGGREGATED;
import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_DROP_P;
import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_INITIAL;
import static dev.assay.catalogue.BacktestMetrics.DISTINCTNESS_P;
import static dev.assay.catalogue.BacktestMetrics.GRADES;
import static dev.assay.catalogue.BacktestMetrics.GRADES_USED;
import static dev.assay.catalogue.BacktestMetrics.HOMOGENEITY_HOLM_P;
import static dev.assay.catalogue.BacktestMetrics.HOMOGENEITY_P;
import static dev.assay.catalogue.BacktestMetrics.INVERSIONS;
import static dev.assay.catalogue.BacktestMetrics.MONOTONICITY_HOLM_P;
import static dev.assay.catalogue.BacktestMetrics.MONOTONICITY_P;
import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_INDEX;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_INDEX;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_P;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI_P;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_MIX;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_MIX_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_MIX_P;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_PSI;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_PSI_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_PSI_P;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chapters.calibration.SampleTitles;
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
            GRADES,
            GRADES_USED,
            INVERSIONS,
            MONOTONICITY_HOLM_P,
            AUC_GRADES,
            AUC_GRADES_AGGREGATED,
            AUC_GRADES_INITIAL,
            AUC_GRADES_DROP_P));
    Section detail = part.detail("The rating scale by grade and period");
    detail.add(
        look.byGrade(
            SampleTitles.on("Each grade compared with the next better grade", look.mainSample()),
            main,
            column(DEFAULT_RATE),
            column(DISTINCTNESS_P, "Distinct, p"),
            column(MONOTONICITY_P, "Inverted, p")));
    List<String> segmentations = look.values(Coordinate.VARIABLE, HOMOGENEITY_HOLM_P, main);
    for (String name : segmentations) {
      detail.add(
          look.byGrade(
              SampleTitles.on("Homogeneity across " + name, look.mainSample()),
              main.variable(name),
              column(HOMOGENEITY_P, "Within the grade, p"),
              column(HOMOGENEITY_HOLM_P, "Any grade, p")));
    }
    detail.add(
        look.by(
            SampleTitles.on("The ECB's tests by period", look.mainSample()),
            Coordinate.PERIOD,
            main,
            column(JEFFREYS_P, "Jeffreys p"),
            column(AUC_GRADES),
            column(AUC_GRADES_DROP_P, "Drop in AUC, p"),
            column(CONCENTRATION_INDEX, "Concentration"),
            column(CONCENTRATION_P, "Concentration, p"),
            column(CONCENTRATION_EXPOSURE_INDEX, "By exposure")));
  }

  void representativeness(Section part) {
    Address at = Address.model(model);
    for (String period : look.values(Coordinate.PERIOD, REPRESENTATIVENESS_PSI, at)) {
      ReportTable table =
          ReportTable.of(
              "The current portfolio (" + period + ") against the earlier development sample",
              "Compared on",
              "Index",
              "Critical value",
              "p-value");
      Address book = at.period(period);
      table.row(
          "Grades",
          look.cells(
              book,
              REPRESENTATIVENESS_PSI,
              REPRESENTATIVENESS_PSI_LIMIT,
              REPRESENTATIVENESS_PSI_P));
      table.group("Inputs");
      look.values(Coordinate.VARIABLE, REPRESENTATIVENESS_CSI, book)
          .forEach(
              input ->
                  table.row(
                      input,
                      look.cells(
                          book.variable(input),
                          REPRESENTATIVENESS_CSI,
                          REPRESENTATIVENESS_CSI_LIMIT,
                          REPRESENTATIVENESS_CSI_P)));
      table.group("Segments");
      Address mix = Address.NONE.period(period);
      look.values(Coordinate.VARIABLE, REPRESENTATIVENESS_MIX, mix)
          .forEach(
              name ->
                  table.row(
                      name,
                      look.cells(
                          mix.variable(name),
                          REPRESENTATIVENESS_MIX,
                          REPRESENTATIVENESS_MIX_LIMIT,
                          REPRESENTATIVENESS_MIX_P)));
      part.add(table);
    }
  }
}
