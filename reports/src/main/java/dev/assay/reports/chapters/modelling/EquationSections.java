package dev.assay.reports.chapters.modelling;

import static dev.assay.catalogue.ModellingMetrics.AIC;
import static dev.assay.catalogue.ModellingMetrics.BIC;
import static dev.assay.catalogue.ModellingMetrics.BIN_DEFAULT_RATE;
import static dev.assay.catalogue.ModellingMetrics.BIN_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.BIN_WOE;
import static dev.assay.catalogue.ModellingMetrics.COEFFICIENT;
import static dev.assay.catalogue.ModellingMetrics.COEFFICIENT_SE;
import static dev.assay.catalogue.ModellingMetrics.FIT_DEFAULTS;
import static dev.assay.catalogue.ModellingMetrics.FIT_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.HANNAN_QUINN;
import static dev.assay.catalogue.ModellingMetrics.INPUT_DEVIATION;
import static dev.assay.catalogue.ModellingMetrics.INPUT_FILLED;
import static dev.assay.catalogue.ModellingMetrics.INPUT_LOWER_CLIP;
import static dev.assay.catalogue.ModellingMetrics.INPUT_MEAN;
import static dev.assay.catalogue.ModellingMetrics.INPUT_MEDIAN;
import static dev.assay.catalogue.ModellingMetrics.INPUT_UPPER_CLIP;
import static dev.assay.catalogue.ModellingMetrics.JOINT_WALD;
import static dev.assay.catalogue.ModellingMetrics.JOINT_WALD_DF;
import static dev.assay.catalogue.ModellingMetrics.JOINT_WALD_P;
import static dev.assay.catalogue.ModellingMetrics.LIKELIHOOD_RATIO;
import static dev.assay.catalogue.ModellingMetrics.LIKELIHOOD_RATIO_DF;
import static dev.assay.catalogue.ModellingMetrics.LIKELIHOOD_RATIO_P;
import static dev.assay.catalogue.ModellingMetrics.LOG_LIKELIHOOD;
import static dev.assay.catalogue.ModellingMetrics.MCFADDEN_R2;
import static dev.assay.catalogue.ModellingMetrics.VIF;
import static dev.assay.catalogue.ModellingMetrics.WALD;
import static dev.assay.catalogue.ModellingMetrics.WALD_P;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Listings;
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
    List<String> terms = look.values(Coordinate.VARIABLE, COEFFICIENT, at);
    ReportTable coefficients =
        look.rows(
            ListingLookup.title("Coefficients", at),
            "Term",
            terms,
            at::variable,
            column(COEFFICIENT, "Coefficient"),
            column(COEFFICIENT_SE, "Std error"),
            column(WALD, "Wald χ²"),
            column(WALD_P, "p-value"),
            column(VIF, "VIF"));
    for (String input : inputsWith(look, Listings.REFERENCE_LEVEL, at)) {
      look.listed(Listings.REFERENCE_LEVEL, at.variable(input)).stream()
          .findFirst()
          .map(Listings.ReferenceLevel::level)
          .ifPresent(
              level ->
                  coefficients.note(
                      "The levels of "
                          + input
                          + " are compared with the reference level, "
                          + level
                          + "."));
    }
    return coefficients;
  }

  /** All but the coefficients. */
  static void add(ResultsLookup look, Address at, Section part) {
    if (look.has(LIKELIHOOD_RATIO, at)) {
      part.add(fit(look, at));
    }
    part.add(
        look.by(
            "Joint Wald tests",
            Coordinate.VARIABLE,
            at,
            column(JOINT_WALD, "Wald χ²"),
            column(JOINT_WALD_DF, "Degrees of freedom"),
            column(JOINT_WALD_P, "p-value")));
    ChoiceSections.screening(look, at, part.detail("Screening of the inputs"));
    ChoiceSections.selection(look, at, part.detail("Selection"));
    preparation(look, at, part.detail("Preparation of the inputs"));
    DiagnosticSections.shapes(look, at, part.detail("Functional form of each input"));
    DiagnosticSections.residuals(look, at, part.detail("Residuals and influence"));
  }

  private static ReportTable fit(ResultsLookup look, Address at) {
    return ReportTable.of(
            ListingLookup.title("Fit", at), "Figure", "Value", "Degrees of freedom", "p-value")
        .row("Observations fitted", look.cell(FIT_OBSERVATIONS, at))
        .row("Defaults fitted", look.cell(FIT_DEFAULTS, at))
        .row("Log-likelihood", look.cell(LOG_LIKELIHOOD, at))
        .row("McFadden R²", look.cell(MCFADDEN_R2, at))
        .row("AIC", look.cell(AIC, at))
        .row("Schwarz (BIC)", look.cell(BIC, at))
        .row("Hannan-Quinn", look.cell(HANNAN_QUINN, at))
        .row(
            "Likelihood-ratio test of all terms",
            look.cells(at, LIKELIHOOD_RATIO, LIKELIHOOD_RATIO_DF, LIKELIHOOD_RATIO_P))
        .row("Wald test of all terms", look.cells(at, JOINT_WALD, JOINT_WALD_DF, JOINT_WALD_P));
  }

  /** The inputs at exactly this model and segment that have a listing of this type. */
  private static List<String> inputsWith(ResultsLookup look, ListingType<?> listing, Address at) {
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
            "Values estimated on the development sample",
            Coordinate.VARIABLE,
            at,
            column(INPUT_LOWER_CLIP, "Lower winsorising limit"),
            column(INPUT_UPPER_CLIP, "Upper winsorising limit"),
            column(INPUT_MEDIAN, "Median"),
            column(INPUT_FILLED, "Observations imputed"),
            column(INPUT_MEAN, "Mean"),
            column(INPUT_DEVIATION, "Std deviation")));
    part.findings(ListingLookup.findings(look, at, "zero-denominator", "negative-denominator"));
    ReportTable bins =
        ReportTable.of("Bins", "Values", "Observations", "Default rate", "Weight of evidence");
    for (String input : inputsWith(look, Listings.BINS, at)) {
      bins.group(input);
      for (Listings.Bin bin : look.listed(Listings.BINS, at.variable(input))) {
        bins.row(
            bin.values(),
            look.cells(at.variable(bin.label()), BIN_OBSERVATIONS, BIN_DEFAULT_RATE, BIN_WOE));
      }
    }
    part.add(bins);
  }
}
