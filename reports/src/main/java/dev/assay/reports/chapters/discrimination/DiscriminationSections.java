package dev.assay.reports.chapters.discrimination;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.List;

/** The report's chapter on discrimination. */
public final class DiscriminationSections {
  private DiscriminationSections() {}

  /** The chapter for these results; none if there are no outcomes. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    if (!look.has("auc") || look.models().isEmpty()) {
      return List.of();
    }
    RankingCharts charts = new RankingCharts(look);
    Section chapter = Section.of("discrimination", "Discrimination").text(opening(look));
    if (look.models().size() > 1) {
      chapter.add(charts.rocOfModels()).add(charts.intervals()).add(models(look));
    }
    look.eachModel(chapter, (part, model) -> model(look, charts, part, model));
    return List.of(chapter);
  }

  private static String opening(ResultsLookup look) {
    String model = look.models().get(0);
    Address at = Address.model(model).sample(look.mainSample());
    String where = Words.capital(HeadlineFigures.on(look.mainSample()));
    String reason = look.cell("auc", at).reason();
    String aim = "Discrimination is how well a model puts defaulters ahead of survivors. ";
    if (reason != null) {
      return aim + where + ", the AUC of " + model + " is undefined: " + Words.stopped(reason);
    }
    String interval =
        Double.isNaN(look.number("auc.lower", at))
            ? ""
            : " (95% interval "
                + (look.text("auc.lower", at) + " to " + look.text("auc.upper", at) + ")");
    Address development = at.sample(look.samples().get(0));
    String before =
        development.equals(at) || Double.isNaN(look.number("auc", development))
            ? ""
            : ", against "
                + look.text("auc", development)
                + " "
                + HeadlineFigures.on(look.samples().get(0));
    return (aim + where + ", " + model + " has an AUC of " + look.text("auc", at))
        + (interval + before + ".");
  }

  private static ReportTable models(ResultsLookup look) {
    return look.byModel(
        "Ranking power " + HeadlineFigures.on(look.mainSample()),
        Address.NONE.sample(look.mainSample()),
        "observations=Observations",
        "defaults=Defaults",
        "auc",
        "auc.lower=Lower 95%",
        "auc.upper=Upper 95%",
        "accuracy-ratio",
        "ks=KS",
        "cier");
  }

  private static void model(ResultsLookup look, RankingCharts charts, Section part, String model) {
    Address at = Address.model(model);
    part.add(
        look.bySample(
            "Ranking power of " + model + " by sample",
            at,
            "observations",
            "defaults",
            "unscored",
            "unscored-share",
            "auc",
            "auc.se",
            "auc.lower",
            "auc.upper",
            "auc.grades",
            "accuracy-ratio",
            "ks",
            "cier",
            "auc.no-power.p",
            "auc.drop",
            "auc.drop.lower",
            "auc.drop.p"));
    part.add(charts.roc(model)).add(charts.cap(model));
    part.add(charts.ks(model)).add(charts.scores(model));
    part.add(
        look.bySample(
            "Against the champion, on the rows that both scored",
            at.against(look.champion()),
            "auc.difference",
            "auc.difference.lower",
            "auc.difference.upper",
            "auc.difference.p"));
    part.detail("The confusion matrix at a cut-off").add(confusion(look, at));
    Section segments = part.detail("By segment");
    for (String sample : look.samples()) {
      segments.add(
          look.by(
              "Ranking power by segment, " + HeadlineFigures.on(sample),
              Coordinate.SEGMENT,
              at.sample(sample),
              "observations=Observations",
              "defaults=Defaults",
              "auc",
              "auc.lower=Lower 95%",
              "auc.upper=Upper 95%",
              "ks=KS"));
    }
  }

  private static ReportTable confusion(ResultsLookup look, Address at) {
    ReportTable table =
        look.bySample(
            "Outcomes on each side of the cut-off",
            at,
            "cut-off",
            "caught-defaults",
            "missed-defaults",
            "false-alarms",
            "cleared-survivors",
            "missed-default-rate",
            "false-alarm-rate");
    return look.has("cut-off", at)
        ? table.note(
            "An observation is flagged if its PD is above " + look.text("cut-off", at) + ".")
        : table;
  }
}
