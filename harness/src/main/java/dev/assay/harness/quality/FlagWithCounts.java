package dev.assay.harness.quality;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Notices a frequency table from SAS or a pivot, whose 0/1 outcome is not a number of defaults. Its
 * rows come in pairs that differ only in outcome and count.
 *
 * @param possible whether no row has more than one default
 * @param flagged the rows with one default among several obligors
 * @param paired those of them that have such a fellow
 */
record FlagWithCounts(boolean possible, long flagged, long paired) implements Serializable {
  static FlagWithCounts of(Portfolio portfolio, List<ProfiledVariable> variables) {
    Outcomes outcomes = portfolio.outcomes();
    if (!outcomes.counted()
        || IntStream.range(0, outcomes.rows()).anyMatch(row -> outcomes.defaults(row) > 1)) {
      return new FlagWithCounts(false, 0, 0);
    }
    long[] hashes = RowChecks.hashes(portfolio, variables);
    long[] survivors =
        IntStream.range(0, hashes.length)
            .filter(row -> outcomes.defaults(row) == 0)
            .mapToLong(row -> hashes[row])
            .sorted()
            .toArray();
    int[] flagged =
        IntStream.range(0, hashes.length)
            .filter(row -> outcomes.defaults(row) == 1 && outcomes.count(row) > 1)
            .toArray();
    long paired =
        Arrays.stream(flagged)
            .filter(row -> Arrays.binarySearch(survivors, hashes[row]) >= 0)
            .count();
    return new FlagWithCounts(true, flagged.length, paired);
  }

  FlagWithCounts plus(FlagWithCounts other) {
    return new FlagWithCounts(
        possible && other.possible, flagged + other.flagged, paired + other.paired);
  }

  void record(Recorder out) {
    if (possible && 2 * paired > flagged) {
      out.warning(
          "flag-with-counts",
          Address.NONE,
          "With data.count, data.default is read as a number of defaults, but it is only ever 0 or 1,"
              + " in rows that are otherwise alike. If 1 means that all of the row's obligors"
              + " defaulted, write it as a condition, such as default == 1.");
    }
  }
}
