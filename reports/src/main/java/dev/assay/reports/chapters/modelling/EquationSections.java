package dev.assay.reports.chapters.modelling;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Listing;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;
import java.util.Objects;

/** One fitted equation: its coefficients, and how its inputs were chosen and prepared. */
final class EquationSections {
  private EquationSections() {}

  static ReportTable coefficients(ResultsLookup look, Address at) {
    List<String> terms = look.values(Coordinate.VARIABLE, "coefficient", at);
    ReportTable coefficients =
        look.rows(
            ListingLookup.title("Coefficients", at),
            "Term",
            terms,
            at::variable,
            "coefficient=Coefficient",
            "coefficient.se=Std error",
            "wald=Wald χ²",
            "wald.p=p-value",
            "vif=VIF");
    for (String input : inputsWith(look, "reference-level", at)) {
      ListingLookup.first(look, "reference-level", at.variable(input))
          .ifPresent(
              level ->
                  coefficients.note(
                      "The levels of " + input + " are measured against " + level + "."));
    }
    return coefficients;
  }

  /** All but the coefficients. */
  static void add(ResultsLookup look, Address at, Section part) {
    if (look.has("likelihood-ratio", at)) {
      part.add(fit(look, at));
    }
    part.add(
        look.by(
            "Joint Wald tests",
            Coordinate.VARIABLE,
            at,
            "joint-wald=Wald χ²",
            "joint-wald.df=Degrees of freedom",
            "joint-wald.p=p-value"));
    ChoiceSections.screening(look, at, part.detail("Screening of the inputs"));
    ChoiceSections.selection(look, at, part.detail("Selection"));
    preparation(look, at, part.detail("Preparation of the inputs"));
    DiagnosticSections.shapes(look, at, part.detail("Shape of each effect"));
    DiagnosticSections.residuals(look, at, part.detail("Residuals and influence"));
  }

  private static ReportTable fit(ResultsLookup look, Address at) {
    return ReportTable.of(
            ListingLookup.title("Fit", at), "Figure", "Value", "Degrees of freedom", "p-value")
        .row("Observations fitted", look.cell("fit.observations", at))
        .row("Defaults fitted", look.cell("fit.defaults", at))
        .row("Log-likelihood", look.cell("log-likelihood", at))
        .row("McFadden R²", look.cell("mcfadden-r2", at))
        .row("AIC", look.cell("aic", at))
        .row("Schwarz (BIC)", look.cell("bic", at))
        .row("Hannan-Quinn", look.cell("hannan-quinn", at))
        .row(
            "Likelihood-ratio test of all terms",
            look.cells(at, "likelihood-ratio", "likelihood-ratio.df", "likelihood-ratio.p"))
        .row(
            "Wald test of all terms",
            look.cells(at, "joint-wald", "joint-wald.df", "joint-wald.p"));
  }

  /** The inputs at exactly this model and segment that have a listing of this name. */
  private static List<String> inputsWith(ResultsLookup look, String listing, Address at) {
    return look.listings(listing).stream()
        .map(Listing::address)
        .filter(own -> own.with(Coordinate.VARIABLE, null).equals(at))
        .map(own -> own.get(Coordinate.VARIABLE))
        .filter(Objects::nonNull)
        .toList();
  }

  private static void preparation(ResultsLookup look, Address at, Section part) {
    part.add(
        look.by(
            "What was learnt in sample",
            Coordinate.VARIABLE,
            at,
            "input.lower-clip=Lower clip",
            "input.upper-clip=Upper clip",
            "input.median=Median",
            "input.filled=Observations filled",
            "input.mean=Mean",
            "input.deviation=Std deviation"));
    part.findings(ListingLookup.findings(look, at, "zero-denominator", "negative-denominator"));
    ReportTable bins =
        ReportTable.of("Bins", "Values", "Observations", "Default rate", "Weight of evidence");
    for (String input : inputsWith(look, "bins", at)) {
      ListingLookup.fill(
          bins.group(input),
          look,
          ListingLookup.rows(look, "bins", at.variable(input)),
          1,
          at,
          "bin.observations",
          "bin.default-rate",
          "bin.woe");
    }
    part.add(bins);
  }
}
