package dev.assay.datasets.population;

import dev.assay.foundation.parts.Parts;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a sample that start within the horizon of the same obligor's earlier row.
 *
 * <p>In regular snapshots nearly every row is one, and whole cohorts are kept out of pooled figures
 * instead. Anywhere else, as among loans dated by their own day, just those rows are left out. The
 * earlier row stays: whether an obligor borrows again depends on whether it defaulted, so keeping
 * the later one would bias the default rate.
 */
final class OverlappingRows {
  private final int @Nullable [] following;
  private final @Nullable Periods periods;
  private final List<Sample> samples;

  /** {@code following} gives each row's obligor's next in time, unless the data is no panel. */
  OverlappingRows(int @Nullable [] following, @Nullable Periods periods, List<Sample> samples) {
    this.following = following;
    this.periods = periods;
    this.samples = samples;
  }

  /**
   * Numbers of one sample's rows.
   *
   * @param followed those whose horizon is still running at the sample's next period
   * @param staying those of them whose obligor has a row in that period
   * @param byCohort those left if whole cohorts are dropped
   * @param overlapping those that must go if only single rows are dropped
   */
  private record Census(long rows, long followed, long staying, long byCohort, long overlapping)
      implements Serializable {
    Census plus(Census other) {
      return new Census(
          rows + other.rows,
          followed + other.followed,
          staying + other.staying,
          byCohort + other.byCohort,
          overlapping + other.overlapping);
    }

    /**
     * Most obligors stay from one date to the next, and whole cohorts hold most of the evidence.
     */
    boolean isSnapshots() {
      return 2 * staying > followed && 2 * byCohort >= rows - overlapping;
    }
  }

  /** The indices of the samples that have overlapping rows and are not regular snapshots. */
  static <P> BitSet irregular(Parts<P> parts, Parts.Job<P, OverlappingRows> view) {
    BitSet irregular = new BitSet();
    int samples = parts.sum(part -> view.run(part).samplesAtRisk(), Math::max);
    for (int i = 0; i < samples; i++) {
      int sample = i;
      BitSet present = parts.sum(part -> view.run(part).present(sample), OverlappingRows::union);
      Census census = parts.sum(part -> view.run(part).census(sample, present), Census::plus);
      irregular.set(sample, census.overlapping > 0 && !census.isSnapshots());
    }
    return irregular;
  }

  private static BitSet union(BitSet some, BitSet others) {
    some.or(others);
    return some;
  }

  private int samplesAtRisk() {
    return following != null && periods != null && periods.anyOverlap() ? samples.size() : 0;
  }

  private Periods line() {
    return Objects.requireNonNull(periods);
  }

  private BitSet present(int sample) {
    return line().heldBy(samples.get(sample).rows());
  }

  private Census census(int sample, BitSet present) {
    Periods line = line();
    BitSet leftOut = line.overlapping(present);
    int[] next = new int[line.labels().size()];
    Arrays.setAll(next, period -> present.nextSetBit(period + 1));
    int[] rows = samples.get(sample).rows();
    int[] later = laterInSample(rows);
    long followed = 0;
    long staying = 0;
    long byCohort = 0;
    for (int row : rows) {
      int period = line.of(row);
      byCohort += leftOut.get(period) ? 0 : 1;
      if (next[period] >= 0 && line.overlap(period, next[period])) {
        followed++;
        staying += later[row] >= 0 && line.of(later[row]) == next[period] ? 1 : 0;
      }
    }
    return new Census(
        rows.length, followed, staying, byCohort, overlapping(rows, later).cardinality());
  }

  /** The rows to leave out of a sample, so that no two of an obligor's others overlap. */
  BitSet overlapping(int sample) {
    int[] rows = samples.get(sample).rows();
    return overlapping(rows, laterInSample(rows));
  }

  private BitSet overlapping(int[] rows, int[] later) {
    Periods line = line();
    BitSet preceded = new BitSet();
    Arrays.stream(rows).filter(row -> later[row] >= 0).forEach(row -> preceded.set(later[row]));
    BitSet found = new BitSet();
    for (int first : rows) {
      int kept = first;
      for (int row = preceded.get(first) ? -1 : later[first]; row >= 0; row = later[row]) {
        if (line.overlap(line.of(kept), line.of(row))) {
          found.set(row);
        } else {
          kept = row;
        }
      }
    }
    return found;
  }

  /** For each of these rows, the obligor's next among them, or -1. */
  private int[] laterInSample(int[] rows) {
    int[] links = Objects.requireNonNull(following);
    BitSet members = new BitSet(links.length);
    Arrays.stream(rows).forEach(members::set);
    int[] later = new int[links.length];
    for (int row : rows) {
      int next = links[row];
      while (next >= 0 && !members.get(next)) {
        next = links[next];
      }
      later[row] = next;
    }
    return later;
  }
}
