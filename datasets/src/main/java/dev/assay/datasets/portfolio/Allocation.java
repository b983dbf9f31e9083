package dev.assay.datasets.portfolio;

import dev.assay.datasets.table.Rows;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Deals rows out, each to the first reason or sample that takes it, and keeps the account. */
final class Allocation {
  /** A bit for each row that nothing has taken yet. */
  private final long[] free;

  private final List<Waterfall.Step> leftOut = new ArrayList<>();

  Allocation(int rows) {
    BitSet all = new BitSet();
    all.set(0, rows);
    this.free = all.toLongArray();
  }

  int[] free() {
    return Rows.of(BitSet.valueOf(free));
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
    return Rows.of(BitSet.valueOf(chosen));
  }

  /** Takes for no sample the rows whose value is missing. */
  void leaveOutMissing(String reason, double[] values) {
    int taken = Rows.anyMissing(values) ? take(row -> Double.isNaN(values[row])).length : 0;
    leftOut.add(new Waterfall.Step(reason, taken, false));
  }

  /** Takes rows for no sample. */
  void leaveOut(String reason, IntPredicate test) {
    leftOut.add(new Waterfall.Step(reason, take(test).length, false));
  }

  List<Waterfall.Step> leftOut() {
    return leftOut;
  }
}
