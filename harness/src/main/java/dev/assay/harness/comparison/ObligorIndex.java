package dev.assay.harness.comparison;

import dev.assay.datasets.TextColumn;
import dev.assay.datasets.target.Portfolio;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/**
 * The obligors behind some rows, numbered in the order of their identifiers, so that a seeded draw
 * does not depend on the order of rows. Without identifiers, each row is an obligor.
 */
final class ObligorIndex {
  private final int[] ofRow;
  private final int size;

  ObligorIndex(Portfolio portfolio, int[] rows) {
    ofRow = new int[portfolio.table().rows()];
    TextColumn ids = portfolio.obligors().orElse(null);
    if (ids == null) {
      for (int i = 0; i < rows.length; i++) {
        ofRow[rows[i]] = i;
      }
      size = rows.length;
      return;
    }
    BitSet present = new BitSet();
    Arrays.stream(rows).forEach(row -> present.set(ids.code(row)));
    record Named(int code, String id) {}
    int[] sorted =
        present.stream()
            .mapToObj(code -> new Named(code, ids.levels().get(code)))
            .sorted(Comparator.comparing(Named::id))
            .mapToInt(Named::code)
            .toArray();
    int[] ofCode = new int[ids.levels().size()];
    for (int i = 0; i < sorted.length; i++) {
      ofCode[sorted[i]] = i;
    }
    Arrays.stream(rows).forEach(row -> ofRow[row] = ofCode[ids.code(row)]);
    size = sorted.length;
  }

  int size() {
    return size;
  }

  /** The number of the obligor of one of the rows. */
  int of(int row) {
    return ofRow[row];
  }
}
