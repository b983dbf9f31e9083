package dev.assay.datasets.population;

import dev.assay.datasets.TextColumn;
import dev.assay.foundation.SplitMix;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Draws a share of the obligors that ever have an event, such as a default, and the same share of
 * the rest. An obligor's lot is a hash of its identifier and the seed, so the order of rows plays
 * no part.
 */
record StratifiedDraw(BigDecimal share, long seed) {
  /** Which rows are drawn, of the eligible ones. Without obligors, each row is its own. */
  IntPredicate rows(int[] eligible, @Nullable TextColumn obligors, IntToDoubleFunction events) {
    IntUnaryOperator obligor = obligors == null ? row -> row : obligors::code;
    BitSet without = new BitSet();
    BitSet withEvent = new BitSet();
    for (int row : eligible) {
      (events.applyAsDouble(row) > 0 ? withEvent : without).set(obligor.applyAsInt(row));
    }
    without.andNot(withEvent);
    BitSet drawn = new BitSet();
    draw(without, obligors, drawn);
    draw(withEvent, obligors, drawn);
    return row -> drawn.get(obligor.applyAsInt(row));
  }

  private void draw(BitSet stratum, @Nullable TextColumn obligors, BitSet drawn) {
    int[] members = stratum.stream().toArray();
    long[] lots =
        Arrays.stream(members)
            .mapToLong(
                code ->
                    SplitMix.hash(
                        seed,
                        obligors == null ? Integer.toString(code) : obligors.levels().get(code)))
            .toArray();
    int wanted =
        share
            .multiply(BigDecimal.valueOf(lots.length))
            .setScale(0, RoundingMode.HALF_UP)
            .intValue();
    long[] sorted = lots.clone();
    Arrays.sort(sorted);
    for (int i = 0; wanted > 0 && i < members.length; i++) {
      if (lots[i] <= sorted[wanted - 1]) {
        drawn.set(members[i]);
      }
    }
  }
}
