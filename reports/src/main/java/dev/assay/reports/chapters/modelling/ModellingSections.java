package dev.assay.reports.chapters.modelling;

import dev.assay.catalogue.Unit;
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
              "fit.observations=Observations",
              "fit.defaults=Defaults",
              "log-likelihood=Log-likelihood",
              "aic=AIC",
              "bic=BIC",
              "mcfadden-r2=McFadden R²"));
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
            + (failed == 0 ? "" : " " + Words.count(failed, "model") + " could not be fitted.");
    Address at = Address.model(look.champion());
    if (Double.isNaN(look.number("mcfadden-r2", at))) {
      return all;
    }
    List<String> terms =
        look.values(Coordinate.VARIABLE, "wald.p", at).stream()
            .filter(term -> !term.equals("intercept"))
            .toList();
    String weakest =
        Collections.max(
            terms, Comparator.comparingDouble(term -> look.number("wald.p", at.variable(term))));
    return "The champion, "
        + look.champion()
        + ", estimates "
        + Words.count(terms.size(), "term")
        + " from "
        + look.text("fit.defaults", at)
        + " defaults among "
        + look.text("fit.observations", at)
        + " observations, with a McFadden R² of "
        + look.text("mcfadden-r2", at)
        + "."
        + (terms.size() == 1
            ? ""
            : " The term with the least evidence is "
                + weakest
                + ", with a p-value of "
                + look.text("wald.p", at.variable(weakest))
                + ".")
        + " "
        + all;
  }

  private static void describe(ResultsLookup look, Outline.Model model, Section part) {
    Address at = Address.model(model.name());
    String type = TYPES.getOrDefault(model.type(), "a scorer of the type " + model.type());
    String base = ListingLookup.first(look, "base", at).map(name -> " of " + name).orElse("");
    part.text(
        Words.capital(type) + base + ", with " + Words.count(model.grades().size(), "grade") + ".");
    part.findings(look.findings(at, FINDINGS));
    altman(look, at, part);
    part.add(look.listing(ListingLookup.title("Factors", at), "factors", at))
        .add(look.listing("How the grade moves", "overlay-rule", at))
        .add(look.listing(ListingLookup.title("Settings", at), "settings", at))
        .add(
            look.by(
                "Importance of the inputs",
                Coordinate.VARIABLE,
                at,
                "importance=Share of the gain"));
    part.add(EquationSections.coefficients(look, at));
    List<String> segments = segments(look, at);
    segments.forEach(segment -> part.add(EquationSections.coefficients(look, at.segment(segment))));
    if (look.has("calibrate.to", at)) {
      part.text(
          "Its PDs were calibrated from a mean of "
              + look.text("calibrate.from", at)
              + " to "
              + look.text("calibrate.to", at)
              + " in sample, by adding "
              + look.text("calibrate.shift", at)
              + " to every log-odds. Any coefficients above are those before that.");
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
    return look.results().measures("coefficient").stream()
        .map(Measure::address)
        .filter(at -> ResultsLookup.isWithin(at, model))
        .map(at -> at.get(Coordinate.SEGMENT))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private static void altman(ResultsLookup look, Address at, Section part) {
    List<List<String>> zones = ListingLookup.rows(look, "zones", at);
    if (zones.isEmpty()) {
      return;
    }
    ReportTable weights =
        ReportTable.of(ListingLookup.title("Altman's weights", at), "Ratio", "Value", "Weight");
    for (List<String> row : ListingLookup.rows(look, "altman", at)) {
      weights.row(
          row.get(0), Cell.text(row.get(1)), Cell.of(Double.parseDouble(row.get(2)), Unit.INDEX));
    }
    part.add(
        weights.note(
            "Observations are ranked by the weighted sum, lower being riskier. The logit below only turns it into a PD."));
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
      for (List<String> zone : zones) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.text(zone.get(1))));
        cells.addAll(
            look.cells(
                at.sample(sample).grade(zone.get(0)),
                "zone.observations",
                "zone.share",
                "zone.defaults",
                "zone.default-rate"));
        table.row(zone.get(0), cells);
      }
    }
    part.add(table);
  }
}
