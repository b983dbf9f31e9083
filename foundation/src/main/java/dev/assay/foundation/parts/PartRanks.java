package dev.assay.foundation.parts;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Exact order statistics of values that lie in parts. Each pass counts the values in a fixed number
 * of buckets, and the next looks inside the buckets that hold a wanted rank, so no value is moved.
 */
public final class PartRanks {
  /** The first pass parts the values by sign and exponent, which fills few buckets. */
  private static final int FIRST_BITS = 12;

  private static final int BITS = 8;

  private PartRanks() {}

  /** Numbers, of which NaN is skipped, each standing as often as its count says, or else once. */
  public static final class Values {
    public final double[] numbers;
    public final double @Nullable [] counts;

    private final int @Nullable [] rows;

    public Values(double[] numbers, double @Nullable [] counts) {
      this(numbers, counts, null);
    }

    /** Just these rows of the arrays, or all if none are named. */
    public Values(double[] numbers, double @Nullable [] counts, int @Nullable [] rows) {
      this.numbers = numbers;
      this.counts = counts;
      this.rows = rows;
    }

    public int size() {
      return rows == null ? numbers.length : rows.length;
    }

    /** Where in the arrays the value with this index lies. */
    public int row(int index) {
      return rows == null ? index : rows[index];
    }

    public double count(int row) {
      return counts == null ? 1 : counts[row];
    }
  }

  /** The ranks that are wanted of a series, counted from 0, given how many values it has. */
  @FunctionalInterface
  public interface RankSelector {
    long[] ranks(int series, long size);
  }

  /** The keys from {@code low} to {@code high} in one series. */
  private record KeyRange(int series, long low, long high) implements Serializable {
    int bits() {
      return low == Long.MIN_VALUE ? FIRST_BITS : BITS;
    }

    int shift() {
      return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(high - low) - bits());
    }
  }

  private record Bucket(double count, long low, long high) implements Serializable {
    Bucket plus(Bucket other) {
      return new Bucket(count + other.count, Math.min(low, other.low), Math.max(high, other.high));
    }
  }

  /** A rank within a range of keys. */
  private record Search(KeyRange range, double rank) {}

  /** For each of the series that the job gives, its values at the wanted ranks. */
  public static <P> List<double[]> select(
      Parts<P> parts, int series, Parts.Job<P, List<Values>> job, RankSelector wanted) {
    List<KeyRange> spans = new ArrayList<>();
    for (int s = 0; s < series; s++) {
      spans.add(new KeyRange(s, Long.MIN_VALUE, Long.MAX_VALUE));
    }
    List<Map<Integer, Bucket>> counted = count(parts, job, spans);
    List<List<Search>> searches = new ArrayList<>();
    for (KeyRange all : spans) {
      long size = (long) counted.get(all.series).values().stream().mapToDouble(Bucket::count).sum();
      searches.add(
          Arrays.stream(wanted.ranks(all.series, size))
              .mapToObj(rank -> new Search(all, (double) rank))
              .toList());
    }
    while (true) {
      List<KeyRange> open = spans;
      List<Map<Integer, Bucket>> buckets = counted;
      searches.replaceAll(
          each ->
              each.stream()
                  .map(s -> isFound(s.range) ? s : narrowed(s, buckets.get(open.indexOf(s.range))))
                  .toList());
      spans =
          searches.stream()
              .flatMap(List::stream)
              .map(Search::range)
              .filter(range -> !isFound(range))
              .distinct()
              .toList();
      if (spans.isEmpty()) {
        return searches.stream()
            .map(each -> each.stream().mapToDouble(s -> number(s.range.low)).toArray())
            .toList();
      }
      counted = count(parts, job, spans);
    }
  }

  /** The part, if there is just one and it is in this process. */
  public static <P> Optional<P> onlyLocalPart(Parts<P> parts) {
    return parts instanceof LocalParts<P> local && local.size() == 1
        ? Optional.of(local.values().get(0))
        : Optional.empty();
  }

  /** Series that are made when asked for, so that only the latest takes up memory. */
  public static List<Values> onDemand(int size, IntFunction<Values> series) {
    return new AbstractList<>() {
      private int latest = -1;
      private Values values = new Values(new double[0], null);

      @Override
      public Values get(int index) {
        values = index == latest ? values : series.apply(index);
        latest = index;
        return values;
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private static boolean isFound(KeyRange range) {
    return range.low == range.high;
  }

  private static Search narrowed(Search search, Map<Integer, Bucket> buckets) {
    double rank = search.rank;
    for (Bucket bucket : buckets.values()) {
      if (rank < bucket.count) {
        return new Search(new KeyRange(search.range.series, bucket.low, bucket.high), rank);
      }
      rank -= bucket.count;
    }
    throw new IllegalArgumentException("a wanted rank is beyond the values");
  }

  private static <P> List<Map<Integer, Bucket>> count(
      Parts<P> parts, Parts.Job<P, List<Values>> job, List<KeyRange> spans) {
    return parts.sum(
        part -> {
          List<Values> series = job.run(part);
          return spans.stream().map(range -> buckets(series.get(range.series), range)).toList();
        },
        (sum, more) -> {
          for (int i = 0; i < sum.size(); i++) {
            Map<Integer, Bucket> into = sum.get(i);
            more.get(i).forEach((index, bucket) -> into.merge(index, bucket, Bucket::plus));
          }
          return sum;
        });
  }

  private static Map<Integer, Bucket> buckets(Values values, KeyRange range) {
    int shift = range.shift();
    double[] counts = new double[1 << range.bits()];
    long[] lows = new long[counts.length];
    long[] highs = new long[counts.length];
    Arrays.fill(lows, Long.MAX_VALUE);
    Arrays.fill(highs, Long.MIN_VALUE);
    for (int i = 0; i < values.size(); i++) {
      double number = values.numbers[values.row(i)];
      long key = key(number);
      double count = values.count(values.row(i));
      if (key >= range.low && key <= range.high && count > 0 && !Double.isNaN(number)) {
        int index = (int) ((key - range.low) >>> shift);
        counts[index] += count;
        lows[index] = Math.min(lows[index], key);
        highs[index] = Math.max(highs[index], key);
      }
    }
    Map<Integer, Bucket> buckets = new TreeMap<>();
    for (int index = 0; index < counts.length; index++) {
      if (counts[index] > 0) {
        buckets.put(index, new Bucket(counts[index], lows[index], highs[index]));
      }
    }
    return buckets;
  }

  /** Bits whose signed order is the numbers' order. */
  private static long key(double number) {
    return flipped(Double.doubleToRawLongBits(number + 0.0));
  }

  private static double number(long key) {
    return Double.longBitsToDouble(flipped(key));
  }

  private static long flipped(long bits) {
    return bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }
}
