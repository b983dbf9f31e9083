package dev.assay.models.scorers.column;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import dev.assay.models.keys.ModelKeys;
import java.util.Set;

/** The scorer type {@code column}. */
public final class ColumnType implements ScorerType {
  @Override
  public String name() {
    return "column";
  }

  @Override
  public Scorer configure(Setting model) {
    model.allow(ModelKeys.COLUMN);
    SuppliedColumns columns = SuppliedColumns.read(model);
    if (columns.needs().isEmpty()) {
      throw model.error("a column model reads nothing. Give it a pd, a score or a grade.");
    }
    return new ColumnScorer(columns, model, Set.of());
  }
}
