package dev.assay.reports.chapters.modelling;

import static dev.assay.catalogue.ModellingMetrics.INPUT_ACCURACY_RATIO;
import static dev.assay.catalogue.ModellingMetrics.INPUT_CORRELATION;
import static dev.assay.catalogue.ModellingMetrics.INPUT_DIRECTION;
import static dev.assay.catalogue.ModellingMetrics.INPUT_INFORMATION_VALUE;
import static dev.assay.catalogue.ModellingMetrics.INPUT_MISSING_SHARE;
import static dev.assay.catalogue.ModellingMetrics.INPUT_T_P;
import static dev.assay.catalogue.ModellingMetrics.INPUT_VIF;
import static dev.assay.catalogue.ModellingMetrics.SELECTION_AIC;
import static dev.assay.catalogue.ModellingMetrics.SELECTION_BIC;
import static dev.assay.catalogue.ModellingMetrics.SELECTION_P;

import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Unit;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Curve;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;

/** How an equation's inputs were chosen. */
final class ChoiceSections {
  /** More charts than this are kept off paper. */
  private static final int PRINTED_CHARTS = 8;

  private ChoiceSections() {}

  static void screening(ResultsLookup look, Address at, Section part) {
    List<Listings.ScreenedInput> inputs = look.listed(Listings.SCREENING, at);
    if (inputs.isEmpty()) {
      return;
    }
    long kept = inputs.stream().filter(input -> input.droppedFor().isEmpty()).count();
    part.text(
        "Of "
            + Plurals.of(inputs.size(), "input")
            + ", "
            + kept
            + " passed the screening on the development sample.");
    ReportTable table =
        ReportTable.of(
                "Univariate analysis of the inputs",
                "Input",
                "Missing",
                "Accuracy ratio",
                "Information value",
                "t-test p",
                "Sign",
                "Highest correlation",
                "VIF",
                "Dropped for")
            .note(
                "The sign is + if higher values of the input have a higher default rate. It"
                    + " is marked as unexpected if the suite expects the opposite.");
    for (Listings.ScreenedInput input : inputs) {
      Address own = at.variable(input.input());
      List<Cell> cells =
          new ArrayList<>(
              look.cells(
                  own,
                  INPUT_MISSING_SHARE,
                  INPUT_ACCURACY_RATIO,
                  INPUT_INFORMATION_VALUE,
                  INPUT_T_P));
      cells.add(Cell.text(sign(look.number(INPUT_DIRECTION, own), input.expectedSign())));
      cells.addAll(look.cells(own, INPUT_CORRELATION, INPUT_VIF));
      cells.add(Cell.text(input.droppedFor()));
      table.row(input.input(), cells);
    }
    part.add(table);
    List<Plot> rest = new ArrayList<>();
    int printed = 0;
    for (Listings.ScreenedInput input : inputs) {
      Plot plot = deciles(look, at, input.input());
      if (input.droppedFor().isEmpty() && !plot.isEmpty() && printed++ < PRINTED_CHARTS) {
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
        .caption("For a useful input, the default rate rises or falls monotonically.");
  }

  static void selection(ResultsLookup look, Address at, Section part) {
    List<Listings.SelectionStep> steps = look.listed(Listings.SELECTION, at);
    if (steps.isEmpty()) {
      return;
    }
    ReportTable table =
        ReportTable.of(
            "Selection path", "Step", "Action", "Input", "Forced by", "AIC", "BIC", "p-value");
    for (Listings.SelectionStep step : steps) {
      table.row(
          ListingLookup.row(
              List.of(step.step(), step.action(), step.input(), step.reason()),
              look.cells(at.variable(step.step()), SELECTION_AIC, SELECTION_BIC, SELECTION_P)));
    }
    part.add(
        table.note(
            "The inputs were selected and tested on the same observations, so these"
                + " p-values overstate their significance."));
    part.findings(ListingLookup.findings(look, at, "not-selectable"));
  }
}
