package dev.assay.reports.chapters.capital;

import static dev.assay.catalogue.CapitalMetrics.RWA;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.document.ResultsLookup;
import java.util.List;
import java.util.Objects;

/** A regime and an approach under which the book was weighed. */
record CapitalBasis(String regime, String approach) {
  /** All of a run's, in the suite's order. */
  static List<CapitalBasis> all(ResultsLookup look) {
    return look.measures(RWA).stream()
        .map(measure -> measure.address())
        .map(
            at ->
                new CapitalBasis(
                    Objects.requireNonNull(at.get(Coordinate.REGIME)),
                    Objects.requireNonNull(at.get(Coordinate.APPROACH))))
        .distinct()
        .toList();
  }

  boolean isIrb() {
    return !approach.equals("standardised");
  }

  Address of(String model) {
    return Address.model(model).with(Coordinate.REGIME, regime).with(Coordinate.APPROACH, approach);
  }

  /** "basel3, foundation". */
  String label() {
    return regime + ", " + approach;
  }

  /** "the foundation approach of basel3". */
  String words() {
    return "the " + approach + " approach of " + regime;
  }
}
