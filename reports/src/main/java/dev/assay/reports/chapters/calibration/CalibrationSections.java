package dev.assay.reports.chapters.calibration;

import static dev.assay.catalogue.BacktestMetrics.PREDICTED_RATE_LOWER;
import static dev.assay.catalogue.BacktestMetrics.PREDICTED_RATE_UPPER;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_HOLM_P;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.BRIER;
import static dev.assay.catalogue.CalibrationMetrics.BRIER_RELIABILITY;
import static dev.assay.catalogue.CalibrationMetrics.BRIER_RESOLUTION;
import static dev.assay.catalogue.CalibrationMetrics.BRIER_UNCERTAINTY;
import static dev.assay.catalogue.CalibrationMetrics.BRIER_WITHIN_GRADES;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_INTERCEPT;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_INTERCEPT_GRADES;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_INTERCEPT_GRADES_SE;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_INTERCEPT_SE;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_SLOPE;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_SLOPE_GRADES;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_SLOPE_GRADES_SE;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_SLOPE_SE;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.EXPECTED_DEFAULTS;
import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW;
import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW_DF;
import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW_P;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.CalibrationMetrics.SPIEGELHALTER_P;
import static dev.assay.catalogue.CalibrationMetrics.SPIEGELHALTER_Z;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** The report's sections on calibration. */
public final class CalibrationSections {
  private final ResultsLookup look;
  private final BinomialVariant test;

  private CalibrationSections(ResultsLookup look) {
    this.look = look;
    this.test = BinomialVariant.of(look);
  }

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    return look.has(DEFAULT_RATE) ? List.of(new CalibrationSections(look).chapter()) : List.of();
  }

  private Section chapter() {
    Section chapter = Section.of("calibration", "Calibration");
    String conclusion = CalibrationConclusion.of(look, look.champion(), look.mainSample());
    if (!conclusion.isEmpty()) {
      chapter.text(conclusion);
    }
    if (look.models().size() > 1) {
      chapter.add(
          look.byModel(
              SampleTitles.on("The models' PDs", look.mainSample()),
              Address.NONE.sample(look.mainSample()),
              column(MEAN_PD),
              column(DEFAULT_RATE),
              test.pColumn(),
              column(JEFFREYS_P, "Jeffreys p"),
              column(HOSMER_LEMESHOW_P, "Hosmer-Lemeshow p"),
              column(BRIER),
              column(CALIBRATION_SLOPE, "Slope")));
    }
    look.eachModel(chapter, this::model);
    return chapter;
  }

  private void model(Section part, String model) {
    Address at = Address.model(model);
    part.findings(look.findings(at, "no-pds"));
    grades(part, model, look.mainSample());
    part.add(
        look.bySample(
            "The portfolio as a whole",
            at,
            DEFAULTS,
            EXPECTED_DEFAULTS,
            DEFAULT_RATE,
            MEAN_PD,
            BINOMIAL_P,
            CORRELATED_BINOMIAL_P,
            test.tooHighP(),
            JEFFREYS_P,
            HOSMER_LEMESHOW,
            HOSMER_LEMESHOW_DF,
            HOSMER_LEMESHOW_P,
            BRIER,
            SPIEGELHALTER_Z,
            CALIBRATION_INTERCEPT,
            CALIBRATION_SLOPE));
    part.findings(look.findings(at, "pd-without-log-odds"));
    part.detail("Further figures of the portfolio")
        .add(
            look.bySample(
                "The parts of the Brier score, and more on the calibration line",
                at,
                BRIER_RELIABILITY,
                BRIER_RESOLUTION,
                BRIER_UNCERTAINTY,
                BRIER_WITHIN_GRADES,
                SPIEGELHALTER_P,
                CALIBRATION_INTERCEPT_SE,
                CALIBRATION_SLOPE_SE,
                CALIBRATION_INTERCEPT_GRADES,
                CALIBRATION_INTERCEPT_GRADES_SE,
                CALIBRATION_SLOPE_GRADES,
                CALIBRATION_SLOPE_GRADES_SE));
    part.detail("By segment")
        .add(
            look.by(
                SampleTitles.on("PDs by segment", look.mainSample()),
                Coordinate.SEGMENT,
                at.sample(look.mainSample()),
                column(OBSERVATIONS),
                column(DEFAULTS),
                column(DEFAULT_RATE),
                column(MEAN_PD),
                test.pColumn(),
                column(test.tooHighP(), "Too high p"),
                column(JEFFREYS_P, "Jeffreys p")));
    for (String sample : look.samples()) {
      if (!sample.equals(look.mainSample())) {
        grades(part.aside(SampleTitles.on("By grade", sample)), model, sample);
      }
    }
  }

  private void grades(Section part, String model, String sample) {
    Address at = Address.model(model).sample(sample);
    List<String> grades = look.grades(model);
    double[] observed = look.numbers(DEFAULT_RATE, at, Coordinate.GRADE, grades);
    double[] predicted = look.numbers(MEAN_PD, at, Coordinate.GRADE, grades);
    part.add(
        Plot.of(
                SampleTitles.on("Predicted and observed default rates", sample),
                Axis.categories("Grade, safest first", grades),
                Axis.log("Default rate", Unit.RATE))
            .band(
                "95% range if the PD is correct",
                look.numbers(PREDICTED_RATE_LOWER, at, Coordinate.GRADE, grades),
                look.numbers(PREDICTED_RATE_UPPER, at, Coordinate.GRADE, grades))
            .line("PD", predicted)
            .points("Observed", observed)
            .caption(
                "A point above the band is a grade whose PD is too low. The band "
                    + (test.isCorrelated()
                        ? "allows for the declared correlation."
                        : "assumes that defaults are independent."))
            .about(at, BINOMIAL_P, BINOMIAL_HOLM_P, test.p(), test.holmP(), JEFFREYS_P));
    part.add(
        Plot.of(
                SampleTitles.on("Expected and actual defaults", sample),
                Axis.categories("Grade, safest first", grades),
                Axis.of("Defaults", Unit.COUNT).including(0))
            .bars("Expected", look.numbers(EXPECTED_DEFAULTS, at, Coordinate.GRADE, grades))
            .bars("Actual", look.numbers(DEFAULTS, at, Coordinate.GRADE, grades))
            .caption("Shows which grades hold the defaults, and where any excess lies.")
            .about(at, HOSMER_LEMESHOW_P));
    part.add(
        look.byGrade(
            SampleTitles.on("PDs by grade", sample),
            at,
            column(OBSERVATIONS),
            column(DEFAULTS),
            column(DEFAULT_RATE),
            column(MEAN_PD),
            test.pColumn(),
            column(test.holmP(), "Holm p"),
            column(test.tooHighP(), "Too high p"),
            column(JEFFREYS_P, "Jeffreys p")));
    part.findings(look.findings(at, "jeffreys-without-defaults"));
  }
}
