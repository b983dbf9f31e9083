package dev.assay.reports.chapters.capital;

import static dev.assay.catalogue.CapitalMetrics.CAPITAL_SENSITIVITY;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS_SENSITIVITY;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** How capital and expected loss move with worse PDs, grades and LGDs. */
final class StressPart {
  private StressPart() {}

  static void add(Section chapter, CapitalLookup view) {
    view.addByRegime(
        chapter.sub("Sensitivity"),
        part -> part.look().models().stream().map(model -> table(part, model)).toList());
  }

  private static ReportTable table(CapitalLookup view, String model) {
    ResultsLookup look = view.look();
    ReportTable table =
        ReportTable.of(
            "Model " + model + " under stress",
            List.of("Scenario", "Change in capital", "Change in expected loss"));
    for (CapitalBasis basis : view.bases()) {
      Address at = basis.of(model);
      table.group(basis.label());
      for (String scenario : look.values(Coordinate.VARIABLE, CAPITAL_SENSITIVITY, at)) {
        table.row(
            inWords(scenario, basis),
            view.look()
                .cells(at.variable(scenario), CAPITAL_SENSITIVITY, EXPECTED_LOSS_SENSITIVITY));
      }
    }
    boolean rated =
        view.bases().stream()
            .filter(basis -> !basis.isIrb())
            .anyMatch(
                b -> !look.values(Coordinate.VARIABLE, CAPITAL_SENSITIVITY, b.of(model)).isEmpty());
    return rated
        ? table.note(
            "Ratings fall by notches. A standardised weight changes only when a rating leaves its"
                + " band, so BBB to BBB- does not change the capital.")
        : table;
  }

  private static String inWords(String scenario, CapitalBasis basis) {
    return scenario
        .replace("pd*", "PDs × ")
        .replace("notches+", basis.isIrb() ? "Grades down by " : "Ratings down by ")
        .replace("lgd+", "LGDs + ");
  }
}
