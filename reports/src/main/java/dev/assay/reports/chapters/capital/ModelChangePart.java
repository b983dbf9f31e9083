package dev.assay.reports.chapters.capital;

import static dev.assay.catalogue.CapitalMetrics.BRIDGE_COVERAGE;
import static dev.assay.catalogue.CapitalMetrics.BRIDGE_RECALIBRATION;
import static dev.assay.catalogue.CapitalMetrics.BRIDGE_RE_RANKING;
import static dev.assay.catalogue.CapitalMetrics.CAPITAL_DIFFERENCE;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS_DIFFERENCE;
import static dev.assay.catalogue.CapitalMetrics.MATERIALITY;
import static dev.assay.catalogue.CapitalMetrics.RWA;
import static dev.assay.catalogue.CapitalMetrics.RWA_CHANGE;
import static dev.assay.catalogue.CapitalMetrics.RWA_DIFFERENCE;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.BridgeChart;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.MetricColumn;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;

/** What replacing the champion with each other model would do to capital. */
final class ModelChangePart {
  private static final int OPEN_BRIDGES = 2;
  private static final List<String> CLASSES =
      List.of("0: notify after", "1: prior notice", "2: material");
  private static final MetricColumn[] METRICS = {
    column(CAPITAL_DIFFERENCE, "Capital"),
    column(RWA_DIFFERENCE, "RWA"),
    column(RWA_CHANGE, "RWA, relative"),
    column(BRIDGE_RE_RANKING, "Re-ranking"),
    column(BRIDGE_RECALIBRATION, "Recalibration"),
    column(BRIDGE_COVERAGE, "Coverage"),
    column(EXPECTED_LOSS_DIFFERENCE, "Expected loss"),
    column(MATERIALITY, "Class")
  };

  private ModelChangePart() {}

  static void add(Section chapter, CapitalLookup view) {
    Section section = chapter.sub("Changing from " + view.look().champion());
    view.addByRegime(section, part -> List.of(table(part)));
    List<BridgeChart> bridges =
        view.challengers().stream().map(model -> bridge(view, model)).toList();
    int open = Math.min(OPEN_BRIDGES, bridges.size());
    section.addAll(bridges.subList(0, open));
    section
        .aside("The change in RWA for the other models")
        .addAll(bridges.subList(open, bridges.size()));
  }

  private static ReportTable table(CapitalLookup view) {
    ResultsLookup look = view.look();
    ReportTable table = CapitalLookup.table("Each model minus the champion", "Model", METRICS);
    for (CapitalBasis basis : view.bases()) {
      table.group(basis.label());
      for (String model : view.challengers()) {
        Address at = basis.of(model).against(look.champion());
        if (basis.isIrb() || look.number(RWA_DIFFERENCE, at) != 0) {
          List<Cell> cells = new ArrayList<>(view.look().cells(at, METRICS));
          cells.set(cells.size() - 1, inWords(cells.get(cells.size() - 1)));
          table.row(model, cells);
        }
      }
    }
    return table.note(
        "The class is that of Regulation 529/2014. Qualitative triggers apply too, so RWA alone never"
            + " shows that a change is immaterial. The fall is tested against the bank's credit RWA"
            + " only if the suite gives capital.bank.other-credit-rwa.");
  }

  private static Cell inWords(Cell materiality) {
    return Double.isNaN(materiality.number())
        ? materiality
        : Cell.text(CLASSES.get((int) materiality.number())).marked(materiality.status());
  }

  private static BridgeChart bridge(CapitalLookup view, String model) {
    ResultsLookup look = view.look();
    CapitalBasis basis = view.main();
    Address at = basis.of(model).against(look.champion());
    BridgeChart bridge =
        BridgeChart.of("From " + look.champion() + " to " + model, Axis.of("RWA", Unit.MONEY))
            .total(look.champion(), look.number(RWA, basis.of(look.champion())))
            .step("Re-ranking", look.number(BRIDGE_RE_RANKING, at))
            .step("Recalibration", look.number(BRIDGE_RECALIBRATION, at));
    if (look.number(BRIDGE_COVERAGE, at) != 0) {
      bridge.step("Coverage", look.number(BRIDGE_COVERAGE, at));
    }
    return bridge
        .total(model, look.number(RWA, basis.of(model)))
        .caption("Where the change in RWA comes from: " + basis.label() + ".")
        .about(at, RWA_DIFFERENCE, RWA_CHANGE, CAPITAL_DIFFERENCE, MATERIALITY);
  }
}
