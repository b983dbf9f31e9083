package dev.assay.models.fit;

import dev.assay.datasets.Table;
import dev.assay.datasets.table.RowSelection;
import dev.assay.models.Scores;
import dev.assay.models.fitted.FittedModel;

/** The table that the development rows were taken from, when all of it is about to be rated. */
final class SourceTable {
  private final Table table;
  private final int[] rows;

  /** {@code rows} are the development rows. */
  SourceTable(Table table, int[] rows) {
    this.table = table;
    this.rows = rows;
  }

  /** The model, having scored the whole table, which it will not score again. */
  FittedModel scoredBy(FittedModel model) {
    Table scored = table;
    Scores scores = model.score(scored);
    return new FittedModel(
        other -> other.equals(scored) ? scores : model.score(other),
        model.description(),
        model.ownPds());
  }

  /** The model's PDs of the development rows. */
  Scores development(FittedModel model) {
    double[] pds = RowSelection.pick(model.score(table).pds().orElseThrow(), rows);
    return Scores.unchecked(pds, pds);
  }
}
