package dev.assay.reports.chapters.backtest;

import static dev.assay.catalogue.BacktestMetrics.ASSET_CORRELATION;
import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_CRITICAL;
import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_CRITICAL_NORMAL;
import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.CORRELATED_BINOMIAL_CRITICAL;
import static dev.assay.catalogue.BacktestMetrics.CORRELATED_BINOMIAL_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.DISPERSION;
import static dev.assay.catalogue.BacktestMetrics.DISPERSION_P;
import static dev.assay.catalogue.BacktestMetrics.GRADES;
import static dev.assay.catalogue.BacktestMetrics.HOSMER_LEMESHOW_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.INVERSIONS;
import static dev.assay.catalogue.BacktestMetrics.JEFFREYS_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.MONOTONICITY_HOLM_P;
import static dev.assay.catalogue.BacktestMetrics.NORMAL_TEST_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.PLUTO_TASCHE;
import static dev.assay.catalogue.BacktestMetrics.PLUTO_TASCHE_CONFIDENCE;
import static dev.assay.catalogue.BacktestMetrics.PLUTO_TASCHE_CORRELATED;
import static dev.assay.catalogue.BacktestMetrics.PLUTO_TASCHE_RATIO;
import static dev.assay.catalogue.BacktestMetrics.SIGNIFICANCE_LEVEL;
import static dev.assay.catalogue.BacktestMetrics.SPIEGELHALTER_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.TRAFFIC_LIGHTS_DETECTABLE;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.EXPECTED_DEFAULTS;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.CalibrationMetrics.NORMAL_TEST_P;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHTS;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHTS_P;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.foundation.Decimals;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.calibration.BinomialVariant;
import dev.assay.reports.chapters.calibration.PeriodSeries;
import dev.assay.reports.chapters.calibration.SampleTitles;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;

/** The report's sections on the annual backtest. */
public final class BacktestSections {
  /** Up to this many defaults, the Pluto-Tasche bounds are shown unfolded. */
  private static final double FEW_DEFAULTS = 20;

  private final ResultsLookup look;
  private final BinomialVariant test;

