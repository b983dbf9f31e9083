package dev.assay.datasets.population;

import dev.assay.datasets.table.RowSelection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Deals rows out, each to the first reason or sample that takes it, and keeps the account. */
final class RowAllocation {
  /** A bit for each row that nothing has taken yet. */
  private final long[] free;

  private final Map<String, int[]> leftOut = new LinkedHashMap<>();

  RowAllocation(int rows) {
    BitSet all = new BitSet();
    all.set(0, rows);
    this.free = all.toLongArray();
  }

  int[] free() {
    return RowSelection.of(BitSet.valueOf(free));
  }

  int[] take(IntPredicate test) {
    long[] chosen = new long[free.length];
    for (int i = 0; i < free.length; i++) {
      for (long word = free[i]; word != 0; word &= word - 1) {
        chosen[i] |=
            test.test(i * Long.SIZE + Long.numberOfTrailingZeros(word))
                ? Long.lowestOneBit(word)
                : 0;
      }
    }
    return take(chosen);
  }

  /** Takes the rows whose flag is set. */
  int[] takeFlagged(double[] flags) {
    long[] chosen = new long[free.length];
    for (int row = 0; row < flags.length; row++) {
      chosen[row >>> 6] |= flags[row] == 1 ? 1L << row : 0;
    }
    return take(chosen);
  }

  private int[] take(long[] chosen) {
    for (int i = 0; i < free.length; i++) {
      chosen[i] &= free[i];
      free[i] &= ~chosen[i];
    }
    return RowSelection.of(BitSet.valueOf(chosen));
  }

  /** Takes for no sample the rows whose value is missing. */
  void leaveOutMissing(String reason, double[] values) {
    leftOut.put(
        reason,
        RowSelection.anyMissing(values) ? take(row -> Double.isNaN(values[row])) : new int[0]);
  }

  /** Takes rows for no sample. */
  void leaveOut(String reason, IntPredicate test) {
    leftOut.put(reason, take(test));
  }

  /** Takes for no sample those of these rows that are free. */
  void leaveOut(String reason, BitSet rows) {
    leftOut.put(reason, take(Arrays.copyOf(rows.toLongArray(), free.length)));
  }

  /** Puts these rows in no sample, and gives them to no other reason. They must be ascending. */
  void leaveOut(String reason, int[] rows) {
    for (int row : rows) {
      free[row >>> 6] &= ~(1L << row);
    }
    leftOut.put(reason, rows);
  }

  /** The rows in no sample, ascending, by reason. */
  Map<String, int[]> leftOut() {
    return leftOut;
  }

  /** The reason under which a row stands, or null. */
  static @Nullable String reason(Map<String, int[]> rowsByReason, int row) {
    for (Map.Entry<String, int[]> entry : rowsByReason.entrySet()) {
      if (Arrays.binarySearch(entry.getValue(), row) >= 0) {
        return entry.getKey();
      }
    }
    return null;
  }
}
