package dev.assay.reports.chapters.discrimination;

import static dev.assay.catalogue.DiscriminationMetrics.ACCURACY_RATIO;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_UPPER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_NO_POWER_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_SE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_UPPER;
import static dev.assay.catalogue.DiscriminationMetrics.CAUGHT_DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.CIER;
import static dev.assay.catalogue.DiscriminationMetrics.CLEARED_SURVIVORS;
import static dev.assay.catalogue.DiscriminationMetrics.CUT_OFF;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.FALSE_ALARMS;
import static dev.assay.catalogue.DiscriminationMetrics.FALSE_ALARM_RATE;
import static dev.assay.catalogue.DiscriminationMetrics.KS;
import static dev.assay.catalogue.DiscriminationMetrics.MISSED_DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.MISSED_DEFAULT_RATE;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.catalogue.DiscriminationMetrics.UNSCORED;
import static dev.assay.catalogue.DiscriminationMetrics.UNSCORED_SHARE;
import static dev.assay.reports.document.MetricColumn.column;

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
    if (!look.has(AUC) || look.models().isEmpty()) {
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
    String reason = look.cell(AUC, at).reason();
    String aim =
        "Discrimination is how well a model ranks defaulters as riskier than non-defaulters. ";
    if (reason != null) {
      return aim + where + ", the AUC of " + model + " is undefined: " + Words.stopped(reason);
    }
    String interval =
        Double.isNaN(look.number(AUC_LOWER, at))
            ? ""
            : " (95% interval "
                + (look.text(AUC_LOWER, at) + " to " + look.text(AUC_UPPER, at) + ")");
    Address development = at.sample(look.samples().get(0));
    String before =
        development.equals(at) || Double.isNaN(look.number(AUC, development))
            ? ""
            : ", against "
                + look.text(AUC, development)
                + " "
                + HeadlineFigures.on(look.samples().get(0));
    return (aim + where + ", " + model + " has an AUC of " + look.text(AUC, at))
        + (interval + before + ".");
  }

  private static ReportTable models(ResultsLookup look) {
    return look.byModel(
        "Discriminatory power " + HeadlineFigures.on(look.mainSample()),
        Address.NONE.sample(look.mainSample()),
        column(OBSERVATIONS, "Observations"),
        column(DEFAULTS, "Defaults"),
        column(AUC),
        column(AUC_LOWER, "Lower 95%"),
        column(AUC_UPPER, "Upper 95%"),
        column(ACCURACY_RATIO),
        column(KS, "KS"),
        column(CIER));
  }

  private static void model(ResultsLookup look, RankingCharts charts, Section part, String model) {
    Address at = Address.model(model);
    part.add(
        look.bySample(
            "Discriminatory power of " + model + " by sample",
            at,
            OBSERVATIONS,
            DEFAULTS,
            UNSCORED,
            UNSCORED_SHARE,
            AUC,
            AUC_SE,
            AUC_LOWER,
            AUC_UPPER,
            AUC_GRADES,
            ACCURACY_RATIO,
            KS,
            CIER,
            AUC_NO_POWER_P,
            AUC_DROP,
            AUC_DROP_LOWER,
            AUC_DROP_P));
    part.add(charts.roc(model)).add(charts.cap(model));
    part.add(charts.ks(model)).add(charts.scores(model));
    part.add(
        look.bySample(
            "Against the champion, on the observations that both scored",
            at.against(look.champion()),
            AUC_DIFFERENCE,
            AUC_DIFFERENCE_LOWER,
            AUC_DIFFERENCE_UPPER,
            AUC_DIFFERENCE_P));
    part.detail("The confusion matrix at a cut-off").add(confusion(look, at));
    Section segments = part.detail("By segment");
    for (String sample : look.samples()) {
      segments.add(
          look.by(
              "Discriminatory power by segment, " + HeadlineFigures.on(sample),
              Coordinate.SEGMENT,
              at.sample(sample),
              column(OBSERVATIONS, "Observations"),
              column(DEFAULTS, "Defaults"),
              column(AUC),
              column(AUC_LOWER, "Lower 95%"),
              column(AUC_UPPER, "Upper 95%"),
              column(KS, "KS")));
    }
  }

  private static ReportTable confusion(ResultsLookup look, Address at) {
    ReportTable table =
        look.bySample(
            "Outcomes on each side of the cut-off",
            at,
            CUT_OFF,
            CAUGHT_DEFAULTS,
            MISSED_DEFAULTS,
            FALSE_ALARMS,
            CLEARED_SURVIVORS,
            MISSED_DEFAULT_RATE,
            FALSE_ALARM_RATE);
    return look.has(CUT_OFF, at)
        ? table.note("An observation is flagged if its PD is above " + look.text(CUT_OFF, at) + ".")
        : table;
  }
}
