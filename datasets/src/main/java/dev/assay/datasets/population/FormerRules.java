package dev.assay.datasets.population;

import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Plurals;

/**
 * Faults of earlier releases in choosing rows. They are brought back only to verify stored results,
 * and no suite can ask for them.
 *
 * @param overlapsKept whether no row is left out for an overlap
 * @param lastRowsDropped how many rows at the foot of the main file are left out, unexamined
 */
public record FormerRules(boolean overlapsKept, int lastRowsDropped) {
  public static final FormerRules NONE = new FormerRules(false, 0);

  void dropLastRows(PopulationInputs inputs) {
    if (lastRowsDropped == 0) {
      return;
    }
    RowSource all = inputs.sources.get(0);
    int[] rows = RowSelection.where(all.rows(), row -> row < all.rows() - lastRowsDropped);
    inputs.sources.set(
        0,
        new RowSource(
            all.name(),
            rows.length,
            all.names(),
            i -> all.fields().apply(i).pick(rows),
            all.places()));
    inputs.found("Footer", Plurals.of(lastRowsDropped, "row") + " left out", "footer-rows", true);
  }
}
