package dev.assay.reports.chapters.capital;

import static dev.assay.catalogue.CapitalMetrics.CAPITAL;
import static dev.assay.catalogue.CapitalMetrics.EAD;
import static dev.assay.catalogue.CapitalMetrics.EAD_SHARE;
import static dev.assay.catalogue.CapitalMetrics.EAD_WEIGHTED_PD;
import static dev.assay.catalogue.CapitalMetrics.EQUIVALENT_PD;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS;
import static dev.assay.catalogue.CapitalMetrics.EXPOSURES;
import static dev.assay.catalogue.CapitalMetrics.RISK_WEIGHT;
import static dev.assay.catalogue.CapitalMetrics.RWA;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.MetricColumn;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.Arrays;
import java.util.List;

/** Where in the book the capital lies: by grade, by segment and along the risk-weight curve. */
final class CompositionPart {
  private static final MetricColumn[] METRICS = {
    column(EXPOSURES, "Exposures"),
    column(EAD, "EAD"),
    column(EAD_WEIGHTED_PD, "PD"),
    column(RWA, "RWA"),
    column(CAPITAL, "Capital"),
    column(RISK_WEIGHT, "Average weight"),
    column(EXPECTED_LOSS, "Expected loss"),
    column(EQUIVALENT_PD, "Equivalent PD")
  };

  private CompositionPart() {}

  static void add(Section chapter, CapitalLookup view) {
    ResultsLookup look = view.look();
    look.eachModel(
        chapter.sub("Capital by grade and segment"),
        (section, model) -> {
          section.add(curve(look, view.main(), model));
          tables(section, look, view.main(), model);
          Section others = section.aside("Other regimes and approaches");
          view.bases().stream()
              .filter(basis -> !basis.equals(view.main()))
              .forEach(basis -> tables(others, look, basis, model));
        });
  }

  private static void tables(
      Section section, ResultsLookup look, CapitalBasis basis, String model) {
    Address at = basis.of(model);
    for (Coordinate along : List.of(Coordinate.GRADE, Coordinate.SEGMENT)) {
      if (look.values(along, RWA, at).size() > 1) {
        // The last metric, the equivalent PD, is not measured by grade.
        MetricColumn[] metrics =
            Arrays.copyOf(METRICS, METRICS.length - (along == Coordinate.GRADE ? 1 : 0));
        ReportTable table = look.by("By " + along.key() + ": " + basis.label(), along, at, metrics);
        section.add(table.total("All", look.cells(at, metrics)));
      }
    }
  }

  private static Plot curve(ResultsLookup look, CapitalBasis basis, String model) {
    Address at = basis.of(model);
    List<String> grades = look.values(Coordinate.GRADE, EAD_WEIGHTED_PD, at);
    double[] pds = look.numbers(EAD_WEIGHTED_PD, at, Coordinate.GRADE, grades);
    return Plot.of(
            "The portfolio on the risk-weight curve: " + basis.label(),
            Axis.log("PD", Unit.RATE),
            Axis.of("Risk weight, and share of EAD", Unit.RATE).including(0))
        .bars("Grade's share of EAD", pds, look.numbers(EAD_SHARE, at, Coordinate.GRADE, grades))
        .line("Risk weight if all exposures had this PD", look.curve("risk-weight", at))
        .points(
            "Grade's average weight", pds, look.numbers(RISK_WEIGHT, at, Coordinate.GRADE, grades))
        .divider("Equivalent PD", look.number(EQUIVALENT_PD, at))
        .caption(
            "The bars show the distribution of the exposure. A grade lies off the curve"
                + " if its LGDs, maturities or firm sizes differ from the portfolio's, or if"
                + " its PDs vary widely.")
        .about(at, RISK_WEIGHT, EQUIVALENT_PD)
        .wide();
  }
}
