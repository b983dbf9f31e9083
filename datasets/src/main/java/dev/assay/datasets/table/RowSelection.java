package dev.assay.datasets.table;

import dev.assay.datasets.Column;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.TextColumn;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Picks rows out of columns. A row number of -1 gives a missing value. */
public final class RowSelection {
  private RowSelection() {}

  public static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = rows[i] < 0 ? Double.NaN : values[rows[i]];
    }
    return picked;
  }

  public static int[] pick(int[] values, int[] rows) {
    int[] picked = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = rows[i] < 0 ? -1 : values[rows[i]];
    }
    return picked;
  }

  public static TextColumn pick(TextColumn values, int[] rows) {
    int[] picked = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = rows[i] < 0 ? TextColumn.MISSING : values.code(rows[i]);
    }
    return TextColumn.coded(picked, values.levels());
  }

  /** The rows that pass a test, ascending. */
  public static int[] where(int rows, IntPredicate test) {
    BitSet passed = new BitSet(rows);
    for (int row = 0; row < rows; row++) {
      if (test.test(row)) {
        passed.set(row);
      }
    }
    return of(passed);
  }

  /** The set's members, ascending. */
  public static int[] of(BitSet set) {
    int[] rows = new int[set.cardinality()];
    long[] words = set.toLongArray();
    int next = 0;
    for (int i = 0; i < words.length; i++) {
      for (long word = words[i]; word != 0; word &= word - 1) {
        rows[next++] = i * Long.SIZE + Long.numberOfTrailingZeros(word);
      }
    }
    return rows;
  }

  /** The codes of these rows, of which none may be missing. */
  public static BitSet codes(TextColumn column, int[] rows) {
    long[] words = new long[column.levels().size() / Long.SIZE + 1];
    for (int row : rows) {
      int code = column.code(row);
      words[code >>> 6] |= 1L << code;
    }
    return BitSet.valueOf(words);
  }

  /** Those of the rows that have no value. */
  public static int[] missing(Column column, int[] rows) {
    IntStream.Builder missing = IntStream.builder();
    if (mayHaveGaps(column)) {
      for (int row : rows) {
        if (column.isMissing(row)) {
          missing.add(row);
        }
      }
    }
    return missing.build().toArray();
  }

  /** False only if every row has a value. Numbers can be checked faster than row by row. */
  public static boolean mayHaveGaps(Column column) {
    return !(column instanceof NumberColumn numbers) || anyMissing(numbers.values());
  }

  public static boolean anyMissing(double[] values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }
}
