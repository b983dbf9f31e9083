package dev.assay.reports.chapters.modelling;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Curve;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.List;

/** Whether an equation has the right form, and which obligors it leans on. */
final class DiagnosticSections {
  private DiagnosticSections() {}

  static void shapes(ResultsLookup look, Address at, Section part) {
    part.add(
        ListingLookup.fill(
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
                "Degree chosen"),
            look,
            ListingLookup.rows(look, "powers", at),
            0,
            at,
            "polynomial.linear",
            "polynomial.first",
            "polynomial.first.p",
            "polynomial.second",
            "polynomial.second.p",
            "polynomial.degree"));
    part.add(
        look.by(
            "Box-Tidwell test of linearity",
            Coordinate.VARIABLE,
            at,
            "box-tidwell=Wald χ²",
            "box-tidwell.p=p-value"));
    part.add(
        look.rows(
            "Davidson-MacKinnon test of heteroskedasticity",
            "Against",
            List.of("all terms"),
            label -> at,
            "davidson-mackinnon=Statistic",
            "davidson-mackinnon.df=Degrees of freedom",
            "davidson-mackinnon.p=p-value"));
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
                    "Where the input has the right form, the model's smoothed PDs follow the smoothed defaults.")
                .about(own, "box-tidwell.p"));
      }
    }
  }

  static void residuals(ResultsLookup look, Address at, Section part) {
    if (look.has("outliers.removed", at)) {
      part.text(
          look.number("outliers.removed", at) == 0
              ? "No observation passed both limits for an outlier, so none was left out of the fit."
              : "The fit leaves out "
                  + Words.count((long) look.number("outliers.removed", at), "outlier")
                  + ", with "
                  + Words.count((long) look.number("outliers.defaults", at), "default")
                  + ".");
    }
    part.add(cases("Outliers removed, the most influential first", look, "outlier", at));
    if (look.has("residual.large", at)) {
      part.text(
          "Of "
              + look.text("fit.observations", at)
              + " observations fitted, "
              + look.text("residual.large", at)
              + " have a studentised residual beyond 2. The folder residuals has every observation's figures.");
    }
    part.add(cases("The most influential observations in the fit", look, "influential", at));
    part.add(
        Plot.of(
                "Influence on the coefficients",
                Axis.log("Fitted PD", Unit.RATE),
                Axis.of("dbeta", Unit.NUMBER).including(0))
            .points("Observation", look.curve("influence", at))
            .caption(
                "The observations with the most influence. One that stands far above the rest deserves a look at its data."));
  }

  private static ReportTable cases(String title, ResultsLookup look, String listing, Address at) {
    return ListingLookup.fill(
        ReportTable.of(
            title, "Row", "Outcome", "Pearson", "Deviance", "Studentised", "Leverage", "dbeta"),
        look,
        ListingLookup.rows(look, listing, at),
        1,
        at,
        "residual.pearson",
        "residual.deviance",
        "residual.studentised",
        "leverage",
        "dbeta");
  }
}
