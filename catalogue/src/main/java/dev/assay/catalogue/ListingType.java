package dev.assay.catalogue;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A kind of table of text that records how a run was made. Its rows are records of strings, so that
 * neither writer nor reader counts columns.
 *
 * @param name its name in result files
 * @param columns a heading for each component of the record
 */
public record ListingType<R extends Record>(String name, Class<R> rowType, List<String> columns) {
  public static <R extends Record> ListingType<R> of(
      String name, Class<R> rowType, String... columns) {
    if (rowType.getRecordComponents().length != columns.length) {
      throw new IllegalArgumentException(
          name + " needs one heading for each component of " + rowType.getSimpleName());
    }
    return new ListingType<>(name, rowType, List.of(columns));
  }

  /** The cells of a row, as they are stored. */
  public List<String> cells(R row) {
    List<String> cells = new ArrayList<>();
    try {
      for (RecordComponent component : rowType.getRecordComponents()) {
        cells.add((String) component.getAccessor().invoke(row));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(rowType + " is not a public record", e);
    }
    return cells;
  }

  /** The row with these cells. Those that an earlier release did not store are empty. */
  public R row(List<String> cells) {
    Object[] values =
        IntStream.range(0, columns.size())
            .mapToObj(i -> i < cells.size() ? cells.get(i) : "")
            .toArray();
    try {
      return rowType
          .getConstructor(Collections.nCopies(values.length, String.class).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(rowType + " is not a public record of strings", e);
    }
  }
}
