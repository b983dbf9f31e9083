package dev.assay.reports.chapters.calibration;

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
  private final String test;

  private CalibrationSections(ResultsLookup look) {
    this.look = look;
    this.test = CalibrationConclusion.test(look);
  }

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    return look.has("default-rate") ? List.of(new CalibrationSections(look).chapter()) : List.of();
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
              "mean-pd",
              "default-rate",
              test + ".p=" + heading(),
              "jeffreys.p=Jeffreys p",
              "hosmer-lemeshow.p=Hosmer-Lemeshow p",
              "brier",
              "calibration-slope=Slope"));
    }
    look.eachModel(chapter, this::model);
    return chapter;
  }

  private String heading() {
    return test.equals("binomial") ? "Binomial p" : "Correlated p";
  }

  private void model(Section part, String model) {
    Address at = Address.model(model);
    part.findings(look.findings(at, "no-pds"));
    grades(part, model, look.mainSample());
    part.add(
        look.bySample(
            "The portfolio as a whole",
            at,
            "defaults",
            "expected-defaults",
            "default-rate",
            "mean-pd",
            "binomial.p",
            "correlated-binomial.p",
            test + ".too-high.p",
            "jeffreys.p",
            "hosmer-lemeshow",
            "hosmer-lemeshow.df",
            "hosmer-lemeshow.p",
            "brier",
            "spiegelhalter.z",
            "calibration-intercept",
            "calibration-slope"));
    part.findings(look.findings(at, "pd-without-log-odds"));
    part.detail("Further figures of the portfolio")
        .add(
            look.bySample(
                "The parts of the Brier score, and more on the calibration line",
                at,
                "brier.reliability",
                "brier.resolution",
                "brier.uncertainty",
                "brier.within-grades",
                "spiegelhalter.p",
                "calibration-intercept.se",
                "calibration-slope.se",
                "calibration-intercept.grades",
                "calibration-intercept.grades.se",
                "calibration-slope.grades",
                "calibration-slope.grades.se"));
    part.detail("By segment")
        .add(
            look.by(
                SampleTitles.on("PDs by segment", look.mainSample()),
                Coordinate.SEGMENT,
                at.sample(look.mainSample()),
                "observations",
                "defaults",
                "default-rate",
                "mean-pd",
                test + ".p=" + heading(),
                test + ".too-high.p=Too high p",
                "jeffreys.p=Jeffreys p"));
    for (String sample : look.samples()) {
      if (!sample.equals(look.mainSample())) {
        grades(part.aside(SampleTitles.on("By grade", sample)), model, sample);
      }
    }
  }

  private void grades(Section part, String model, String sample) {
    Address at = Address.model(model).sample(sample);
    List<String> grades = look.grades(model);
    double[] observed = look.numbers("default-rate", at, Coordinate.GRADE, grades);
    double[] predicted = look.numbers("mean-pd", at, Coordinate.GRADE, grades);
    part.add(
        Plot.of(
                SampleTitles.on("Predicted and observed default rates", sample),
                Axis.categories("Grade, safest first", grades),
                Axis.log("Default rate", Unit.RATE))
            .band(
                "95% range if the PD is right",
                look.numbers("predicted-rate.lower", at, Coordinate.GRADE, grades),
                look.numbers("predicted-rate.upper", at, Coordinate.GRADE, grades))
            .line("PD", predicted)
            .points("Observed", observed)
            .caption(
                "A point above the band is a grade whose PD is too low. The band "
                    + (test.equals("binomial")
                        ? "takes defaults to be independent."
                        : "allows for the declared correlation."))
            .about(
                at, "binomial.p", "binomial.holm.p", test + ".p", test + ".holm.p", "jeffreys.p"));
    part.add(
        Plot.of(
                SampleTitles.on("Expected and actual defaults", sample),
                Axis.categories("Grade, safest first", grades),
                Axis.of("Defaults", Unit.COUNT).including(0))
            .bars("Expected", look.numbers("expected-defaults", at, Coordinate.GRADE, grades))
            .bars("Actual", look.numbers("defaults", at, Coordinate.GRADE, grades))
            .caption("Shows which grades hold the defaults, and where any excess lies.")
            .about(at, "hosmer-lemeshow.p"));
    part.add(
        look.byGrade(
            SampleTitles.on("PDs by grade", sample),
            at,
            "observations",
            "defaults",
            "default-rate",
            "mean-pd",
            test + ".p=" + heading(),
            test + ".holm.p=Holm p",
            test + ".too-high.p=Too high p",
            "jeffreys.p=Jeffreys p"));
    part.findings(look.findings(at, "jeffreys-without-defaults"));
  }
}
