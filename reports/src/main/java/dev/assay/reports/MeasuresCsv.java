package dev.assay.reports;

import dev.assay.foundation.CsvText;
import dev.assay.foundation.Decimals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;

/** Writes measures.csv: a row for each measure and a column for each coordinate. */
final class MeasuresCsv {

  private MeasuresCsv() {}

  static void write(Results results, Writer out) throws IOException {
    out.write("metric");
    for (Coordinate coordinate : Coordinate.values()) {
      out.write("," + coordinate.key());
    }
    out.write(",value,undefined\n");
    Map<String, String> spelt = new HashMap<>();
    Map<Address, String> places = new HashMap<>();
    for (Measure measure : results.measures()) {
      String place = places.computeIfAbsent(measure.address(), address -> cells(address, spelt));
      String value =
          measure.value() instanceof Value.Undefined undefined
              ? "," + CsvText.text(undefined.reason())
              : Decimals.exact(measure.value().number()) + ",";
      out.write(measure.metric() + place + value + "\n");
    }
  }

  /** The coordinates, with a comma on each side of each. */
  private static String cells(Address address, Map<String, String> spelt) {
    StringBuilder cells = new StringBuilder(",");
    for (Coordinate coordinate : Coordinate.values()) {
      String label = address.get(coordinate);
      cells.append(label == null ? "" : spelt.computeIfAbsent(label, CsvText::text)).append(',');
    }
    return cells.toString();
  }
}
