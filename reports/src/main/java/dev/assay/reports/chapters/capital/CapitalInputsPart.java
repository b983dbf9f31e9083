package dev.assay.reports.chapters.capital;

import static dev.assay.catalogue.CapitalMetrics.BOOK_DRAWN;
import static dev.assay.catalogue.CapitalMetrics.BOOK_EXPOSURES;
import static dev.assay.catalogue.CapitalMetrics.BOOK_IN_DEFAULT;
import static dev.assay.catalogue.CapitalMetrics.BOOK_MISSING;
import static dev.assay.catalogue.CapitalMetrics.BOOK_UNDRAWN;
import static dev.assay.catalogue.CapitalMetrics.BOOK_UNMATCHED_AMOUNT;
import static dev.assay.catalogue.CapitalMetrics.BOOK_UNMATCHED_CASH_FLOWS;
import static dev.assay.catalogue.CapitalMetrics.BOOK_UNMATCHED_EXPOSURES;
import static dev.assay.catalogue.CapitalMetrics.BOOK_UNMATCHED_OBLIGORS;

import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Metric;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What went into the capital figures: the book, its gaps and the regimes' parameters. */
final class CapitalInputsPart {

  private static final int REGIMES_ABREAST = 3;
  private static final List<Metric> COUNTS =
      List.of(
          BOOK_EXPOSURES,
          BOOK_DRAWN,
          BOOK_UNDRAWN,
          BOOK_IN_DEFAULT,
          BOOK_UNMATCHED_EXPOSURES,
          BOOK_UNMATCHED_AMOUNT,
          BOOK_UNMATCHED_OBLIGORS,
          BOOK_UNMATCHED_CASH_FLOWS);

  private CapitalInputsPart() {}

  static List<Finding> findings(ResultsLookup look) {
    return look.results().findings().stream()
        .filter(finding -> finding.code().startsWith("capital-"))
        .toList();
  }

  static void add(Section chapter, CapitalLookup view) {
    ResultsLookup look = view.look();
    ReportTable counts = ReportTable.of("Contents of the portfolio", "Measure", "Value");
    for (Metric metric : COUNTS) {
      CapitalLookup.addUnlessBlank(counts, Words.heading(metric), look.cells(Address.NONE, metric));
    }
    for (String key : look.values(Coordinate.VARIABLE, BOOK_MISSING, Address.NONE)) {
      counts.row("Exposures without " + key, look.cell(BOOK_MISSING, Address.NONE.variable(key)));
    }
    chapter
        .detail("The portfolio")
        .add(counts)
        .findings(
            findings(look).stream().filter(f -> f.severity() == Finding.Severity.NOTE).toList())
        .add(look.listing("How the portfolio was read", Listings.CAPITAL_BOOK, Address.NONE))
        .add(
            look.listing(
                "Unrated exposures are rated by PD",
                Listings.CAPITAL_RATING_FROM_PD,
                Address.NONE));
    parameters(chapter.detail("Parameters used"), view);
  }

  /** The regimes side by side, a few to a table, and each with its sources on screen. */
  private static void parameters(Section section, CapitalLookup view) {
    List<String> regimes = view.bases().stream().map(CapitalBasis::regime).distinct().toList();
    for (int from = 0; from < regimes.size(); from += REGIMES_ABREAST) {
      List<String> some = regimes.subList(from, Math.min(regimes.size(), from + REGIMES_ABREAST));
      ReportTable table =
          ReportTable.of(
              "Parameters of " + Plurals.list(some),
              Stream.concat(Stream.of("Parameter"), some.stream()).toList());
      List<String> keys =
          some.stream()
              .flatMap(regime -> parameters(view.look(), regime))
              .map(Listings.CapitalParameter::name)
              .distinct()
              .toList();
      for (String key : keys) {
        table.row(key, some.stream().map(regime -> cell(view.look(), regime, key)).toList());
      }
      section.add(
          table.note(
              "A blank means that the regime has no such rule, or that Assay does not cover it."));
    }
    Section sources =
        section
            .aside("Meanings and sources")
            .note(
                "Not every parameter was checked against the legal text. The manual's page on"
                    + " capital rules says which were.");
    for (String regime : regimes) {
      sources.add(
          view.look().listing("Sources of " + regime, Listings.CAPITAL_PARAMETERS, of(regime)));
    }
  }

  private static Cell cell(ResultsLookup look, String regime, String key) {
    return parameter(look, regime, key)
        .map(
            line ->
                Cell.text(
                    line.value()
                        + (line.source().startsWith("The suite") ? " (set by the suite)" : "")))
        .orElse(Cell.BLANK);
  }

  static Optional<Listings.CapitalParameter> parameter(
      ResultsLookup look, String regime, String key) {
    return parameters(look, regime).filter(line -> line.name().equals(key)).findFirst();
  }

  private static Stream<Listings.CapitalParameter> parameters(ResultsLookup look, String regime) {
    return look.listed(Listings.CAPITAL_PARAMETERS, of(regime)).stream();
  }

  /** A line of how the book was read. */
  static Optional<String> setting(ResultsLookup look, String key) {
    return look.listed(Listings.CAPITAL_BOOK, Address.NONE).stream()
        .filter(row -> row.name().equals(key))
        .map(Listings.NamedValue::value)
        .findFirst();
  }

  private static Address of(String regime) {
    return Address.NONE.with(Coordinate.REGIME, regime);
  }
}
