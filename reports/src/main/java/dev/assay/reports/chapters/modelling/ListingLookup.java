package dev.assay.reports.chapters.modelling;

import dev.assay.catalogue.Listings;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ResultsLookup;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the listings that fitting left, and sets them beside their measures. */
final class ListingLookup {
  private ListingLookup() {}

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

  /** The model that this one builds on. */
  static Optional<String> base(ResultsLookup look, Address model) {
    return look.listed(Listings.BASE_MODEL, model).stream()
        .findFirst()
        .map(Listings.BaseModel::name);
  }

  /** The cells of a row: texts from a listing, then the measures that belong to them. */
  static List<Cell> row(List<String> texts, List<Cell> measures) {
    return Stream.concat(texts.stream().map(Cell::text), measures.stream()).toList();
  }
}
