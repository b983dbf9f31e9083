package dev.assay.reports.document;

import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Address;
import java.util.List;

/** A chart, as a format sees it. The kinds of chart are in {@code dev.assay.reports.chart}. */
public non-sealed interface Figure extends Block {
  String title();

  /** One or two sentences on how to read it, or "". */
  String caption();

  /** Whether it takes the page's whole width; other figures stand two abreast. */
  boolean isWide();

  /** A complete SVG element that needs no style sheet, font file or id. */
  String svg();

  /** The metrics whose checks it illustrates. */
  List<Metric> metrics();

  /** The metrics whose values it prints as figures, as a table would. */
  default List<Metric> printedMetrics() {
    return List.of();
  }

  /** The coordinates that all those checks share. */
  Address address();
}
