package dev.assay.models.rating;

import dev.assay.datasets.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns from which a model takes its outputs as they stand.
 *
 * @param grades the final grade, then any grade before override
 */
public record Supplied(@Nullable Expression pd, List<Expression> grades) {
  public static final Supplied NOTHING = new Supplied(null, List.of());
}
