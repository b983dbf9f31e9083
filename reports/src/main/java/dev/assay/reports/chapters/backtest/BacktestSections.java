package dev.assay.reports.chapters.backtest;

import dev.assay.foundation.Decimals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.calibration.CalibrationConclusion;
import dev.assay.reports.chapters.calibration.PeriodSeries;
import dev.assay.reports.chapters.calibration.SampleTitles;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.List;

/** The report's sections on the annual backtest. */
public final class BacktestSections {
  /** Up to this many defaults, the Pluto-Tasche bounds are shown unfolded. */
  private static final double FEW_DEFAULTS = 20;

  private final ResultsLookup look;
  private final String test;

  private BacktestSections(ResultsLookup look) {
    this.look = look;
    this.test = CalibrationConclusion.test(look);
  }

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    return look.has("grades") ? List.of(new BacktestSections(look).chapter()) : List.of();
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
    List<String> periods = look.values(Coordinate.PERIOD, test + ".p", main);
    if (periods.size() > 1) {
      List<String> bad =
          periods.stream()
              .filter(period -> look.judgements().isSignificant(test + ".p", main.period(period)))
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
              + " too low at the level of "
              + Decimals.exact(look.judgements().level(test + ".p"))
              + ", each period tested alone"
              + (bad.isEmpty() ? "." : ": " + Words.list(bad, 8) + "."));
    }
    double order = look.number("monotonicity.holm.p", main);
    if (!Double.isNaN(order)) {
      long inversions = (long) look.number("inversions", main);
      sentences.add(
          inversions == 0
              ? "Default rates never fall from one grade to the next."
              : "Along the scale, default rates show "
                  + Words.count(inversions, "inversion")
                  + (look.judgements().isSignificant("monotonicity.holm.p", main)
                      ? ", more than chance explains (p-value "
                          + look.text("monotonicity.holm.p", main)
                          + ")."
                      : ", which chance can explain."));
    }
    return String.join(" ", sentences);
  }

  private void model(Section part, String model) {
    Address main = Address.model(model).sample(look.mainSample());
    if (look.has("mean-pd", main)) {
      overPeriods(part, model, main);
      power(part, main);
    }
    ScalePart scale = new ScalePart(look, model);
    scale.scale(part);
    scale.representativeness(part);
    boolean few = look.number("defaults", main) <= FEW_DEFAULTS;
    (few ? part : part.aside("Bounds for low-default portfolios"))
        .add(
            look.byGrade(
                SampleTitles.on(
                    "Pluto-Tasche bounds at "
                        + look.text("pluto-tasche.confidence", main)
                        + " confidence",
                    look.mainSample()),
                main,
                "observations",
                "defaults",
                "mean-pd",
                "pluto-tasche=Bound",
                "pluto-tasche.correlated=With correlation",
                "pluto-tasche.ratio=Pooled PD over bound"));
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
            "The credit cycle",
            Address.model(model),
            "dispersion",
            "dispersion.p",
            "asset-correlation"));
    part.findings(look.findings(Address.model(model), "over-dispersion"));
    if (look.has("traffic-lights", main)) {
      part.add(
          look.byGrade(
              SampleTitles.on("Tests over the periods", look.mainSample()),
              main,
              "binomial.p=Binomial p",
              "correlated-binomial.p=Correlated p",
              "normal-test.p=Normal test p",
              "traffic-lights.p=Traffic lights p"));
      part.aside("The colours behind the traffic-lights test").add(lights.byColour());
    }
    List<String> periods = look.values(Coordinate.PERIOD, "mean-pd", main);
    if (periods.size() > 1) {
      String latest = periods.get(periods.size() - 1);
      part.add(
          look.byGrade(
              "The latest period: " + latest,
              main.period(latest),
              "observations",
              "defaults",
              "default-rate",
              "mean-pd",
              "jeffreys.p=Jeffreys p",
              test + ".p=" + (test.equals("binomial") ? "Binomial p" : "Correlated p"),
              test + ".holm.p=Holm p"));
    }
  }

  private void power(Section part, Address main) {
    part.add(
        look.byGrade(
                SampleTitles.on(
                    "Power, as the factor by which a PD must be too low to be caught",
                    look.mainSample()),
                main,
                "binomial.detectable=Binomial",
                "correlated-binomial.detectable=Correlated",
                test + ".holm.detectable=Holm",
                "jeffreys.detectable=Jeffreys",
                "normal-test.detectable=Normal test",
                "traffic-lights.detectable=Lights",
                "hosmer-lemeshow.detectable=Hosmer-Lemeshow",
                "spiegelhalter.detectable=Spiegelhalter")
            .note(
                "At a significance level of "
                    + look.text("significance-level", Address.NONE)
                    + ", a factor of 2 means that the test fails, four times in five, only once the true PD"
                    + " is twice the stated one. A pass is no evidence against a smaller error."));
    part.detail("Critical numbers of defaults")
        .add(
            look.byGrade(
                SampleTitles.on(
                    "Critical numbers of defaults at "
                        + look.text("significance-level", Address.NONE),
                    look.mainSample()),
                main,
                "defaults",
                "expected-defaults=Expected",
                "binomial.critical=Exact",
                "binomial.critical.normal=Normal approximation",
                "correlated-binomial.critical=With correlation"));
  }
}
