package dev.assay.datasets;

import dev.assay.datasets.cells.HeldField;
import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a table from columns in memory, all of one length. It copies what it is given. */
public final class TableBuilder {
  private final List<String> names = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private int rows;

  TableBuilder() {}

  /** Adds a column of numbers. NaN and the infinities are missing. */
  public TableBuilder numbers(String name, double... values) {
    return wrap(name, values.clone());
  }

  /** Adds a column of true and false, which is also 1 and 0. */
  public TableBuilder flags(String name, boolean... values) {
    return numbers(
        name, IntStream.range(0, values.length).mapToDouble(i -> values[i] ? 1 : 0).toArray());
  }

  /** Adds a column of text, read as a file's would be. Null is missing. */
  public TableBuilder text(String name, @Nullable String... values) {
    RawCells cells = new RawCells(values.length);
    for (int row = 0; row < values.length; row++) {
      cells.text(row, values[row]);
    }
    return wrap(name, cells);
  }

  /** Adds numbers without copying them. An infinity becomes NaN in the array itself. */
  @Internal
  public TableBuilder wrap(String name, double[] values) {
    for (int row = 0; row < values.length; row++) {
      values[row] = Double.isFinite(values[row]) ? values[row] + 0.0 : Double.NaN;
    }
    return add(name, values.length, Field.of(values));
  }

  /** Adds text without copying it. */
  @Internal
  public TableBuilder wrap(String name, RawCells cells) {
    return add(name, cells.size(), new HeldField(name, cells, TableBuilder::place));
  }

  public Table build() {
    List<Field> columns = List.copyOf(fields);
    RowSource source =
        new RowSource("the table", rows, List.copyOf(names), columns::get, TableBuilder::place);
    return DataFrame.of(List.of(source), Map.of());
  }

  private TableBuilder add(String name, int size, Field field) {
    if (names.contains(name)) {
      throw new IllegalArgumentException("there is already a column named " + name);
    }
    if (!names.isEmpty() && size != rows) {
      throw new IllegalArgumentException(
          "column " + name + " has " + size + " rows, but " + names.get(0) + " has " + rows);
    }
    rows = size;
    names.add(name);
    fields.add(field);
    return this;
  }

  private static String place(int row) {
    return "row " + (row + 1);
  }
}
