package dev.assay.datasets.population;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The period of every row. Periods are numbered from 0 in time order. */
public interface Periods {
  /** The {@code period} coordinate of each period. */
  List<String> labels();

  /** The period of a row. */
  int of(int row);

  /** The rows of a period, ascending. The array must not be changed. */
  int[] rowsIn(int period);

  /** The period that lies one horizon after this one, or -1 if the data has none. */
  int oneHorizonAfter(int period);

  /** Whether the horizon of the earlier period is still running when the later one starts. */
  boolean overlap(int earlier, int later);

  /** The period's last day, unless periods are plain numbers that are no calendar years. */
  Optional<LocalDate> lastDay(int period);

  /** Whether the horizon of any period is still running when the next one starts. */
  default boolean anyOverlap() {
    return IntStream.range(1, labels().size()).anyMatch(period -> overlap(period - 1, period));
  }

  /** The periods that these rows are in. */
  default BitSet heldBy(int[] rows) {
    boolean[] met = new boolean[labels().size()];
    for (int row : rows) {
      met[of(row)] = true;
    }
    BitSet present = new BitSet();
    for (int period = 0; period < met.length; period++) {
      present.set(period, met[period]);
    }
    return present;
  }

  /** Of these periods, those to leave out so that no two others overlap. The latest stays. */
  default BitSet overlapping(BitSet present) {
    BitSet leftOut = new BitSet();
    int later = present.length() - 1;
    for (int p = present.previousSetBit(Math.max(-1, later - 1));
        p >= 0;
        p = present.previousSetBit(p - 1)) {
      if (overlap(p, later)) {
        leftOut.set(p);
      } else {
        later = p;
      }
    }
    return leftOut;
  }
}
