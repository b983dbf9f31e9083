package dev.assay.reports.chapters.modelling;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the listings that fitting left, and sets them beside their measures. */
final class ListingLookup {
  private ListingLookup() {}

  static List<List<String>> rows(ResultsLookup look, String name, Address at) {
    return look.listings(name).stream()
        .filter(listing -> listing.address().equals(at))
        .flatMap(listing -> listing.rows().stream())
        .toList();
  }

  /** A title that names the model and any segment, since a table may start a page. */
  static String title(String what, Address at) {
    String segment = at.get(Coordinate.SEGMENT);
    return what + " of " + at.get(Coordinate.MODEL) + (segment == null ? "" : " for " + segment);
  }

  /** The findings with these codes at exactly this model and segment. */
  static List<Finding> findings(ResultsLookup look, Address at, String... codes) {
    return look.findings(at, codes).stream()
        .filter(finding -> finding.address().with(Coordinate.VARIABLE, null).equals(at))
        .toList();
  }

  /** The first cell of a listing. */
  static Optional<String> first(ResultsLookup look, String name, Address at) {
    return rows(look, name, at).stream().findFirst().map(row -> row.get(0));
  }

  /**
   * A table for a listing whose first cell names a variable: the cells from {@code from} on, then
   * that variable's measures.
   */
  static ReportTable fill(
      ReportTable table,
      ResultsLookup look,
      List<List<String>> rows,
      int from,
      Address at,
      String... metrics) {
    for (List<String> row : rows) {
      table.row(
          Stream.concat(
                  row.stream().skip(from).map(Cell::text),
                  look.cells(at.variable(row.get(0)), metrics).stream())
              .toList());
    }
    return table;
  }
}
