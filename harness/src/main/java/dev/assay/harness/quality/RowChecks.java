package dev.assay.harness.quality;

import static dev.assay.catalogue.QualityMetrics.PANEL_GAPS;
import static dev.assay.catalogue.QualityMetrics.REPEATED_ROWS;
import static dev.assay.catalogue.QualityMetrics.ROWS_AFTER_DEFAULT;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.SplitMix;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Repeated rows, gaps in a panel and rows after a default. */
record RowChecks(long repeats, Found gaps, Found afterDefault) implements Serializable {
  /** How many rows, and where the first is. */
  record Found(long count, String first) implements Serializable {
    static final Found NONE = new Found(0, "");

    static Found of(long count, int first, Portfolio portfolio) {
      return count == 0 ? NONE : new Found(count, portfolio.table().place(first));
    }

    Found plus(Found other) {
      return new Found(count + other.count, count > 0 ? first : other.first);
    }
  }

  /** A panel has no repeats, since one that repeats an obligor and period has been refused. */
  static RowChecks of(Portfolio portfolio, List<ProfiledVariable> variables, boolean countRepeats) {
    return portfolio
        .followers()
        .map(followers -> new RowChecks(0, gaps(portfolio, followers), afterDefault(portfolio)))
        .orElseGet(
            () ->
                new RowChecks(
                    countRepeats ? repeats(portfolio, variables) : 0, Found.NONE, Found.NONE));
  }

  RowChecks plus(RowChecks other) {
    return new RowChecks(
        repeats + other.repeats, gaps.plus(other.gaps), afterDefault.plus(other.afterDefault));
  }

  /** Rows are compared by a 64-bit hash; in 20 million, a false match has odds of 1 in 90,000. */
  private static long repeats(Portfolio portfolio, List<ProfiledVariable> variables) {
    Outcomes outcomes = portfolio.outcomes();
    long[] hashes = hashes(portfolio, variables);
    mixIn(hashes, outcomes::count);
    mixIn(hashes, outcomes::defaults);
    Arrays.sort(hashes);
    return IntStream.range(1, hashes.length).filter(i -> hashes[i] == hashes[i - 1]).count();
  }

  /** A hash of all that the run uses of each row, but for its outcome and count. */
  static long[] hashes(Portfolio portfolio, List<ProfiledVariable> variables) {
    long[] hashes = new long[portfolio.table().rows()];
    portfolio.obligors().ifPresent(obligors -> mixIn(hashes, obligors::code));
    portfolio.periods().ifPresent(periods -> mixIn(hashes, periods::of));
    portfolio.segmentations().forEach(segments -> mixIn(hashes, segments.values()::code));
    for (ProfiledVariable variable : variables) {
      double[] values = variable.values(portfolio.table());
      mixIn(hashes, row -> values[row]);
    }
    return hashes;
  }

  private static void mixIn(long[] hashes, IntToDoubleFunction values) {
    for (int row = 0; row < hashes.length; row++) {
      hashes[row] = SplitMix.mix(hashes[row] ^ Double.doubleToLongBits(values.applyAsDouble(row)));
    }
  }

  private static Found gaps(Portfolio portfolio, int[] followers) {
    Periods periods = portfolio.periods().orElseThrow();
    long count = 0;
    int first = 0;
    for (int row = followers.length - 1; row >= 0; row--) {
      if (followers[row] >= 0 && isGap(periods, periods.of(row), periods.of(followers[row]))) {
        count++;
        first = row;
      }
    }
    return Found.of(count, first, portfolio);
  }

  private static boolean isGap(Periods periods, int earlier, int later) {
    return later != periods.oneHorizonAfter(earlier)
        && (later > earlier + 1 || !periods.overlap(earlier, later));
  }

  private static Found afterDefault(Portfolio portfolio) {
    long count = 0;
    int first = Integer.MAX_VALUE;
    for (Sample sample : portfolio.samples()) {
      for (int row : sample.rows()) {
        if (portfolio.afterDefault(row)) {
          count++;
          first = Math.min(first, row);
        }
      }
    }
    return Found.of(count, first, portfolio);
  }

  void record(Portfolio portfolio, boolean countedRepeats, Recorder out) {
    if (countedRepeats) {
      out.put(REPEATED_ROWS, Address.NONE, (double) repeats);
    }
    if (repeats > 0 && portfolio.obligors().isPresent()) {
      out.warning(
          "repeated-rows",
          Address.NONE,
          "Rows that repeat another of the same obligor in every column used: "
              + Plurals.of(repeats)
              + ". Each is counted. If they are different periods, set data.period.");
    }
    if (portfolio.followers().isEmpty()) {
      return;
    }
    out.put(PANEL_GAPS, Address.NONE, (double) gaps.count);
    if (gaps.count > 0) {
      out.note(
          "panel-gaps",
          Address.NONE,
          "An obligor drops out of the kept rows and returns "
              + Plurals.of(gaps.count, "time")
              + ", first after "
              + gaps.first
              + ".");
    }
    if (portfolio.hasOutcomes()) {
      out.put(ROWS_AFTER_DEFAULT, Address.NONE, (double) afterDefault.count);
    }
    if (afterDefault.count > 0) {
      out.warning(
          "rows-after-default",
          Address.NONE,
          "The samples hold "
              + Plurals.of(afterDefault.count, "row")
              + " from after the obligor's default, first "
              + afterDefault.first
              + ". Unless those obligors were cured, leave the rows out with data.absorbing: true.");
    }
  }
}
