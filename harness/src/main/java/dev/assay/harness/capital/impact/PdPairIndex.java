package dev.assay.harness.capital.impact;

import java.util.List;

/** Pairs sorted and merged where equal, remembering where each went. */
final class PdPairIndex {
  private static final int DIGIT_BITS = 13;

  /** Ascending by the first PD, then by the second. */
  final PdPairCounts distinct;

  /** For each pair given, its index in {@link #distinct}. */
  final int[] places;

  /** How many pairs each of the pieces given held. */
  final int[] sizes;

  private PdPairIndex(PdPairCounts distinct, int[] places, int... sizes) {
    this.distinct = distinct;
    this.places = places;
    this.sizes = sizes;
  }

  /** Merges pieces, each of which is already sorted and distinct. */
  static PdPairIndex merged(List<PdPairCounts> pieces) {
    int[] sizes = pieces.stream().mapToInt(PdPairCounts::size).toArray();
    if (pieces.size() == 1) {
      return new PdPairIndex(pieces.get(0), identity(sizes[0]), sizes);
    }
    PdPairIndex all = of(PdPairCounts.joined(pieces));
    return new PdPairIndex(all.distinct, all.places, sizes);
  }

  /** No PD may be NaN or negative zero. */
  static PdPairIndex of(PdPairCounts pairs) {
    int[] order = sorted(sorted(identity(pairs.size()), pairs.second), pairs.first);
    int[] places = new int[order.length];
    int last = -1;
    double first = Double.NaN;
    double second = Double.NaN;
    for (int at : order) {
      last += pairs.first[at] == first && pairs.second[at] == second ? 0 : 1;
      first = pairs.first[at];
      second = pairs.second[at];
      places[at] = last;
    }
    PdPairCounts distinct =
        new PdPairCounts(new double[last + 1], new double[last + 1], new double[last + 1]);
    for (int at = 0; at < places.length; at++) {
      distinct.first[places[at]] = pairs.first[at];
      distinct.second[places[at]] = pairs.second[at];
      distinct.counts[places[at]] += pairs.counts[at];
    }
    return new PdPairIndex(distinct, places, places.length);
  }

  private static int[] identity(int size) {
    int[] indices = new int[size];
    for (int i = 0; i < size; i++) {
      indices[i] = i;
    }
    return indices;
  }

  /**
   * These indices by their values, ties staying in the order given, which is overwritten. It is a
   * radix sort: numbers that are not negative have the order of their bits.
   */
  private static int[] sorted(int[] order, double[] values) {
    int size = order.length;
    long[] keys = new long[size];
    long varying = 0;
    for (int i = 0; i < size; i++) {
      keys[i] = Double.doubleToRawLongBits(values[order[i]]);
      varying |= keys[i] ^ keys[0];
    }
    int[] indices = order;
    long[] spareKeys = new long[size];
    int[] spareIndices = new int[size];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      if (digit(varying, shift) != 0) {
        scatter(keys, indices, shift, spareKeys, spareIndices);
        long[] usedKeys = keys;
        int[] usedIndices = indices;
        keys = spareKeys;
        indices = spareIndices;
        spareKeys = usedKeys;
        spareIndices = usedIndices;
      }
    }
    return indices;
  }

  private static void scatter(
      long[] keys, int[] indices, int shift, long[] toKeys, int[] toIndices) {
    int[] next = new int[(1 << DIGIT_BITS) + 1];
    for (long key : keys) {
      next[digit(key, shift) + 1]++;
    }
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      int to = next[digit(keys[i], shift)]++;
      toKeys[to] = keys[i];
      toIndices[to] = indices[i];
    }
  }

  private static int digit(long key, int shift) {
    return (int) (key >>> shift) & ((1 << DIGIT_BITS) - 1);
  }
}
