package dev.assay.datasets.target;

import dev.assay.datasets.Expression;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a suite says about default outside {@code data}.
 *
 * @param inDefault the flag that stands in for a missing {@code data.in-default}
 * @param suppliedPds where a PD of exactly 1 shows default, if there is no flag at all
 * @param technical the flag of the defaults that are not real ones
 */
public record DefaultDefinition(
    @Nullable Expression inDefault, List<SuppliedPd> suppliedPds, @Nullable Expression technical)
    implements Serializable {
  public static final DefaultDefinition NONE = new DefaultDefinition(null, List.of(), null);

  /**
   * The column from which a model takes its PDs.
   *
   * @param grades if it is a column of grades, those whose PD is 1; none for a column of PDs
   */
  public record SuppliedPd(String model, Expression column, List<String> grades)
      implements Serializable {}
}
