package dev.assay.datasets.cells;

import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.DateColumn;
import dev.assay.datasets.table.Field;
import dev.assay.foundation.Lazy;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A text column in memory. It keeps its cells as given, to be read again as a suite declares. */
public final class HeldField implements Field {
  private final RawCells cells;
  private final Supplier<Field> plain;

  public HeldField(String name, RawCells cells, IntFunction<String> places) {
    this.cells = cells;
    this.plain =
        new Lazy<>(() -> new WrittenField(name, cells.copy(), ColumnOptions.PLAIN, places));
  }

  /**
   * Any field in memory, read with these options and, if it is part of a longer column, by that
   * column's format.
   */
  public static Field reread(
      Field field,
      String name,
      ColumnOptions options,
      IntFunction<String> places,
      @Nullable ColumnFormatStats whole) {
    if (field instanceof HeldField held) {
      return new WrittenField(name, held.cells.copy(), options, places, whole);
    }
    if (!options.text() && options.missingValues().isEmpty() && options.zeroValues().isEmpty()) {
      return field;
    }
    RawCells cells = new RawCells(0);
    if (field.kind() == Kind.NUMBERS) {
      double[] values = field.numbers();
      cells.resize(values.length);
      for (int row = 0; row < values.length; row++) {
        cells.number(row, values[row]);
      }
    } else {
      TextColumn labels = field.labels();
      cells.resize(labels.size());
      for (int row = 0; row < labels.size(); row++) {
        cells.text(row, labels.text(row));
      }
    }
    return new WrittenField(name, cells, options, places, whole);
  }

  @Override
  public Kind kind() {
    return plain.get().kind();
  }

  @Override
  public double[] numbers() {
    return plain.get().numbers();
  }

  @Override
  public TextColumn labels() {
    return plain.get().labels();
  }

  @Override
  public DateColumn.@Nullable Order dateOrder() {
    return plain.get().dateOrder();
  }
}
