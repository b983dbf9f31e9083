package dev.assay.reports.chapters.modelling;

import static dev.assay.catalogue.ModellingMetrics.BOX_TIDWELL;
import static dev.assay.catalogue.ModellingMetrics.BOX_TIDWELL_P;
import static dev.assay.catalogue.ModellingMetrics.DAVIDSON_MACKINNON;
import static dev.assay.catalogue.ModellingMetrics.DAVIDSON_MACKINNON_DF;
import static dev.assay.catalogue.ModellingMetrics.DAVIDSON_MACKINNON_P;
import static dev.assay.catalogue.ModellingMetrics.DBETA;
import static dev.assay.catalogue.ModellingMetrics.FIT_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.LEVERAGE;
import static dev.assay.catalogue.ModellingMetrics.OUTLIERS_DEFAULTS;
import static dev.assay.catalogue.ModellingMetrics.OUTLIERS_REMOVED;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_DEGREE;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_FIRST;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_FIRST_P;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_LINEAR;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_SECOND;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_SECOND_P;
import static dev.assay.catalogue.ModellingMetrics.RESIDUAL_DEVIANCE;
import static dev.assay.catalogue.ModellingMetrics.RESIDUAL_LARGE;
import static dev.assay.catalogue.ModellingMetrics.RESIDUAL_PEARSON;
import static dev.assay.catalogue.ModellingMetrics.RESIDUAL_STUDENTISED;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Unit;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Curve;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** Whether an equation has the right form, and which obligors it leans on. */
final class DiagnosticSections {
  private DiagnosticSections() {}

  static void shapes(ResultsLookup look, Address at, Section part) {
    ReportTable forms =
        ReportTable.of(
            "Fractional polynomials: deviance of each form",
            "Input",
            "Best power",
            "Best pair",
            "Line",
            "One power",
            "p-value",
            "Two powers",
            "p-value",
            "Degree chosen");
    for (Listings.Powers powers : look.listed(Listings.POWERS, at)) {
      forms.row(
          ListingLookup.row(
              List.of(powers.input(), powers.bestPower(), powers.bestPair()),
              look.cells(
                  at.variable(powers.input()),
                  POLYNOMIAL_LINEAR,
                  POLYNOMIAL_FIRST,
                  POLYNOMIAL_FIRST_P,
                  POLYNOMIAL_SECOND,
                  POLYNOMIAL_SECOND_P,
                  POLYNOMIAL_DEGREE)));
    }
    part.add(forms);
    part.add(
        look.by(
            "Box-Tidwell test of linearity",
            Coordinate.VARIABLE,
            at,
            column(BOX_TIDWELL, "Wald χ²"),
            column(BOX_TIDWELL_P, "p-value")));
    part.add(
        look.rows(
            "Davidson-MacKinnon test of heteroskedasticity",
            "Against",
            List.of("all terms"),
            label -> at,
            column(DAVIDSON_MACKINNON, "Statistic"),
            column(DAVIDSON_MACKINNON_DF, "Degrees of freedom"),
            column(DAVIDSON_MACKINNON_P, "p-value")));
    for (Curve curve : look.results().evidence().curves()) {
      Address own = curve.address();
      if (curve.name().equals("lowess-observed")
          && own.with(Coordinate.VARIABLE, null).equals(at)) {
        String input = String.valueOf(own.get(Coordinate.VARIABLE));
        part.add(
            Plot.of(
                    "LOWESS of defaults along " + input,
                    Axis.of(input, Unit.NUMBER),
                    Axis.of("Default rate", Unit.RATE).including(0))
                .line("Observed", curve.points())
                .line("Model", look.curve("lowess-fitted", own))
                .line("Others held at their mean", look.curve("fitted-function", own))
                .caption(
                    "If the functional form of the input is correct, the model's smoothed PDs"
                        + " follow the smoothed default rate.")
                .about(own, BOX_TIDWELL_P));
      }
    }
  }

  static void residuals(ResultsLookup look, Address at, Section part) {
    if (look.has(OUTLIERS_REMOVED, at)) {
      part.text(
          look.number(OUTLIERS_REMOVED, at) == 0
              ? "No observation exceeded both limits for an outlier, so none was left out of the fit."
              : "The fit leaves out "
                  + Plurals.of((long) look.number(OUTLIERS_REMOVED, at), "outlier")
                  + ", with "
                  + Plurals.of((long) look.number(OUTLIERS_DEFAULTS, at), "default")
                  + ".");
    }
    part.add(cases("Outliers removed, the most influential first", look, Listings.OUTLIER, at));
    if (look.has(RESIDUAL_LARGE, at)) {
      part.text(
          "Of "
              + look.text(FIT_OBSERVATIONS, at)
              + " observations fitted, "
              + look.text(RESIDUAL_LARGE, at)
              + " have a studentised residual beyond 2. The folder residuals has every observation's figures.");
    }
    part.add(cases("The most influential observations in the fit", look, Listings.INFLUENTIAL, at));
    part.add(
        Plot.of(
                "Influence on the coefficients",
                Axis.log("Fitted PD", Unit.RATE),
                Axis.of("dbeta", Unit.NUMBER).including(0))
            .points("Observation", look.curve("influence", at))
            .caption(
                "The observations with the most influence. Check the data of any that lies"
                    + " far above the rest."));
  }

  private static ReportTable cases(
      String title, ResultsLookup look, ListingType<Listings.Observation> listing, Address at) {
    ReportTable table =
        ReportTable.of(
            title, "Row", "Outcome", "Pearson", "Deviance", "Studentised", "Leverage", "dbeta");
    for (Listings.Observation each : look.listed(listing, at)) {
      table.row(
          ListingLookup.row(
              List.of(each.place(), each.outcome()),
              look.cells(
                  at.variable(each.label()),
                  RESIDUAL_PEARSON,
                  RESIDUAL_DEVIANCE,
                  RESIDUAL_STUDENTISED,
                  LEVERAGE,
                  DBETA)));
    }
    return table;
  }
}
