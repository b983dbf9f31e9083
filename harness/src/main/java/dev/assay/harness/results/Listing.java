package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import java.util.List;

/**
 * A table of text that records how a run was made, such as the parameters used or what was detected
 * in a file. A computed figure is a measure, never a cell here.
 */
@Internal
public record Listing(String name, Address address, List<String> columns, List<List<String>> rows) {
  public Listing {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
  }
}
