package dev.assay.datasets.cells;

import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns of a table that a program builds, all of one length. */
public final class InMemoryColumns implements TableBuilder.Storage {
  private final List<String> names = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private int rows;

  @Override
  public void numbers(String name, double[] values) {
    double[] finite = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      finite[row] = Double.isFinite(values[row]) ? values[row] + 0.0 : Double.NaN;
    }
    add(name, values.length, Field.of(finite));
  }

  @Override
  public void text(String name, @Nullable String[] values) {
    RawCells cells = new RawCells(values.length);
    for (int row = 0; row < values.length; row++) {
      cells.text(row, values[row]);
    }
    wrap(name, cells);
  }

  /** Adds cells without copying them. */
  public void wrap(String name, RawCells cells) {
    add(name, cells.size(), new HeldField(name, cells, InMemoryColumns::place));
  }

  @Override
  public Table build() {
    List<Field> columns = List.copyOf(fields);
    RowSource source =
        new RowSource("the table", rows, List.copyOf(names), columns::get, InMemoryColumns::place);
    return DataFrame.of(List.of(source), Map.of());
  }

  private void add(String name, int size, Field field) {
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
  }

  private static String place(int row) {
    return "row " + (row + 1);
  }
}
