package dev.assay.harness.tally;

import dev.assay.datasets.population.Periods;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells reporting dates from the days on which single loans were made, in data without obligors.
 */
final class SnapshotDates {
  /** Nobody takes snapshots more often than weekly, or of a book smaller than this. */
  private static final int FEWEST_DAYS = 7;

  private static final int FEWEST_OBSERVATIONS = 10;

  private SnapshotDates() {}

  /** Months, quarters, years and numbered periods always count as snapshots. */
  static boolean areRegular(Periods periods, BitSet present, double observations) {
    List<LocalDate> days =
        present.stream().boxed().flatMap(period -> periods.lastDay(period).stream()).toList();
    if (days.size() < 2 || days.stream().allMatch(d -> d.getDayOfMonth() == d.lengthOfMonth())) {
      return true;
    }
    long[] gaps =
        IntStream.range(1, days.size())
            .mapToLong(i -> ChronoUnit.DAYS.between(days.get(i - 1), days.get(i)))
            .sorted()
            .toArray();
    return gaps[gaps.length / 2] >= FEWEST_DAYS
        && observations >= (double) FEWEST_OBSERVATIONS * days.size();
  }
}
