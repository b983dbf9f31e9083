package dev.assay.reports.chapters.capital;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The capital that each model needs under each regime and approach. */
final class RequirementPart {
  private static final Axis CAPITAL = Axis.of("Capital, in the data's unit", Unit.MONEY);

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
            "ead=EAD",
            "rwa=RWA",
            "capital=Capital",
            "risk-weight=Average weight",
            "expected-loss=Expected loss",
            "equivalent-pd=Equivalent PD"));
    String[] floor = {"rwa=RWA", "output-floor=Floor", "rwa.floored=After the floor"};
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
                look.has("output-floor", basis.of(model))
                    ? view.cells(basis.of(model), floor)
                    : List.of()));
  }

  private static String opening(CapitalLookup view) {
    ResultsLookup look = view.look();
    String model = look.models().get(0);
    String regime = view.main().regime();
    List<String> needs =
        view.bases().stream()
            .filter(basis -> basis.regime().equals(regime))
            .filter(basis -> !Double.isNaN(look.number("capital", basis.of(model))))
            .map(b -> look.text("capital", b.of(model)) + " on the " + b.approach() + " approach")
            .toList();
    String book =
        "The book%s holds %s with %s drawn."
            .formatted(
                CapitalInputsPart.setting(look, "period of the book")
                    .map(period -> " of " + period)
                    .orElse(""),
                Words.count((long) look.number("book.exposures", Address.NONE), "exposure"),
                look.text("book.drawn", Address.NONE));
    String unit =
        CapitalInputsPart.setting(look, "unit")
            .filter(euros -> euros.startsWith("EUR"))
            .map(euros -> "units of " + euros)
            .orElse("the data's unit of money");
    String with = view.main().isIrb() ? " and with model " + model : "";
    return needs.isEmpty()
        ? book
        : "%s Under %s%s it needs capital of %s. Amounts are in %s."
            .formatted(book, regime, with, Words.list(needs), unit);
  }

  private static Plot byRegime(CapitalLookup view) {
    String model = view.look().models().get(0);
    List<String> regimes = distinct(view, CapitalBasis::regime);
    Plot plot = Plot.of("Capital by approach", Axis.categories("Regime", regimes), CAPITAL);
    for (String approach : distinct(view, CapitalBasis::approach)) {
      plot.bars(
          approach, capital(view, regimes, regime -> new CapitalBasis(regime, approach).of(model)));
    }
    plot.caption("The same book under each regime, before any output floor.")
        .about(Address.model(model), "capital", "rwa");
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
            CAPITAL.including(highest));
    for (CapitalBasis basis : view.bases()) {
      if (basis.regime().equals(regime)) {
        plot.bars(basis.approach(), capital(view, models, basis::of));
      }
    }
    return plot.caption("The same book under each model, before any output floor.");
  }

  private static double[] capital(
      CapitalLookup view, List<String> labels, Function<String, Address> at) {
    return labels.stream().mapToDouble(l -> view.look().number("capital", at.apply(l))).toArray();
  }

  private static List<String> distinct(CapitalLookup view, Function<CapitalBasis, String> part) {
    return view.bases().stream().map(part).distinct().toList();
  }
}
