package dev.assay.datasets;

import dev.assay.foundation.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text, held as an index for each row into a list of distinct levels. */
public final class TextColumn implements Column {
  /** The code of a missing value. */
  public static final int MISSING = -1;

  private final int[] codes;
  private final List<String> levels;

  private TextColumn(int[] codes, List<String> levels) {
    this.codes = codes;
    this.levels = levels;
  }

  /** Wraps the codes and levels without copying them. */
  @Internal
  public static TextColumn coded(int[] codes, List<String> levels) {
    return new TextColumn(codes, levels);
  }

  /** The index of the row's level, or {@link #MISSING}. */
  public int code(int row) {
    return codes[row];
  }

  /** The levels, in no promised order. A selection of rows may leave some of them unused. */
  public List<String> levels() {
    return levels;
  }

  public @Nullable String text(int row) {
    return isMissing(row) ? null : levels.get(codes[row]);
  }

  @Override
  public int size() {
    return codes.length;
  }

  @Override
  public boolean isMissing(int row) {
    return codes[row] == MISSING;
  }
}
