package dev.assay.reports.chapters.capital;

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
  private static final String PARAMETERS = "capital-parameters";
  private static final int REGIMES_ABREAST = 3;
  private static final List<String> COUNTS =
      List.of(
          "book.exposures",
          "book.drawn",
          "book.undrawn",
          "book.in-default",
          "book.unmatched-exposures",
          "book.unmatched-amount",
          "book.unmatched-obligors",
          "book.unmatched-cash-flows");

  private CapitalInputsPart() {}

  static List<Finding> findings(ResultsLookup look) {
    return look.results().findings().stream()
        .filter(finding -> finding.code().startsWith("capital-"))
        .toList();
  }

  static void add(Section chapter, CapitalLookup view) {
    ResultsLookup look = view.look();
    ReportTable counts = ReportTable.of("What the book holds", "Measure", "Value");
    for (String metric : COUNTS) {
      CapitalLookup.addUnlessBlank(counts, Words.heading(metric), look.cells(Address.NONE, metric));
    }
    for (String key : look.values(Coordinate.VARIABLE, "book.missing", Address.NONE)) {
      counts.row("Exposures without " + key, look.cell("book.missing", Address.NONE.variable(key)));
    }
    chapter
        .detail("The book")
        .add(counts)
        .findings(
            findings(look).stream().filter(f -> f.severity() == Finding.Severity.NOTE).toList())
        .add(look.listing("How it was read", "capital-book", Address.NONE))
        .add(
            look.listing(
                "Unrated exposures are rated by PD", "capital-rating-from-pd", Address.NONE));
    parameters(chapter.detail("Parameters used"), view);
  }

  /** The regimes side by side, a few to a table, and each with its sources on screen. */
  private static void parameters(Section section, CapitalLookup view) {
    List<String> regimes = view.bases().stream().map(CapitalBasis::regime).distinct().toList();
    for (int from = 0; from < regimes.size(); from += REGIMES_ABREAST) {
      List<String> some = regimes.subList(from, Math.min(regimes.size(), from + REGIMES_ABREAST));
      ReportTable table =
          ReportTable.of(
              "Parameters of " + Words.list(some),
              Stream.concat(Stream.of("Parameter"), some.stream()).toList());
      List<String> keys =
          some.stream()
              .flatMap(regime -> parameters(view.look(), regime))
              .map(Parameter::key)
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
                "Not every parameter was read in its primary text. The manual's page on capital rules says which were.");
    for (String regime : regimes) {
      sources.add(view.look().listing("Sources of " + regime, PARAMETERS, of(regime)));
    }
  }

  private static Cell cell(ResultsLookup look, String regime, String key) {
    return parameter(look, regime, key)
        .map(
            line ->
                Cell.text(
                    line.value
                        + (line.source.startsWith("The suite") ? " (set by the suite)" : "")))
        .orElse(Cell.BLANK);
  }

  /** A line of a regime's table. */
  record Parameter(String key, String value, String source) {}

  static Optional<Parameter> parameter(ResultsLookup look, String regime, String key) {
    return parameters(look, regime).filter(line -> line.key.equals(key)).findFirst();
  }

  private static Stream<Parameter> parameters(ResultsLookup look, String regime) {
    return rows(look, PARAMETERS, of(regime))
        .map(row -> new Parameter(row.get(0), row.get(2), row.get(3)));
  }

  /** A line of how the book was read. */
  static Optional<String> setting(ResultsLookup look, String key) {
    return rows(look, "capital-book", Address.NONE)
        .filter(row -> row.get(0).equals(key))
        .map(row -> row.get(1))
        .findFirst();
  }

  private static Stream<List<String>> rows(ResultsLookup look, String name, Address at) {
    return look.listings(name).stream()
        .filter(listing -> listing.address().equals(at))
        .flatMap(listing -> listing.rows().stream());
  }

  private static Address of(String regime) {
    return Address.NONE.with(Coordinate.REGIME, regime);
  }
}
