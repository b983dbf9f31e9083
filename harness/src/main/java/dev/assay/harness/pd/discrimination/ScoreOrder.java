package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.Outcomes;
import java.util.Arrays;

/**
 * Sorts rows by score, with one long for each row. A radix sort on scores rounded to a fine grid
 * settles nearly all of the order, and the scores themselves are compared only within one cell of
 * the grid. The grid is guessed from a few scores; a poor guess costs time and changes no result.
 *
 * <p>With Arrays.sort, a whole run of 10 million rows takes 34 s of processor time, not 29 s.
 */
final class ScoreOrder {
  private static final int BITS = 11;
  private static final int BUCKETS = 1 << BITS;
  private static final int PROBES = 256;

  /** Marks a row that is anything other than one survivor. */
  private static final long UNUSUAL = 1L << 31;

  private final int[] rows;
  private final double[] scores;

  private ScoreOrder(int[] rows, double[] scores) {
    this.rows = rows;
    this.scores = scores;
  }

  /** An entry for each of the rows whose score is not NaN, lowest score first. */
  static long[] of(int[] rows, double[] scores, Outcomes outcomes) {
    ScoreOrder order = new ScoreOrder(rows, scores);
    long[] entries = order.rounded(outcomes);
    long[] sorted = new long[entries.length];
    scatter(entries, sorted, Integer.SIZE);
    scatter(sorted, entries, Integer.SIZE + BITS);
    scatter(entries, sorted, Integer.SIZE + 2 * BITS);
    order.number(sorted);
    return sorted;
  }

  /** The entry's index among the rows given. */
  static int position(long entry) {
    return (int) entry & Integer.MAX_VALUE;
  }

  /** A number that rises with the score, and that two entries share only if their scores tie. */
  static int level(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  static boolean isOneSurvivor(long entry) {
    return (entry & UNUSUAL) == 0;
  }

  private static long atLevel(long entry, int level) {
    return (long) level << Integer.SIZE | (entry & 0xFFFFFFFFL);
  }

  /** Entries whose level is their cell of the grid. */
  private long[] rounded(Outcomes outcomes) {
    double[] ends = grid();
    double low = ends[0];
    double cells = Integer.MAX_VALUE / (ends[1] - low);
    long[] entries = new long[rows.length];
    int size = 0;
    for (int position = 0; position < rows.length; position++) {
      int row = rows[position];
      if (!Double.isNaN(scores[row])) {
        long mark = outcomes.defaults(row) == 0 && outcomes.count(row) == 1 ? 0 : UNUSUAL;
        // The cast keeps the order even where the product overflows, and takes NaN to 0.
        entries[size++] =
            atLevel(mark | position, Math.max(0, (int) ((scores[row] - low) * cells)));
      }
    }
    return size == entries.length ? entries : Arrays.copyOf(entries, size);
  }

  /** Three times the range of some scores, leaving out the extremes, which may be wild. */
  private double[] grid() {
    double[] probes = new double[Math.min(PROBES, rows.length)];
    int size = 0;
    for (int i = 0; i < probes.length; i++) {
      probes[size] = scores[rows[(int) ((long) i * rows.length / probes.length)]];
      size += Double.isNaN(probes[size]) ? 0 : 1;
    }
    if (size == 0) {
      return new double[] {0, 1};
    }
    Arrays.sort(probes, 0, size);
    double low = probes[size / 100];
    double high = probes[size - 1 - size / 100];
    return new double[] {low - (high - low), high + (high - low)};
  }

  /** Copies the entries in the order of one digit, leaving those that share it as they are. */
  private static void scatter(long[] from, long[] to, int shift) {
    int[] next = new int[BUCKETS];
    for (long entry : from) {
      next[(int) (entry >>> shift) & (BUCKETS - 1)]++;
    }
    for (int bucket = 0, start = 0; bucket < BUCKETS; bucket++) {
      int size = next[bucket];
      next[bucket] = start;
      start += size;
    }
    for (long entry : from) {
      to[next[(int) (entry >>> shift) & (BUCKETS - 1)]++] = entry;
    }
  }

  /** Puts each cell in order, and gives each score the index of one of its entries as its level. */
  private void number(long[] entries) {
    for (int from = 0, to; from < entries.length; from = to) {
      to = endOfLevel(entries, from);
      if (to - from == 1) {
        entries[from] = atLevel(entries[from], from);
      } else {
        settle(entries, from, to);
      }
    }
  }

  /** The index after the last entry that has this one's level. */
  static int endOfLevel(long[] entries, int from) {
    int to = from + 1;
    while (to < entries.length && level(entries[to]) == level(entries[from])) {
      to++;
    }
    return to;
  }

  private void settle(long[] entries, int from, int to) {
    double first = score(entries[from]);
    boolean tied = true;
    for (int i = from; i < to; i++) {
      tied &= score(entries[i]) == first;
      entries[i] = atLevel(entries[i], from);
    }
    if (tied) {
      return;
    }
    double[] sorted = new double[to - from];
    for (int i = from; i < to; i++) {
      sorted[i - from] = score(entries[i]);
    }
    Arrays.sort(sorted);
    for (int i = from; i < to; i++) {
      entries[i] = atLevel(entries[i], from + Arrays.binarySearch(sorted, score(entries[i])));
    }
    Arrays.sort(entries, from, to);
  }

  /** Adding zero folds -0 into 0. */
  private double score(long entry) {
    return scores[rows[position(entry)]] + 0.0;
  }
}