  private BacktestSections(ResultsLookup look) {
    this.look = look;
    this.test = BinomialVariant.of(look);
  }

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    return look.has(GRADES) ? List.of(new BacktestSections(look).chapter()) : List.of();
  }

  private Section chapter() {
    Section chapter = Section.of("backtest", "Backtest");
    String conclusion = conclusion();
    if (!conclusion.isEmpty()) {
      chapter.text(conclusion);
    }
    look.eachModel(chapter, this::model);
    ProcessPart process = new ProcessPart(look);
    process.overrides(chapter);
    process.exclusions(chapter);
    return chapter;
  }

  private String conclusion() {
    String model = look.champion();
    Address main = Address.model(model).sample(look.mainSample());
    List<String> sentences = new ArrayList<>();
    List<String> periods = look.values(Coordinate.PERIOD, test.p(), main);
    if (periods.size() > 1) {
      List<String> bad =
          periods.stream()
              .filter(period -> look.isSignificant(test.p(), main.period(period)))
              .toList();
      sentences.add(
          "In "
              + (bad.isEmpty() ? "none" : bad.size())
              + " of the "
              + periods.size()
              + " periods from "
              + periods.get(0)
              + " to "
              + periods.get(periods.size() - 1)
              + (bad.isEmpty()
                  ? " was the portfolio PD of model " + model
                  : ", the portfolio PD of model " + model + " was")
              + " too low at a significance level of "
              + Decimals.exact(look.level(test.p()))
              + ", with each period tested separately"
              + (bad.isEmpty() ? "." : ": " + Plurals.list(bad, 8) + "."));
    }
    double order = look.number(MONOTONICITY_HOLM_P, main);
    if (!Double.isNaN(order)) {
      long inversions = (long) look.number(INVERSIONS, main);
      sentences.add(
          inversions == 0
              ? "Default rates never fall from one grade to the next."
              : "Along the scale, default rates show "
                  + Plurals.of(inversions, "inversion")
                  + (look.isSignificant(MONOTONICITY_HOLM_P, main)
                      ? ". This is statistically significant (p-value "
                          + look.text(MONOTONICITY_HOLM_P, main)
                          + ")."
                      : ". This is not statistically significant."));
    }
    return String.join(" ", sentences);
  }

  private void model(Section part, String model) {
    Address main = Address.model(model).sample(look.mainSample());
    if (look.has(MEAN_PD, main)) {
      overPeriods(part, model, main);
      power(part, main);
    }
    ScalePart scale = new ScalePart(look, model);
    scale.scale(part);
    scale.representativeness(part);
    boolean few = look.number(DEFAULTS, main) <= FEW_DEFAULTS;
    (few ? part : part.aside("Bounds for low-default portfolios"))
        .add(
            look.byGrade(
                SampleTitles.on(
                    "Pluto-Tasche bounds at "
                        + look.text(PLUTO_TASCHE_CONFIDENCE, main)
                        + " confidence",
                    look.mainSample()),
                main,
                column(OBSERVATIONS),
                column(DEFAULTS),
                column(MEAN_PD),
                column(PLUTO_TASCHE, "Bound"),
                column(PLUTO_TASCHE_CORRELATED, "With correlation"),
                column(PLUTO_TASCHE_RATIO, "Ratio of the PD to the bound")));
  }

  private void overPeriods(Section part, String model, Address main) {
    PeriodSeries timeline = new PeriodSeries(look, model);
    if (timeline.periods().isEmpty()) {
      return;
    }
    TrafficLightGrids lights = new TrafficLightGrids(look, model, timeline);
    part.add(lights.byTest());
    part.add(
        look.bySample(
            "The credit cycle", Address.model(model), DISPERSION, DISPERSION_P, ASSET_CORRELATION));
    part.findings(look.findings(Address.model(model), "over-dispersion"));
    if (look.has(TRAFFIC_LIGHTS, main)) {
      part.add(
          look.byGrade(
              SampleTitles.on("Tests over the periods", look.mainSample()),
              main,
              column(BINOMIAL_P, "Binomial p"),
              column(CORRELATED_BINOMIAL_P, "Correlated p"),
              column(NORMAL_TEST_P, "Normal test p"),
              column(TRAFFIC_LIGHTS_P, "Traffic lights p")));
      part.aside("The colours behind the traffic-lights test").add(lights.byColour());
    }
    List<String> periods = look.values(Coordinate.PERIOD, MEAN_PD, main);
    if (periods.size() > 1) {
      String latest = periods.get(periods.size() - 1);
      part.add(
          look.byGrade(
              "The latest period: " + latest,
              main.period(latest),
              column(OBSERVATIONS),
              column(DEFAULTS),
              column(DEFAULT_RATE),
              column(MEAN_PD),
              column(JEFFREYS_P, "Jeffreys p"),
              test.pColumn(),
              column(test.holmP(), "Holm p")));
    }
  }

  private void power(Section part, Address main) {
    part.add(
        look.byGrade(
                SampleTitles.on(
                    "Power: the underestimation of the PD that each test detects",
                    look.mainSample()),
                main,
                column(BINOMIAL_DETECTABLE, "Binomial"),
                column(CORRELATED_BINOMIAL_DETECTABLE, "Correlated"),
                column(test.holmDetectable(), "Holm"),
                column(JEFFREYS_DETECTABLE, "Jeffreys"),
                column(NORMAL_TEST_DETECTABLE, "Normal test"),
                column(TRAFFIC_LIGHTS_DETECTABLE, "Traffic lights"),
                column(HOSMER_LEMESHOW_DETECTABLE, "Hosmer-Lemeshow"),
                column(SPIEGELHALTER_DETECTABLE, "Spiegelhalter"))
            .note(
                "At a significance level of "
                    + look.text(SIGNIFICANCE_LEVEL, Address.NONE)
                    + ", a factor of 2 means that the test reaches 80% power only when the true PD"
                    + " is twice the stated PD. A test that passes does not rule out a smaller"
                    + " error."));
    part.detail("Critical numbers of defaults")
        .add(
            look.byGrade(
                SampleTitles.on(
                    "Critical numbers of defaults at "
                        + look.text(SIGNIFICANCE_LEVEL, Address.NONE),
                    look.mainSample()),
                main,
                column(DEFAULTS),
                column(EXPECTED_DEFAULTS, "Expected"),
                column(BINOMIAL_CRITICAL, "Exact"),
                column(BINOMIAL_CRITICAL_NORMAL, "Normal approximation"),
                column(CORRELATED_BINOMIAL_CRITICAL, "With correlation")));
  }
}
