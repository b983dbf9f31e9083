package dev.assay.harness.quality;

import dev.assay.harness.results.Value;

/** Sums by cell, and parts of them. */
final class CellSums {
  private CellSums() {}

  static Value of(double part, double whole, String ifEmpty) {
    return whole > 0 ? Value.of(part / whole) : Value.undefined(ifEmpty);
  }

  static void add(double[] sums, double[] more) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += more[i];
    }
  }
}
