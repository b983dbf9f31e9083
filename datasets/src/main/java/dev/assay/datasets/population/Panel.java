package dev.assay.datasets.population;

import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.PanelLinks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Links each row to the same obligor's next. A row with no obligor or no period has no links. */
final class Panel implements PanelLinks {
  private final TextColumn obligors;
  private final PeriodTimeline periods;

  /** For every row, the obligor's next in time however far off, or -1. */
  private final int[] following;

  private boolean repeats;

  Panel(TextColumn obligors, PeriodTimeline periods, IntPredicate included) {
    this.obligors = obligors;
    this.periods = periods;
    following = none(obligors.size());
    if (!link(row -> row, following.length, included)) {
      int[] byPeriod = byPeriod();
      Arrays.fill(following, -1);
      link(i -> byPeriod[i], byPeriod.length, included);
    }
  }

  /** Links rows in this order; false if that turns out not to be time order for some obligor. */
  private boolean link(IntUnaryOperator order, int rows, IntPredicate included) {
    int[] latest = none(obligors.levels().size());
    for (int i = 0; i < rows; i++) {
      int row = order.applyAsInt(i);
      if (obligors.isMissing(row) || periods.of(row) < 0 || !included.test(row)) {
        continue;
      }
      int before = latest[obligors.code(row)];
      if (before >= 0) {
        if (periods.of(before) > periods.of(row)) {
          return false;
        }
        following[before] = row;
        repeats |= periods.of(before) == periods.of(row);
      }
      latest[obligors.code(row)] = row;
    }
    return true;
  }

  /** All rows, by a counting sort. */
  private int[] byPeriod() {
    int[] starts = new int[periods.labels().size() + 2];
    for (int row = 0; row < following.length; row++) {
      starts[periods.of(row) + 2]++;
    }
    for (int slot = 1; slot < starts.length; slot++) {
      starts[slot] += starts[slot - 1];
    }
    int[] sorted = new int[following.length];
    for (int row = 0; row < sorted.length; row++) {
      sorted[starts[periods.of(row) + 1]++] = row;
    }
    return sorted;
  }

  private static int[] none(int size) {
    int[] rows = new int[size];
    Arrays.fill(rows, -1);
    return rows;
  }

  int[] following() {
    return following;
  }

  private boolean isRepeated(int row) {
    return following[row] >= 0 && periods.of(following[row]) == periods.of(row);
  }

  /** The codes of obligors that have several rows in one period. */
  BitSet repeatedObligors() {
    BitSet repeated = new BitSet();
    for (int row = 0; repeats && row < following.length; row++) {
      if (isRepeated(row)) {
        repeated.set(obligors.code(row));
      }
    }
    return repeated;
  }

  void refuseRepeats(Table table) {
    if (!repeats) {
      return;
    }
    InvalidRows.refuse(
        following.length,
        this::isRepeated,
        row ->
            table.place(following[row])
                + ": obligor "
                + InvalidRows.quote(obligors.levels().get(obligors.code(row)))
                + " is repeated in period "
                + periods.labels().get(periods.of(row))
                + ", after "
                + table.place(row),
        "Keep one row for each obligor and period, or correct data.id or data.period.");
  }

  @Override
  public int[] next() {
    int[] next = none(following.length);
    for (int row = 0; row < next.length; row++) {
      int wanted = following[row] < 0 ? -1 : periods.oneHorizonAfter(periods.of(row));
      int later = following[row];
      while (later >= 0 && periods.of(later) < wanted) {
        later = following[later];
      }
      next[row] = later >= 0 && periods.of(later) == wanted ? later : -1;
    }
    return next;
  }

  @Override
  public int[] previous() {
    int[] next = next();
    int[] previous = none(next.length);
    for (int row = 0; row < next.length; row++) {
      // Two days can share the day one horizon on; the later of them is the nearer.
      if (next[row] >= 0
          && (previous[next[row]] < 0 || periods.of(previous[next[row]]) < periods.of(row))) {
        previous[next[row]] = row;
      }
    }
    return previous;
  }

  /**
   * Missing where the data ends before the horizon does, even if the flag was set by then: such a
   * cohort would hold its defaulters and none of its survivors.
   */
  @Override
  public double[] withinHorizon(double[] flags) {
    double[] within = new double[flags.length];
    Arrays.setAll(within, row -> following[row] < 0 ? Double.NaN : withinHorizon(flags, row));
    return within;
  }

  private double withinHorizon(double[] flags, int row) {
    int period = periods.of(row);
    int last = periods.oneHorizonAfter(period);
    if (!periods.covers(period)) {
      return Double.NaN;
    }
    for (int later = following[row]; later >= 0; later = following[later]) {
      if (periods.of(later) == last) {
        return flags[later];
      }
      if (!periods.overlap(period, periods.of(later))) {
        break;
      }
      if (flags[later] == 1) {
        return 1;
      }
    }
    return Double.NaN;
  }
}
