package dev.assay.datasets.portfolio;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.SplitMix;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.Frame;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Names for rows that have no identifier: a hash of the columns that the suite uses. A draw that
 * goes by them depends neither on the order of the rows nor on any other column.
 */
final class RowNames {
  private final long[] hashes;

  RowNames(Frame table, List<Expression> used) {
    hashes = new long[table.rows()];
    used.stream()
        .flatMap(expression -> table.columnsOf(expression).stream())
        .distinct()
        .sorted()
        .forEach(column -> mixIn(table.field(Expression.of(column))));
  }

  /** Numbers count by their values, so that the format of the file plays no part. */
  private void mixIn(Field field) {
    if (field.kind() == Field.Kind.NUMBERS && areNumbers(field)) {
      double[] values = field.numbers();
      Arrays.setAll(
          hashes, row -> SplitMix.mix(hashes[row] ^ Double.doubleToLongBits(values[row] + 0.0)));
      return;
    }
    TextColumn labels = field.labels();
    long[] levels = labels.levels().stream().mapToLong(text -> SplitMix.hash(0, text)).toArray();
    Arrays.setAll(
        hashes,
        row -> SplitMix.mix(hashes[row] ^ (labels.isMissing(row) ? 0 : levels[labels.code(row)])));
  }

  /** A column of codes such as 1.100 may be read as names alone. */
  private static boolean areNumbers(Field field) {
    try {
      field.numbers();
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** A name for each of these rows in turn. Equal rows are numbered, and can change places. */
  long[] of(int[] rows) {
    Map<Long, Integer> met = new HashMap<>();
    long[] names = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      long hash = hashes[rows[i]];
      names[i] = SplitMix.mix(hash + met.merge(hash, 1, Integer::sum));
    }
    return names;
  }
}
