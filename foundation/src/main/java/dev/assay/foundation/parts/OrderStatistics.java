package dev.assay.foundation.parts;

import dev.assay.foundation.CutPointIndex;
import dev.assay.foundation.RowBlocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values of given ranks without sorting or copying them all. Each round counts the values
 * into buckets by their next bits, and keeps only the buckets that hold a wanted rank.
 *
 * <p>With Commons Numbers' Selection, a whole run of 2 million rows takes 8% more processor time.
 */
final class OrderStatistics {
  private static final int MANY = 1 << 16;

  private final PartRanks.Values values;

  /** The buckets go by the bits from {@code shift} up; all values agree in any above those. */
  private final int shift;

  private final int[] sizes;

  /** The weight of each bucket, if values have counts. */
  private final long @Nullable [] weights;

  private final long total;

  OrderStatistics(PartRanks.Values values) {
    this(values, Long.SIZE);
  }

  private OrderStatistics(PartRanks.Values values, int openBits) {
    int bits = Math.min(openBits, values.size() < MANY ? 8 : 16);
    this.values = values;
    this.shift = openBits - bits;
    this.sizes = new int[1 << bits];
    this.weights = values.counts == null ? null : new long[1 << bits];
    long sum = 0;
    for (int from = 0; from < values.size(); from += RowBlocks.STRETCH) {
      sum += count(from, Math.min(values.size(), from + RowBlocks.STRETCH));
    }
    total = sum;
  }

  /** Counts these values into their buckets, and gives their weight. */
  private long count(int from, int to) {
    double[] numbers = values.numbers;
    long sum = 0;
    for (int i = from; i < to; i++) {
      int row = values.row(i);
      if (!Double.isNaN(numbers[row])) {
        int bucket = bucket(numbers[row]);
        sizes[bucket]++;
        if (weights == null) {
          sum++;
        } else {
          weights[bucket] += (long) values.count(row);
          sum += (long) values.count(row);
        }
      }
    }
    return sum;
  }

  long total() {
    return total;
  }

  /** The value at each rank, counted from 0. */
  double[] at(long[] ranks) {
    long[] ascending = ranks.clone();
    Arrays.sort(ascending);
    List<Bucket> wanted = buckets(ascending);
    Bucket[] kept = new Bucket[sizes.length];
    for (Bucket bucket : wanted) {
      kept[bucket.index] = bucket;
    }
    for (int from = 0; from < values.size(); from += RowBlocks.STRETCH) {
      fill(kept, from, Math.min(values.size(), from + RowBlocks.STRETCH));
    }
    double[] inOrder = new double[ranks.length];
    int next = 0;
    for (Bucket bucket : wanted) {
      double[] answers = bucket.answers(shift);
      System.arraycopy(answers, 0, inOrder, next, answers.length);
      next += answers.length;
    }
    double[] found = new double[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      found[i] = inOrder[Arrays.binarySearch(ascending, ranks[i])];
    }
    return found;
  }

  /** The buckets that hold these ranks, still empty. */
  private List<Bucket> buckets(long[] ascending) {
    List<Bucket> buckets = new ArrayList<>();
    long before = 0;
    for (int index = 0, from = 0; from < ascending.length; before += weight(index++)) {
      for (; before + weight(index) <= ascending[from]; index++) {
        before += weight(index);
      }
      int to = from;
      while (to < ascending.length && ascending[to] < before + weight(index)) {
        to++;
      }
      long[] within = new long[to - from];
      for (int i = 0; from < to; i++) {
        within[i] = ascending[from++] - before;
      }
      buckets.add(new Bucket(index, within, sizes[index], weights != null));
    }
    return buckets;
  }

  private long weight(int bucket) {
    return weights == null ? sizes[bucket] : weights[bucket];
  }

  private void fill(Bucket[] kept, int from, int to) {
    double[] numbers = values.numbers;
    for (int i = from; i < to; i++) {
      int row = values.row(i);
      Bucket bucket = kept[bucket(numbers[row])];
      if (bucket != null && !Double.isNaN(numbers[row])) {
        bucket.add(numbers[row], values.count(row));
      }
    }
  }

  private int bucket(double value) {
    return (int) (CutPointIndex.orderedBits(value) >>> shift) & (sizes.length - 1);
  }

  private static final class Bucket {
    final int index;

    /** Those wanted, counted from its own lowest value. */
    private final long[] ranks;

    private final double[] values;
    private final double @Nullable [] counts;
    private int size;

    Bucket(int index, long[] ranks, int capacity, boolean counted) {
      this.index = index;
      this.ranks = ranks;
      values = new double[capacity];
      counts = counted ? new double[capacity] : null;
    }

    void add(double value, double count) {
      if (counts != null) {
        counts[size] = count;
      }
      values[size++] = value;
    }

    double[] answers(int openBits) {
      for (double value : values) {
        if (value != values[0]) {
          return new OrderStatistics(new PartRanks.Values(values, counts), openBits).at(ranks);
        }
      }
      double[] same = new double[ranks.length];
      Arrays.fill(same, values[0]);
      return same;
    }
  }
}
