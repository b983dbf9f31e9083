package dev.assay.reports.chapters.stability;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.calibration.CalibrationConclusion;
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
    return look.has("grade-share") ? List.of(new StabilitySections(look).chapter()) : List.of();
  }

  private Section chapter() {
    Section chapter = Section.of("stability", "Stability");
    Address main = Address.NONE.sample(look.mainSample());
    Address champion = main.with(Coordinate.MODEL, look.champion());
    if (!Double.isNaN(look.number("largest-grade-share", champion))) {
      chapter.text(conclusion(champion));
    }
    if (look.models().size() > 1) {
      chapter.add(
          look.byModel(
              SampleTitles.on("The models' grades", look.mainSample()),
              main,
              "psi",
              "largest-grade-share=Largest grade",
              "herfindahl",
              "mwb.upper",
              "mwb.lower"));
    }
    look.eachModel(chapter, this::model);
    return chapter;
  }

  private String conclusion(Address at) {
    String largest =
        "The largest grade of model "
            + look.champion()
            + " holds "
            + look.text("largest-grade-share", at)
            + " of the observations";
    if (Double.isNaN(look.number("psi", at))) {
      return largest + ".";
    }
    return largest
        + " on the "
        + look.mainSample()
        + " sample. Against in-sample, the mix of grades has a PSI of "
        + look.text("psi", at)
        + (look.judgements().isSignificant("psi.p", at) ? "" : ", which chance alone could give")
        + "."
        + look.checks("psi", at).stream()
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
    part.add(distribution(model, "grade-share", "observations"));
    part.add(distribution(model, "grade-share.exposure", "exposure"));
    part.add(inputs(at));
    trends(part, model);
    part.add(
        look.bySample(
            "Shift and concentration",
            at,
            "psi",
            "psi.limit",
            "psi.p",
            "largest-grade-share",
            "herfindahl",
            "concentration.index",
            "concentration.cv",
            "concentration.initial",
            "concentration.p",
            "largest-grade-share.exposure",
            "concentration.exposure.index",
            "concentration.exposure.cv",
            "concentration.exposure.initial",
            "concentration.exposure.p"));
    new MigrationPart(look, model).addTo(part);
    Section shifts = part.detail("Shifts by input and segment");
    for (String sample : look.samples()) {
      shifts.add(
          look.by(
              SampleTitles.on("Inputs", sample),
              Coordinate.VARIABLE,
              at.sample(sample),
              "csi",
              "csi.p"));
    }
    shifts.add(
        look.by(
            SampleTitles.on("Segments", look.mainSample()),
            Coordinate.SEGMENT,
            at.sample(look.mainSample()),
            "psi",
            "psi.limit=Limit of chance",
            "largest-grade-share=Largest grade",
            "mwb.upper",
            "mwb.lower"));
    shifts.findings(look.findings(at, "shift-within-grade", "empty-bin", "shared-value-bin"));
    periods(part.aside("By period"), at);
  }

  private Plot distribution(String model, String metric, String of) {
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
        "One tall bar is concentration"
            + (look.samples().size() == 1 ? "." : "; bars that differ by sample are a shift."));
    return metric.equals("grade-share")
        ? plot.about(Address.model(model), "psi", "psi.p", "largest-grade-share", "concentration.p")
        : plot.about(
            Address.model(model), "largest-grade-share.exposure", "concentration.exposure.p");
  }

  private Plot inputs(Address model) {
    Address at = model.sample(look.mainSample());
    List<String> inputs = look.values(Coordinate.VARIABLE, "csi", at);
    return Plot.of(
            SampleTitles.on("Shift of each input", look.mainSample()),
            Axis.categories("Input", inputs),
            Axis.of("CSI", Unit.INDEX).including(0, 0.1))
        .bars("", look.numbers("csi", at, Coordinate.VARIABLE, inputs))
        .caption("The taller the bar, the further the input has moved. By custom, 0.10 is a shift.")
        .about(at, "csi");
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
            .band("95% interval", timeline.numbers("auc.lower"), timeline.numbers("auc.upper"))
            .line("AUC", timeline.numbers("auc"))
            .caption("A fall beyond the band is a loss of ranking power." + timeline.sources()));
    part.add(
        timeline
            .divided(
                Plot.of(
                    "Default rate and mean PD by period",
                    timeline.axis(),
                    Axis.of("Default rate", Unit.RATE).including(0)))
            .band(
                "95% range if the PD is right",
                timeline.numbers("predicted-rate.lower"), timeline.numbers("predicted-rate.upper"))
            .line("Mean PD", timeline.numbers("mean-pd"))
            .line("Default rate", timeline.numbers("default-rate"))
            .caption(
                "A rate that stays above the band shows PDs that are too low; one that swings"
                    + " through it shows a cycle."
                    + timeline.sources())
            .about(Address.model(model), "normal-test.p", "traffic-lights.p", "dispersion.p"));
  }

  private void periods(Section part, Address model) {
    for (String sample : look.samples()) {
      part.add(
          look.by(
              SampleTitles.on("By period", sample),
              Coordinate.PERIOD,
              model.sample(sample),
              "observations",
              "defaults",
              "default-rate",
              "mean-pd",
              CalibrationConclusion.test(look) + ".p=Test of the PD, p",
              "auc",
              "psi",
              "largest-grade-share=Largest grade"));
    }
  }
}
