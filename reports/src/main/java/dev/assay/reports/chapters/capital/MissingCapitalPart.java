package dev.assay.reports.chapters.capital;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.CapitalMetrics.CAPITAL;
import static dev.assay.catalogue.CapitalMetrics.EAD_SHARE;
import static dev.assay.catalogue.CapitalMetrics.EAD_WEIGHTED_PD;
import static dev.assay.catalogue.CapitalMetrics.MISSING_CAPITAL;
import static dev.assay.catalogue.CapitalMetrics.MISSING_CAPITAL_LOWER;
import static dev.assay.catalogue.CapitalMetrics.MISSING_CAPITAL_UPPER;
import static dev.assay.catalogue.CapitalMetrics.MISSING_EXPECTED_LOSS;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.ForestPlot;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.MetricColumn;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;

/** The backtest in money: what the book would need at the observed default rates. */
final class MissingCapitalPart {

  private MissingCapitalPart() {}

  static void add(Section chapter, CapitalLookup view) {
    ResultsLookup look = view.look();
    if (!look.has(MISSING_CAPITAL)) {
      return;
    }
    Section section = chapter.sub("If the observed default rates are the true PDs");
    String model = look.models().get(0);
    String main = look.mainSample();
    List<String> samples = look.values(Coordinate.SAMPLE, MISSING_CAPITAL, view.main().of(model));
    if (!Double.isNaN(look.number(MISSING_CAPITAL, view.main().of(model).sample(main)))) {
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
        ("At the default rates observed %s, model %s would need %s capital than its %s under %s"
                + " (95%% interval for the gap: %s to %s), and would expect %s loss.")
            .formatted(
                HeadlineFigures.on(look.mainSample()),
                model,
                moreOrLess(look.text(MISSING_CAPITAL, at)),
                look.text(CAPITAL, basis.of(model)),
                basis.words(),
                look.text(MISSING_CAPITAL_LOWER, at),
                look.text(MISSING_CAPITAL_UPPER, at),
                moreOrLess(look.text(MISSING_EXPECTED_LOSS, at)));
    boolean tooFewExpected = look.number(DEFAULT_RATE, sample) > look.number(MEAN_PD, sample);
    return tooFewExpected && look.number(MISSING_CAPITAL, at) < 0
        ? text
            + " Capital falls although there were more defaults than the PDs predicted."
            + " Capital weights each grade by its exposure and is most sensitive at low"
            + " PDs, so grades that did better"
            + " than their PDs outweigh those that did worse. This does not show that the"
            + " PDs are correct."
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
            model,
            sample,
            look.number(MISSING_CAPITAL, at),
            look.number(MISSING_CAPITAL_LOWER, at),
            look.number(MISSING_CAPITAL_UPPER, at));
      }
    }
    return chart
        .reference("None missing", 0)
        .caption(
            "Right of the line, capital is missing. The 95% intervals assume that"
                + " defaults are independent; a credit cycle would widen them.")
        .about(
            basis.of(look.models().get(0)).sample(look.mainSample()),
            MISSING_CAPITAL,
            MISSING_CAPITAL_LOWER,
            MISSING_CAPITAL_UPPER)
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
    for (String grade : look.values(Coordinate.GRADE, MISSING_CAPITAL, at)) {
      List<Cell> cells = new ArrayList<>(look.cells(book.grade(grade), EAD_SHARE, EAD_WEIGHTED_PD));
      cells.add(
          look.cell(DEFAULT_RATE, Address.model(model).sample(look.mainSample()).grade(grade)));
      cells.addAll(look.cells(at.grade(grade), MISSING_CAPITAL, MISSING_EXPECTED_LOSS));
      table.row(grade, cells);
    }
    return table;
  }

  private static ReportTable table(CapitalLookup view, String sample) {
    MetricColumn[] metrics = {
      column(MISSING_CAPITAL, "Missing capital"),
      column(MISSING_CAPITAL_LOWER, "Lower bound"),
      column(MISSING_CAPITAL_UPPER, "Upper bound"),
      column(MISSING_EXPECTED_LOSS, "Missing expected loss")
    };
    return view.byBasis(
        CapitalLookup.table("Missing capital, sample " + sample, view.corner(), metrics),
        (basis, model) -> view.look().cells(basis.of(model).sample(sample), metrics));
  }
}
