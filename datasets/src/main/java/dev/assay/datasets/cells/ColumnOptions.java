package dev.assay.datasets.cells;

import dev.assay.datasets.table.DateColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a column before its cells are looked at.
 *
 * @param text whether it was declared to be text, so that NA and 12 are names like any other
 * @param decimal the declared decimal mark
 * @param likelyDecimal the mark to go by if the column itself does not tell
 * @param missingValues the user's own spellings of a missing value
 * @param zeroValues the texts that stand for 0, as a dash does in many tables
 */
public record ColumnOptions(
    boolean text,
    @Nullable DecimalMark decimal,
    @Nullable DecimalMark likelyDecimal,
    DateColumn.@Nullable Order dateOrder,
    List<String> missingValues,
    List<String> zeroValues) {
  /** For text made by a program. */
  public static final ColumnOptions PLAIN =
      new ColumnOptions(false, null, DecimalMark.POINT, null, List.of(), List.of());
}
