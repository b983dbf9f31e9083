package dev.assay.models.fitted;

import dev.assay.datasets.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns from which a model takes its outputs as they stand.
 *
 * @param grades the final grade, then any grade before override
 */
public record SuppliedOutputs(@Nullable Expression pd, List<Expression> grades) {
  public static final SuppliedOutputs NOTHING = new SuppliedOutputs(null, List.of());
}
