package dev.assay.spark;

import dev.assay.datasets.Table;
import dev.assay.datasets.cells.InMemoryColumns;
import dev.assay.datasets.cells.RawCells;
import dev.assay.foundation.SplitMix;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;

/**
 * One partition's rows in primitive columns.
 *
 * @param checksum the sum of the rows' hashes, so that neither order nor partitioning changes it
 */
record PartitionColumns(Table table, long checksum) {
  /** Whole numbers beyond this are identifiers, and keep their digits as text. */
  private static final long EXACT = 1_000_000_000_000_000L;

  /** Reads rows whose values are doubles, longs or strings. */
  static PartitionColumns of(List<String> names, Iterator<Row> rows) {
    RawCells[] columns =
        Stream.generate(() -> new RawCells(0)).limit(names.size()).toArray(RawCells[]::new);
    int size = 0;
    int room = 0;
    long checksum = 0;
    while (rows.hasNext()) {
      if (size == room) {
        room = Math.max(1024, 2 * room);
        resize(columns, room);
      }
      Row row = rows.next();
      long hash = 0;
      for (int i = 0; i < columns.length; i++) {
        hash = SplitMix.mix(hash + (row.isNullAt(i) ? 1 : write(row, i, columns[i], size)));
      }
      checksum += hash;
      size++;
    }
    resize(columns, size);
    InMemoryColumns table = new InMemoryColumns();
    for (int i = 0; i < columns.length; i++) {
      table.wrap(names.get(i), columns[i]);
    }
    return new PartitionColumns(table.build(), checksum);
  }

  /** Writes a value and returns its hash. */
  private static long write(Row row, int column, RawCells cells, int at) {
    Object value = row.get(column);
    if (value instanceof Double
        || (value instanceof Long whole && whole > -EXACT && whole < EXACT)) {
      double number = ((Number) value).doubleValue();
      cells.number(at, number);
      return Double.doubleToLongBits(number);
    }
    String text = value.toString();
    cells.text(at, text);
    return text.chars().asLongStream().reduce(2, (hash, letter) -> SplitMix.mix(hash + letter));
  }

  private static void resize(RawCells[] columns, int rows) {
    for (RawCells column : columns) {
      column.resize(rows);
    }
  }
}
