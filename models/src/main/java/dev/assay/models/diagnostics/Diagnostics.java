package dev.assay.models.diagnostics;

import dev.assay.catalogue.FreeFormListing;
import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Metric;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Receives the measures and findings of a fit. The first three methods each add a coordinate. */
public interface Diagnostics {
  Diagnostics variable(String name);

  Diagnostics segment(String label);

  Diagnostics grade(String name);

  /** A measure; one that is not finite is recorded as undefined. */
  void measure(Metric metric, double value);

  /** A measure with no value, for a reason that reads on from "undefined: ". */
  void undefined(Metric metric, String reason);

  void note(String code, String text);

  void warning(String code, String text);

  /** Points for a chart. Those that are not finite are left out. */
  void curve(String name, double[] xs, double[] ys);

  /** A table of text on how the model was made. */
  <R extends Record> void listing(ListingType<R> type, List<R> rows);

  /** The same for a table whose columns depend on the model. */
  void listing(FreeFormListing type, List<String> columns, List<List<String>> rows);

  /** A file with a line for each row, named after the model. Each line ends in a line feed. */
  void csv(String folder, Supplier<Stream<String>> lines);
}
