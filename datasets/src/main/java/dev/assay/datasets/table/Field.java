package dev.assay.datasets.table;

import dev.assay.datasets.InputException;
import dev.assay.datasets.TextColumn;
import dev.assay.foundation.Decimals;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A column that is not yet committed to being read as numbers or as names. */
public interface Field {
  /** What the values are. */
  enum Kind {
    NUMBERS,
    /** Numbers for the most part, so that the text among them is a mistake. */
    MIXED,
    TEXT
  }

  Kind kind();

  /**
   * The values as numbers.
   *
   * @throws InputException if any is not one
   */
  double[] numbers();

  TextColumn labels();

  /** The order of day and month, if it was declared. */
  default DateColumn.@Nullable Order dateOrder() {
    return null;
  }

  /** These rows of the field, where -1 gives a missing value. */
  default Field pick(int[] rows) {
    return new LazyField(
        this::kind,
        () -> RowSelection.pick(numbers(), rows),
        () -> RowSelection.pick(labels(), rows),
        this);
  }

  static Field of(double[] values) {
    Supplier<TextColumn> labels =
        () ->
            DistinctValues.of(values, new byte[values.length], row -> Decimals.exact(values[row]));
    return new LazyField(() -> Kind.NUMBERS, () -> values, labels, null);
  }

  /** Fields one below another, each read by its own conventions. */
  static Field stack(List<Field> parts) {
    return parts.size() == 1 ? parts.get(0) : ColumnStacking.of(parts);
  }
}
