package dev.assay.reports.chapters.stability;

import static dev.assay.catalogue.BacktestMetrics.DISPERSION_P;
import static dev.assay.catalogue.BacktestMetrics.PREDICTED_RATE_LOWER;
import static dev.assay.catalogue.BacktestMetrics.PREDICTED_RATE_UPPER;
import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.CalibrationMetrics.NORMAL_TEST_P;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHTS_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_UPPER;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_CV;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_CV;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_INDEX;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_INITIAL;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_P;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_INDEX;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_INITIAL;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_P;
import static dev.assay.catalogue.StabilityMetrics.CSI;
import static dev.assay.catalogue.StabilityMetrics.CSI_P;
import static dev.assay.catalogue.StabilityMetrics.GRADE_SHARE;
import static dev.assay.catalogue.StabilityMetrics.GRADE_SHARE_EXPOSURE;
import static dev.assay.catalogue.StabilityMetrics.HERFINDAHL;
import static dev.assay.catalogue.StabilityMetrics.LARGEST_GRADE_SHARE;
import static dev.assay.catalogue.StabilityMetrics.LARGEST_GRADE_SHARE_EXPOSURE;
import static dev.assay.catalogue.StabilityMetrics.MWB_LOWER;
import static dev.assay.catalogue.StabilityMetrics.MWB_UPPER;
import static dev.assay.catalogue.StabilityMetrics.PSI;
import static dev.assay.catalogue.StabilityMetrics.PSI_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.PSI_P;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.calibration.BinomialVariant;
import dev.assay.reports.chapters.calibration.PeriodSeries;
import dev.assay.reports.chapters.calibration.SampleTitles;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** The report's sections on stability. */
public final class StabilitySections {
  private final ResultsLookup look;

