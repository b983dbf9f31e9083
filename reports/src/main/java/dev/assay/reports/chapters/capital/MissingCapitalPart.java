package dev.assay.reports.chapters.capital;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.ForestPlot;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;

/** The backtest in money: what the book would need at the observed default rates. */
final class MissingCapitalPart {
  private static final String GAP = "missing-capital";
  private static final String LOWER = GAP + ".lower";
  private static final String UPPER = GAP + ".upper";
  private static final String LOSS = "missing-expected-loss";

  private MissingCapitalPart() {}

  static void add(Section chapter, CapitalLookup view) {
    ResultsLookup look = view.look();
    if (!look.has(GAP)) {
      return;
    }
    Section section = chapter.sub("If the observed default rates are the true PDs");
    String model = look.models().get(0);
    String main = look.mainSample();
    List<String> samples = look.values(Coordinate.SAMPLE, GAP, view.main().of(model));
    if (!Double.isNaN(look.number(GAP, view.main().of(model).sample(main)))) {
      section.text(conclusion(look, view.main(), model));
    }
    section.add(chart(view, samples)).add(byGrade(look, view.main(), model));
    view.addByRegime(section, part -> List.of(table(part, main)));
    for (String sample : samples) {
      if (!sample.equals(main)) {
        section.aside("Sample " + sample).add(table(view, sample));
      }
    }
  }

  private static String conclusion(ResultsLookup look, CapitalBasis basis, String model) {
    Address sample = Address.model(model).sample(look.mainSample());
    Address at = basis.of(model).sample(look.mainSample());
    String text =
        ("At the default rates seen %s, model %s would need %s capital than its %s under %s"
                + " (95%% interval for the gap: %s to %s), and would expect %s loss.")
            .formatted(
                HeadlineFigures.on(look.mainSample()),
                model,
                moreOrLess(look.text(GAP, at)),
                look.text("capital", basis.of(model)),
                basis.words(),
                look.text(LOWER, at),
                look.text(UPPER, at),
                moreOrLess(look.text(LOSS, at)));
    boolean tooFewExpected = look.number("default-rate", sample) > look.number("mean-pd", sample);
    return tooFewExpected && look.number(GAP, at) < 0
        ? text
            + " Capital falls although there were more defaults than the PDs foresaw. It weights"
            + " each grade by its exposure and responds most at low PDs, so grades that did better"
            + " than their PDs outweigh those that did worse. This does not clear the PDs."
        : text;
  }

  private static String moreOrLess(String amount) {
    return amount.startsWith("-") ? amount.substring(1) + " less" : amount + " more";
  }

  private static ForestPlot chart(CapitalLookup view, List<String> samples) {
    ResultsLookup look = view.look();
    CapitalBasis basis = view.main();
    ForestPlot chart =
        ForestPlot.of("Missing capital: " + basis.label(), Axis.of("Missing capital", Unit.MONEY));
    for (String model : look.models()) {
      for (String sample : samples) {
        Address at = basis.of(model).sample(sample);
        chart.row(
            model, sample, look.number(GAP, at), look.number(LOWER, at), look.number(UPPER, at));
      }
    }
    return chart
        .reference("None missing", 0)
        .caption(
            "Right of the line, capital is missing. The 95% intervals take defaults to be"
                + " independent; a credit cycle would widen them.")
        .about(basis.of(look.models().get(0)).sample(look.mainSample()), GAP, LOWER, UPPER)
        .wide();
  }

  private static ReportTable byGrade(ResultsLookup look, CapitalBasis basis, String model) {
    Address book = basis.of(model);
    Address at = book.sample(look.mainSample());
    ReportTable table =
        ReportTable.of(
            "Model %s by grade, sample %s: %s".formatted(model, look.mainSample(), basis.label()),
            "Grade",
            "Share of EAD",
            "PD",
            "Default rate",
            "Missing capital",
            "Missing expected loss");
    for (String grade : look.values(Coordinate.GRADE, GAP, at)) {
      List<Cell> cells =
          new ArrayList<>(look.cells(book.grade(grade), "ead-share", "ead-weighted-pd"));
      cells.add(
          look.cell("default-rate", Address.model(model).sample(look.mainSample()).grade(grade)));
      cells.addAll(look.cells(at.grade(grade), GAP, LOSS));
      table.row(grade, cells);
    }
    return table;
  }

  private static ReportTable table(CapitalLookup view, String sample) {
    String[] metrics = {
      GAP + "=Missing capital",
      LOWER + "=Lower bound",
      UPPER + "=Upper bound",
      LOSS + "=Missing expected loss"
    };
    return view.byBasis(
        CapitalLookup.table("Missing capital, sample " + sample, view.corner(), metrics),
        (basis, model) -> view.cells(basis.of(model).sample(sample), metrics));
  }
}
