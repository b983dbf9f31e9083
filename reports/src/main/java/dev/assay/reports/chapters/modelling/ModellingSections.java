package dev.assay.reports.chapters.modelling;

import static dev.assay.catalogue.ModellingMetrics.AIC;
import static dev.assay.catalogue.ModellingMetrics.BIC;
import static dev.assay.catalogue.ModellingMetrics.CALIBRATE_FROM;
import static dev.assay.catalogue.ModellingMetrics.CALIBRATE_SHIFT;
import static dev.assay.catalogue.ModellingMetrics.CALIBRATE_TO;
import static dev.assay.catalogue.ModellingMetrics.COEFFICIENT;
import static dev.assay.catalogue.ModellingMetrics.FIT_DEFAULTS;
import static dev.assay.catalogue.ModellingMetrics.FIT_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.IMPORTANCE;
import static dev.assay.catalogue.ModellingMetrics.LOG_LIKELIHOOD;
import static dev.assay.catalogue.ModellingMetrics.MCFADDEN_R2;
import static dev.assay.catalogue.ModellingMetrics.WALD_P;
import static dev.assay.catalogue.ModellingMetrics.ZONE_DEFAULTS;
import static dev.assay.catalogue.ModellingMetrics.ZONE_DEFAULT_RATE;
import static dev.assay.catalogue.ModellingMetrics.ZONE_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.ZONE_SHARE;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Unit;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The report's sections on each model and its fitting. */
public final class ModellingSections {
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("logit", "a logistic regression"),
          Map.entry("probit", "a probit regression"),
          Map.entry(
              "discriminant", "a linear discriminant, whose score is the log-odds of default"),
          Map.entry("altman-z", "Altman's Z score"),
          Map.entry("altman-z-prime", "Altman's Z′ score"),
          Map.entry("altman-z-double-prime", "Altman's Z″ score"),
          Map.entry("overlay", "a qualitative overlay on the grades"),
          Map.entry("rescale", "another rating scale on the scores"),
          Map.entry("column", "ratings that were made elsewhere and supplied in the data"),
          Map.entry("saved", "a model that was fitted earlier and loaded from its file"),
          Map.entry("scorecard", "a scorecard with fixed points"),
          Map.entry("pmml", "a model that was built elsewhere and loaded from PMML"),
          Map.entry("boosting", "a set of gradient-boosted trees"),
          Map.entry("forest", "a random forest"));

  private static final String[] FINDINGS = {
    "unexpected-sign",
    "unseen-level",
    "input-flattened",
    "other-horizon",
    "balanced-pds",
    "case-weights",
    "outliers-removed",
    "firth",
    "ratios-in-percent",
    "overlay-preset",
    "trees-in-sample"
  };

  private ModellingSections() {}

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    Section chapter = Section.of("models", "Models");
    List<Outline.Model> models = results.outline().models();
    chapter.text(summary(look));
    if (look.models().size() > 1) {
      chapter.add(
          look.byModel(
              "Fit to the development sample",
              Address.NONE,
              column(FIT_OBSERVATIONS, "Observations"),
              column(FIT_DEFAULTS, "Defaults"),
              column(LOG_LIKELIHOOD, "Log-likelihood"),
              column(AIC, "AIC"),
              column(BIC, "BIC"),
              column(MCFADDEN_R2, "McFadden R²")));
    }
    for (Outline.Model model : models) {
      if (model.failure() != null) {
        chapter.warning("Model " + model.name() + " could not be fitted. " + model.failure());
      }
    }
    for (String name : look.models()) {
      String title = "Model " + name;
      Section part = name.equals(look.models().get(0)) ? chapter.sub(title) : chapter.detail(title);
      describe(
          look,
          models.stream().filter(model -> model.name().equals(name)).findFirst().orElseThrow(),
          part);
    }
    ScaleSections.compare(look, chapter);
    return List.of(chapter);
  }

  private static String summary(ResultsLookup look) {
    int failed = look.results().outline().models().size() - look.models().size();
    String all =
        "This chapter shows how each model is built."
            + (failed == 0 ? "" : " " + Plurals.of(failed, "model") + " could not be fitted.");
    Address at = Address.model(look.champion());
    if (Double.isNaN(look.number(MCFADDEN_R2, at))) {
      return all;
    }
    List<String> terms =
        look.values(Coordinate.VARIABLE, WALD_P, at).stream()
            .filter(term -> !term.equals("intercept"))
            .toList();
    String weakest =
        Collections.max(
            terms, Comparator.comparingDouble(term -> look.number(WALD_P, at.variable(term))));
    return "The champion, "
        + look.champion()
        + ", estimates "
        + Plurals.of(terms.size(), "term")
        + " from "
        + look.text(FIT_DEFAULTS, at)
        + " defaults among "
        + look.text(FIT_OBSERVATIONS, at)
        + " observations, with a McFadden R² of "
        + look.text(MCFADDEN_R2, at)
        + "."
        + (terms.size() == 1
            ? ""
            : " The least significant term is "
                + weakest
                + ", with a p-value of "
                + look.text(WALD_P, at.variable(weakest))
                + ".")
        + " "
        + all;
  }

  private static void describe(ResultsLookup look, Outline.Model model, Section part) {
    Address at = Address.model(model.name());
    String type = TYPES.getOrDefault(model.type(), "a scorer of the type " + model.type());
    String base = ListingLookup.base(look, at).map(name -> " of " + name).orElse("");
    part.text(
        Words.capital(type) + base + ", with " + Plurals.of(model.grades().size(), "grade") + ".");
    part.findings(look.findings(at, FINDINGS));
    altman(look, at, part);
    part.add(look.listing(ListingLookup.title("Factors", at), Listings.FACTORS, at))
        .add(look.listing("How the grade moves", Listings.OVERLAY_RULE, at))
        .add(look.listing(ListingLookup.title("Settings", at), Listings.SETTINGS, at))
        .add(
            look.by(
                "Importance of the inputs",
                Coordinate.VARIABLE,
                at,
                column(IMPORTANCE, "Share of the gain")));
    part.add(EquationSections.coefficients(look, at));
    List<String> segments = segments(look, at);
    segments.forEach(segment -> part.add(EquationSections.coefficients(look, at.segment(segment))));
    if (look.has(CALIBRATE_TO, at)) {
      part.text(
          "Its PDs were calibrated from a mean of "
              + look.text(CALIBRATE_FROM, at)
              + " to "
              + look.text(CALIBRATE_TO, at)
              + " in sample, by adding "
              + look.text(CALIBRATE_SHIFT, at)
              + " to every log-odds. Any coefficients above are those before this calibration.");
    }
    Section rest =
        model.name().equals(look.models().get(0)) ? part : part.aside("More on " + model.name());
    EquationSections.add(look, at, rest);
    segments.forEach(
        segment ->
            EquationSections.add(look, at.segment(segment), rest.sub("Equation for " + segment)));
    ScaleSections.add(look, at, rest.detail("Rating scale"));
  }

  private static List<String> segments(ResultsLookup look, Address model) {
    return look.measures(COEFFICIENT).stream()
        .map(Measure::address)
        .filter(at -> ResultsLookup.isWithin(at, model))
        .map(at -> at.get(Coordinate.SEGMENT))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private static void altman(ResultsLookup look, Address at, Section part) {
    List<Listings.Zone> zones = look.listed(Listings.ZONES, at);
    if (zones.isEmpty()) {
      return;
    }
    ReportTable weights =
        ReportTable.of(ListingLookup.title("Altman's weights", at), "Ratio", "Value", "Weight");
    for (Listings.AltmanRatio row : look.listed(Listings.ALTMAN_RATIOS, at)) {
      weights.row(
          row.ratio(),
          Cell.text(row.expression()),
          Cell.of(Double.parseDouble(row.weight()), Unit.INDEX));
    }
    part.add(
        weights.note(
            "Observations are ranked by the weighted sum, and a lower sum is riskier. The"
                + " logit below only turns it into a PD."));
    ReportTable table =
        ReportTable.of(
            ListingLookup.title("Altman's zones", at),
            "Zone",
            "Score",
            "Observations",
            "Share",
            "Defaults",
            "Default rate");
    for (String sample : look.samples()) {
      table.group(sample);
      for (Listings.Zone zone : zones) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.text(zone.scores())));
        cells.addAll(
            look.cells(
                at.sample(sample).grade(zone.zone()),
                ZONE_OBSERVATIONS,
                ZONE_SHARE,
                ZONE_DEFAULTS,
                ZONE_DEFAULT_RATE));
        table.row(zone.zone(), cells);
      }
    }
    part.add(table);
  }
}
