package dev.assay.harness.pd.discrimination;

import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Value;

/** The conditional information entropy ratio (BCBS Working Paper 14), from 0 to 1. */
final class Cier {
  private Cier() {}

  static Value of(GradeTable table) {
    Tally all = table.total();
    double within = table.grades().stream().mapToDouble(Cier::entropy).sum();
    return new OutcomeCounts(all.defaults(), all.observations() - all.defaults())
        .givenBoth(() -> Value.of(Math.max(0, 1 - within / entropy(all))));
  }

  /** n H(d/n). */
  private static double entropy(Tally tally) {
    double n = tally.observations();
    double d = tally.defaults();
    return d == 0 || d == n ? 0 : -d * Math.log(d / n) - (n - d) * Math.log1p(-d / n);
  }
}
