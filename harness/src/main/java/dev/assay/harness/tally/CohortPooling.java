package dev.assay.harness.tally;

import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Population;
import dev.assay.datasets.population.Sample;
import dev.assay.foundation.parts.Parts;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Which cohorts of a sample may be added up. Monthly cohorts with a one-year horizon count one
 * default up to twelve times, so only cohorts whose horizons do not overlap are pooled, counting
 * back from the latest. That is for regular snapshots: other samples have lost their overlapping
 * rows already, or have no obligors by which to find them.
 */
public final class CohortPooling {
  private final Sample sample;
  private final int[] rows;
  private final Choice choice;

  private CohortPooling(Sample sample, int[] rows, Choice choice) {
    this.sample = sample;
    this.rows = rows;
    this.choice = choice;
  }

  /**
   * The periods that the sample has rows in, and those of them to leave out.
   *
   * @param unchecked whether overlapping periods are pooled with no obligors to show it harmless
   */
  public record Choice(BitSet present, BitSet leftOut, boolean unchecked) implements Serializable {}

  /** The pooling of a sample whose rows are all here. */
  public static CohortPooling of(Population portfolio, Sample sample) {
    return of(
        portfolio, sample, choose(portfolio, Parts.of(List.of(portfolio)), part -> sample.rows()));
  }

  /** Applies a choice that was made on all rows to those that are here. */
  public static CohortPooling of(Population portfolio, Sample sample, Choice choice) {
    if (choice.leftOut().isEmpty()) {
      return new CohortPooling(sample, sample.rows(), choice);
    }
    Periods periods = portfolio.periods().orElseThrow();
    IntPredicate pooled = row -> !choice.leftOut().get(periods.of(row));
    return new CohortPooling(sample, Arrays.stream(sample.rows()).filter(pooled).toArray(), choice);
  }

  /** Chooses among the cohorts of these rows of each part. */
  public static <P extends Population> Choice choose(
      P outline, Parts<P> parts, Parts.Job<P, int[]> rows) {
    Periods periods = outline.periods().orElse(null);
    if (periods == null) {
      return new Choice(new BitSet(), new BitSet(), false);
    }
    BitSet present =
        parts.sum(
            part -> part.periods().orElseThrow().heldBy(rows.run(part)),
            (all, more) -> {
              all.or(more);
              return all;
            });
    BitSet leftOut = periods.overlapping(present);
    if (leftOut.isEmpty()) {
      return new Choice(present, leftOut, false);
    }
    if (outline.obligors().isPresent()) {
      boolean twice = parts.sum(part -> countedTwice(part, rows.run(part)), Boolean::logicalOr);
      return new Choice(present, twice ? leftOut : new BitSet(), false);
    }
    double observations =
        parts.sum(
            part -> Arrays.stream(rows.run(part)).mapToDouble(part::count).sum(), Double::sum);
    boolean snapshots = SnapshotDates.areRegular(periods, present, observations);
    return new Choice(present, snapshots ? leftOut : new BitSet(), !snapshots);
  }

  private static boolean countedTwice(Population portfolio, int[] rows) {
    TextColumn obligors = portfolio.obligors().orElseThrow();
    Periods periods = portfolio.periods().orElseThrow();
    long[] pairs =
        Arrays.stream(rows)
            .mapToLong(row -> ((long) obligors.code(row) << 32) | periods.of(row))
            .sorted()
            .toArray();
    for (int i = 1; i < pairs.length; i++) {
      boolean sameObligor = pairs[i - 1] >>> 32 == pairs[i] >>> 32;
      if (sameObligor && periods.overlap((int) pairs[i - 1], (int) pairs[i])) {
        return true;
      }
    }
    return false;
  }

  public Sample sample() {
    return sample;
  }

  /** The rows of the pooled cohorts, ascending. The array must not be changed. */
  public int[] rows() {
    return rows;
  }

  public boolean pools(int period) {
    return !choice.leftOut().get(period);
  }

  /** How many cohorts are pooled; none if the data has no periods. */
  public int cohorts() {
    return choice.present().cardinality() - cohortsLeftOut();
  }

  /** Whether the sample has rows in the period. */
  public boolean holds(int period) {
    return choice.present().get(period);
  }

  /** How many of the sample's cohorts are not pooled. */
  public int cohortsLeftOut() {
    return choice.leftOut().cardinality();
  }

  /** Whether overlapping cohorts are pooled on trust, because the data names no obligors. */
  public boolean isUnchecked() {
    return choice.unchecked();
  }
}
