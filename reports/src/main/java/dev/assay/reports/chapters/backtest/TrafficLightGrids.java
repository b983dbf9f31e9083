package dev.assay.reports.chapters.backtest;

import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHT;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHTS_P;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Decimals;
import dev.assay.harness.results.Address;
import dev.assay.reports.chapters.calibration.BinomialVariant;
import dev.assay.reports.chapters.calibration.PeriodSeries;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.GridChart;
import dev.assay.reports.document.ResultsLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;

/** Grids of one model's grades by period. */
record TrafficLightGrids(ResultsLookup look, String model, PeriodSeries timeline) {

  /** Coloured by the p-value of the test that the suite relies on. */
  GridChart byTest() {
    BinomialVariant test = BinomialVariant.of(look);
    double small = look.level(test.p());
    double verySmall = look.judgements().strictLevel(test.p());
    return grid(
            "Traffic lights by grade and period",
            test.p(),
            List.of(
                "p from " + Decimals.exact(small),
                "p under " + Decimals.exact(small),
                "p under " + Decimals.exact(verySmall)),
            p -> p < verySmall ? 2 : p < small ? 1 : 0)
        .caption(
            "The "
                + test.words()
                + " test of each cell, not adjusted for multiple testing. Even with correct"
                + " PDs, a few cells are not green by chance. A column of such cells shows a"
                + " bad period. A row of them shows a grade whose PD is too low."
                + timeline.sources());
  }

  /** Coloured as in BCBS Working Paper 14. */
  GridChart byColour() {
    return grid(
            "The four colours of Working Paper 14",
            TRAFFIC_LIGHT,
            List.of("green", "yellow", "orange", "red"),
            colour -> (int) colour)
        .caption(
            "Correct PDs give green 50% of the time, yellow 30%, orange 15% and red 5%, if defaults"
                + " are independent and not rare. The traffic-lights test counts these colours."
                + timeline.sources())
        .about(Address.model(model), TRAFFIC_LIGHT, TRAFFIC_LIGHTS_P);
  }

  private GridChart grid(
      String title, Metric metric, List<String> names, DoubleToIntFunction light) {
    List<String> rows = new ArrayList<>(look.grades(model));
    String whole = rows.contains("All") ? "All grades" : "All";
    rows.add(whole);
    return GridChart.lights(
            title,
            Axis.categories("Grade", rows),
            timeline.axis(),
            names,
            (grade, period) -> {
              Address at = timeline.at(period);
              double value = look.number(metric, grade.equals(whole) ? at : at.grade(grade));
              return Double.isNaN(value) ? -1 : light.applyAsInt(value);
            })
        .wide();
  }
}
