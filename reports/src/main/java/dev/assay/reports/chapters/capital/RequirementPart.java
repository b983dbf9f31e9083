package dev.assay.reports.chapters.capital;

import static dev.assay.catalogue.CapitalMetrics.BOOK_DRAWN;
import static dev.assay.catalogue.CapitalMetrics.BOOK_EXPOSURES;
import static dev.assay.catalogue.CapitalMetrics.CAPITAL;
import static dev.assay.catalogue.CapitalMetrics.EAD;
import static dev.assay.catalogue.CapitalMetrics.EQUIVALENT_PD;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS;
import static dev.assay.catalogue.CapitalMetrics.OUTPUT_FLOOR;
import static dev.assay.catalogue.CapitalMetrics.RISK_WEIGHT;
import static dev.assay.catalogue.CapitalMetrics.RWA;
import static dev.assay.catalogue.CapitalMetrics.RWA_FLOORED;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Unit;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.MetricColumn;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The capital that each model needs under each regime and approach. */
final class RequirementPart {
  private static final Axis CAPITAL_AXIS = Axis.of("Capital, in the data's unit", Unit.MONEY);

  private RequirementPart() {}

  static void add(Section section, CapitalLookup view) {
    ResultsLookup look = view.look();
    section.text(opening(view));
    section.findings(
        CapitalInputsPart.findings(look).stream()
            .filter(finding -> finding.severity() == Finding.Severity.WARNING)
            .toList());
    if (look.models().size() == 1) {
      section.add(byRegime(view));
    } else {
      distinct(view, CapitalBasis::regime).forEach(regime -> section.add(byModel(view, regime)));
    }
    section.add(
        view.byBasis(
            "Capital by regime and approach",
            column(EAD, "EAD"),
            column(RWA, "RWA"),
            column(CAPITAL, "Capital"),
            column(RISK_WEIGHT, "Average weight"),
            column(EXPECTED_LOSS, "Expected loss"),
            column(EQUIVALENT_PD, "Equivalent PD")));
    MetricColumn[] floor = {
      column(RWA, "RWA"), column(OUTPUT_FLOOR, "Floor"), column(RWA_FLOORED, "After the floor")
    };
    ReportTable floors = CapitalLookup.table("The output floor", view.corner(), floor);
    for (String regime : distinct(view, CapitalBasis::regime)) {
      CapitalInputsPart.parameter(look, regime, "output-floor")
          .ifPresent(
              line ->
                  floors.note(
                      "Under %s the floor is %s of standardised RWA (%s)."
                          .formatted(
                              regime,
                              Unit.RATE.format(Double.parseDouble(line.value())),
                              line.source())));
    }
    section.add(
        view.byBasis(
            floors,
            (basis, model) ->
                look.has(OUTPUT_FLOOR, basis.of(model))
                    ? view.look().cells(basis.of(model), floor)
                    : List.of()));
  }

  private static String opening(CapitalLookup view) {
    ResultsLookup look = view.look();
    String model = look.models().get(0);
    String regime = view.main().regime();
    List<String> needs =
        view.bases().stream()
            .filter(basis -> basis.regime().equals(regime))
            .filter(basis -> !Double.isNaN(look.number(CAPITAL, basis.of(model))))
            .map(b -> look.text(CAPITAL, b.of(model)) + " on the " + b.approach() + " approach")
            .toList();
    String book =
        "The portfolio%s holds %s with %s drawn."
            .formatted(
                CapitalInputsPart.setting(look, "period of the book")
                    .map(period -> " of " + period)
                    .orElse(""),
                Plurals.of((long) look.number(BOOK_EXPOSURES, Address.NONE), "exposure"),
                look.text(BOOK_DRAWN, Address.NONE));
    String unit =
        CapitalInputsPart.setting(look, "unit")
            .filter(euros -> euros.startsWith("EUR"))
            .map(euros -> "units of " + euros)
            .orElse("the data's unit of money");
    String with = view.main().isIrb() ? " and with model " + model : "";
    return needs.isEmpty()
        ? book
        : "%s Under %s%s it needs capital of %s. Amounts are in %s."
            .formatted(book, regime, with, Plurals.list(needs), unit);
  }

  private static Plot byRegime(CapitalLookup view) {
    String model = view.look().models().get(0);
    List<String> regimes = distinct(view, CapitalBasis::regime);
    Plot plot = Plot.of("Capital by approach", Axis.categories("Regime", regimes), CAPITAL_AXIS);
    for (String approach : distinct(view, CapitalBasis::approach)) {
      plot.bars(
          approach, capital(view, regimes, regime -> new CapitalBasis(regime, approach).of(model)));
    }
    plot.caption("The same portfolio under each regime, before any output floor.")
        .about(Address.model(model), CAPITAL, RWA);
    return regimes.size() > 3 ? plot.wide() : plot;
  }

  private static Plot byModel(CapitalLookup view, String regime) {
    List<String> models = view.look().models();
    // One scale for all regimes, so that their charts can be read against each other.
    double highest =
        view.bases().stream()
            .flatMapToDouble(basis -> Arrays.stream(capital(view, models, basis::of)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    Plot plot =
        Plot.of(
            "Capital by approach under " + regime,
            Axis.categories("Model", models),
            CAPITAL_AXIS.including(highest));
    for (CapitalBasis basis : view.bases()) {
      if (basis.regime().equals(regime)) {
        plot.bars(basis.approach(), capital(view, models, basis::of));
      }
    }
    return plot.caption("The same portfolio under each model, before any output floor.");
  }

  private static double[] capital(
      CapitalLookup view, List<String> labels, Function<String, Address> at) {
    return labels.stream().mapToDouble(l -> view.look().number(CAPITAL, at.apply(l))).toArray();
  }

  private static List<String> distinct(CapitalLookup view, Function<CapitalBasis, String> part) {
    return view.bases().stream().map(part).distinct().toList();
  }
}
