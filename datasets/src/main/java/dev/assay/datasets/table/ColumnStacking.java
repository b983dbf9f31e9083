package dev.assay.datasets.table;

import dev.assay.datasets.TextColumn;
import java.util.Arrays;
import java.util.List;

/** Joins the columns of several files end to end. */
final class ColumnStacking {
  private ColumnStacking() {}

  static Field of(List<Field> parts) {
    return new LazyField(
        () -> kind(parts),
        () -> parts.stream().map(Field::numbers).flatMapToDouble(Arrays::stream).toArray(),
        () -> labels(parts.stream().map(Field::labels).toList()),
        parts.get(0));
  }

  /** The first file, on which models are fitted, decides whether the column is text. */
  private static Field.Kind kind(List<Field> parts) {
    if (parts.get(0).kind() == Field.Kind.TEXT) {
      return Field.Kind.TEXT;
    }
    boolean clean = parts.stream().allMatch(part -> part.kind() == Field.Kind.NUMBERS);
    return clean ? Field.Kind.NUMBERS : Field.Kind.MIXED;
  }

  static TextColumn labels(List<TextColumn> parts) {
    TextPool pool = new TextPool();
    int[] codes = new int[parts.stream().mapToInt(TextColumn::size).sum()];
    int next = 0;
    for (TextColumn part : parts) {
      int[] recoded = part.levels().stream().mapToInt(pool::add).toArray();
      for (int row = 0; row < part.size(); row++) {
        codes[next++] = part.isMissing(row) ? TextColumn.MISSING : recoded[part.code(row)];
      }
    }
    return TextColumn.coded(codes, DistinctValues.list(pool.size(), pool::text));
  }
}
