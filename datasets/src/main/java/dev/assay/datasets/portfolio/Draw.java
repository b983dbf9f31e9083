package dev.assay.datasets.portfolio;

import dev.assay.datasets.SplitMix;
import dev.assay.datasets.TextColumn;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * Draws a share of the obligors that ever default, and the same share of the rest. An obligor's lot
 * is a hash of its identifier and the seed, so the order of rows plays no part.
 */
record Draw(BigDecimal share, long seed) {
  /** Which rows are drawn, of the eligible ones. */
  IntPredicate obligors(int[] eligible, TextColumn obligors, double[] defaults) {
    BitSet drawn =
        draw(
            eligible,
            i -> obligors.code(eligible[i]),
            code -> SplitMix.hash(seed, obligors.levels().get(code)),
            defaults);
    return row -> drawn.get(obligors.code(row));
  }

  /** As {@link #obligors}, where each row is an obligor with one of these names. */
  IntPredicate rows(int[] eligible, long[] names, double[] defaults) {
    BitSet drawn =
        draw(eligible, i -> i, i -> SplitMix.mix(SplitMix.mix(seed) ^ names[i]), defaults);
    return row -> drawn.get(Arrays.binarySearch(eligible, row));
  }

  /** {@code obligor} numbers the obligor of each eligible row in turn. */
  private BitSet draw(
      int[] eligible, IntUnaryOperator obligor, IntToLongFunction lot, double[] defaults) {
    BitSet survivors = new BitSet();
    BitSet defaulters = new BitSet();
    for (int i = 0; i < eligible.length; i++) {
      (defaults[eligible[i]] > 0 ? defaulters : survivors).set(obligor.applyAsInt(i));
    }
    survivors.andNot(defaulters);
    BitSet drawn = new BitSet();
    draw(survivors, lot, drawn);
    draw(defaulters, lot, drawn);
    return drawn;
  }

  private void draw(BitSet stratum, IntToLongFunction lot, BitSet drawn) {
    int[] members = stratum.stream().toArray();
    long[] lots = Arrays.stream(members).mapToLong(lot).toArray();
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