  private StabilitySections(ResultsLookup look) {
    this.look = look;
  }

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    return look.has(GRADE_SHARE) ? List.of(new StabilitySections(look).chapter()) : List.of();
  }

  private Section chapter() {
    Section chapter = Section.of("stability", "Stability");
    Address main = Address.NONE.sample(look.mainSample());
    Address champion = main.with(Coordinate.MODEL, look.champion());
    if (!Double.isNaN(look.number(LARGEST_GRADE_SHARE, champion))) {
      chapter.text(conclusion(champion));
    }
    if (look.models().size() > 1) {
      chapter.add(
          look.byModel(
              SampleTitles.on("The models' grades", look.mainSample()),
              main,
              column(PSI),
              column(LARGEST_GRADE_SHARE, "Largest grade"),
              column(HERFINDAHL),
              column(MWB_UPPER),
              column(MWB_LOWER)));
    }
    look.eachModel(chapter, this::model);
    return chapter;
  }

  private String conclusion(Address at) {
    String largest =
        "The largest grade of model "
            + look.champion()
            + " holds "
            + look.text(LARGEST_GRADE_SHARE, at)
            + " of the observations";
    if (Double.isNaN(look.number(PSI, at))) {
      return largest + ".";
    }
    return largest
        + " on the "
        + look.mainSample()
        + " sample. Compared with the development sample, the grade distribution has a PSI of "
        + look.text(PSI, at)
        + (look.isSignificant(PSI_P, at) ? "" : ", which is not statistically significant")
        + "."
        + look.checks(PSI, at).stream()
            .findFirst()
            .map(
                check ->
                    " Under the gate's limits ("
                        + CheckText.limits(check.rule())
                        + ") that is "
                        + check.status().key()
                        + ".")
            .orElse("");
  }

  private void model(Section part, String model) {
    Address at = Address.model(model);
    part.add(distribution(model, GRADE_SHARE, "observations"));
    part.add(distribution(model, GRADE_SHARE_EXPOSURE, "exposure"));
    part.add(inputs(at));
    trends(part, model);
    part.add(
        look.bySample(
            "Shift and concentration",
            at,
            PSI,
            PSI_LIMIT,
            PSI_P,
            LARGEST_GRADE_SHARE,
            HERFINDAHL,
            CONCENTRATION_INDEX,
            CONCENTRATION_CV,
            CONCENTRATION_INITIAL,
            CONCENTRATION_P,
            LARGEST_GRADE_SHARE_EXPOSURE,
            CONCENTRATION_EXPOSURE_INDEX,
            CONCENTRATION_EXPOSURE_CV,
            CONCENTRATION_EXPOSURE_INITIAL,
            CONCENTRATION_EXPOSURE_P));
    new MigrationPart(look, model).addTo(part);
    Section shifts = part.detail("Shifts by input and segment");
    for (String sample : look.samples()) {
      shifts.add(
          look.by(
              SampleTitles.on("Inputs", sample),
              Coordinate.VARIABLE,
              at.sample(sample),
              column(CSI),
              column(CSI_P)));
    }
    shifts.add(
        look.by(
            SampleTitles.on("Segments", look.mainSample()),
            Coordinate.SEGMENT,
            at.sample(look.mainSample()),
            column(PSI),
            column(PSI_LIMIT, "Critical value"),
            column(LARGEST_GRADE_SHARE, "Largest grade"),
            column(MWB_UPPER),
            column(MWB_LOWER)));
    shifts.findings(look.findings(at, "shift-within-grade", "empty-bin", "shared-value-bin"));
    periods(part.aside("By period"), at);
  }

  private Plot distribution(String model, Metric metric, String of) {
    List<String> grades = look.grades(model);
    Plot plot =
        Plot.of(
            "Share of the " + of + " in each grade",
            Axis.categories("Grade, safest first", grades),
            Axis.of("Share of the " + of, Unit.RATE).including(0));
    for (String sample : look.samples()) {
      plot.bars(
          look.samples().size() == 1 ? "" : sample,
          look.numbers(metric, Address.model(model).sample(sample), Coordinate.GRADE, grades));
    }
    plot.caption(
        "One tall bar shows concentration"
            + (look.samples().size() == 1
                ? "."
                : "; bars that differ between samples show a population shift."));
    return metric.equals(GRADE_SHARE)
        ? plot.about(Address.model(model), PSI, PSI_P, LARGEST_GRADE_SHARE, CONCENTRATION_P)
        : plot.about(Address.model(model), LARGEST_GRADE_SHARE_EXPOSURE, CONCENTRATION_EXPOSURE_P);
  }

  private Plot inputs(Address model) {
    Address at = model.sample(look.mainSample());
    List<String> inputs = look.values(Coordinate.VARIABLE, CSI, at);
    return Plot.of(
            SampleTitles.on("Shift of each input", look.mainSample()),
            Axis.categories("Input", inputs),
            Axis.of("CSI", Unit.INDEX).including(0, 0.1))
        .bars("", look.numbers(CSI, at, Coordinate.VARIABLE, inputs))
        .caption(
            "The taller the bar, the further the input has moved. By convention, 0.10 or"
                + " more is a shift.")
        .about(at, CSI);
  }

  private void trends(Section part, String model) {
    PeriodSeries timeline = new PeriodSeries(look, model);
    if (timeline.periods().size() < 2) {
      return;
    }
    part.add(
        timeline
            .divided(
                Plot.of(
                    "AUC by period", timeline.axis(), Axis.of("AUC", Unit.INDEX).including(0.5, 1)))
            .band("95% interval", timeline.numbers(AUC_LOWER), timeline.numbers(AUC_UPPER))
            .line("AUC", timeline.numbers(AUC))
            .caption(
                "A fall beyond the band is a loss of discriminatory power." + timeline.sources()));
    part.add(
        timeline
            .divided(
                Plot.of(
                    "Default rate and mean PD by period",
                    timeline.axis(),
                    Axis.of("Default rate", Unit.RATE).including(0)))
            .band(
                "95% range if the PD is correct",
                timeline.numbers(PREDICTED_RATE_LOWER), timeline.numbers(PREDICTED_RATE_UPPER))
            .line("Mean PD", timeline.numbers(MEAN_PD))
            .line("Default rate", timeline.numbers(DEFAULT_RATE))
            .caption(
                "A rate that stays above the band shows PDs that are too low; one that moves"
                    + " above and below it shows a credit cycle."
                    + timeline.sources())
            .about(Address.model(model), NORMAL_TEST_P, TRAFFIC_LIGHTS_P, DISPERSION_P));
  }

  private void periods(Section part, Address model) {
    for (String sample : look.samples()) {
      part.add(
          look.by(
              SampleTitles.on("By period", sample),
              Coordinate.PERIOD,
              model.sample(sample),
              column(OBSERVATIONS),
              column(DEFAULTS),
              column(DEFAULT_RATE),
              column(MEAN_PD),
              column(BinomialVariant.of(look).p(), "Test of the PD, p"),
              column(AUC),
              column(PSI),
              column(LARGEST_GRADE_SHARE, "Largest grade")));
    }
  }
}
