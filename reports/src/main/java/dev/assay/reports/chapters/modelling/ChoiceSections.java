package dev.assay.reports.chapters.modelling;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Curve;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.List;

/** How an equation's inputs were chosen. */
final class ChoiceSections {
  /** More charts than this are kept off paper. */
  private static final int PRINTED_CHARTS = 8;

  private ChoiceSections() {}

  static void screening(ResultsLookup look, Address at, Section part) {
    List<List<String>> inputs = ListingLookup.rows(look, "screening", at);
    if (inputs.isEmpty()) {
      return;
    }
    long kept = inputs.stream().filter(input -> input.get(2).isEmpty()).count();
    part.text(
        "Of "
            + Words.count(inputs.size(), "input")
            + ", "
            + kept
            + " passed the screening on the development sample.");
    ReportTable table =
        ReportTable.of(
                "Each input by itself",
                "Input",
                "Missing",
                "Accuracy ratio",
                "Inform. value",
                "t-test p",
                "Sign",
                "Highest correl.",
                "VIF",
                "Dropped for")
            .note(
                "Sign is + where higher values default more often. It is marked where that goes against expectation.");
    for (List<String> input : inputs) {
      Address own = at.variable(input.get(0));
      List<Cell> cells =
          new ArrayList<>(
              look.cells(
                  own,
                  "input.missing-share",
                  "input.accuracy-ratio",
                  "input.information-value",
                  "input.t.p"));
      cells.add(Cell.text(sign(look.number("input.direction", own), input.get(1))));
      cells.addAll(look.cells(own, "input.correlation", "input.vif"));
      cells.add(Cell.text(input.get(2)));
      table.row(input.get(0), cells);
    }
    part.add(table);
    List<Plot> rest = new ArrayList<>();
    int printed = 0;
    for (List<String> input : inputs) {
      Plot plot = deciles(look, at, input.get(0));
      if (input.get(2).isEmpty() && !plot.isEmpty() && printed++ < PRINTED_CHARTS) {
        part.add(plot);
      } else {
        rest.add(plot);
      }
    }
    part.aside("Default rate by decile of the other inputs").addAll(rest);
  }

  private static String sign(double direction, String expected) {
    String found = direction > 0 ? "+" : direction < 0 ? "-" : "";
    if (expected.isEmpty() || found.isEmpty()) {
      return found;
    }
    return found + (found.equals(expected) ? " as expected" : " unexpected");
  }

  private static Plot deciles(ResultsLookup look, Address at, String input) {
    List<Curve.Point> points = look.curve("deciles", at.variable(input));
    List<String> labels = points.stream().map(point -> Unit.COUNT.format(point.x())).toList();
    String axis =
        points.size() == 10
            ? "Decile, lowest values first"
            : "Group, lowest values first (ties merge deciles)";
    return Plot.of(
            "Default rate by " + input,
            Axis.categories(axis, labels),
            Axis.of("Default rate", Unit.RATE).including(0))
        .bars("Default rate", points.stream().mapToDouble(Curve.Point::y).toArray())
        .caption("A useful input moves the default rate steadily one way.");
  }

  static void selection(ResultsLookup look, Address at, Section part) {
    List<List<String>> steps = ListingLookup.rows(look, "selection", at);
    if (steps.isEmpty()) {
      return;
    }
    part.add(
        ListingLookup.fill(
                ReportTable.of(
                    "Selection path",
                    "Step",
                    "Action",
                    "Input",
                    "Forced by",
                    "AIC",
                    "BIC",
                    "p-value"),
                look,
                steps,
                0,
                at,
                "selection.aic",
                "selection.bic",
                "selection.p")
            .note(
                "The inputs were chosen on the rows that they are tested on here, so these p-values flatter them."));
    part.findings(ListingLookup.findings(look, at, "not-selectable"));
  }
}
