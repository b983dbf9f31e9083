package dev.assay.datasets.target;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.Periods;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The known defaults, each once: an obligor's flagged rows whose horizons overlap show one event. A
 * technical default is no event, and nor is that of an obligor who is in default already.
 */
public final class DefaultEvents {
  private final int[] rows;
  private final Outcomes outcomes;
  private final @Nullable TextColumn obligors;
  private final @Nullable Periods periods;
  private final Map<String, Double> removed;

  DefaultEvents(
      int[] rows,
      Outcomes outcomes,
      @Nullable TextColumn obligors,
      @Nullable Periods periods,
      Map<String, Double> removed) {
    this.outcomes = outcomes;
    this.obligors = outcomes.counted() ? null : obligors;
    this.periods = periods;
    this.removed = removed;
    this.rows =
        obligors == null || periods == null || !areLinked()
            ? rows
            : Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingInt(obligors::code).thenComparingInt(periods::of))
                .mapToInt(Integer::intValue)
                .toArray();
  }

  /** Whether the rows of one event are known as such. If not, each row is given by itself. */
  public boolean areLinked() {
    return obligors != null && periods != null;
  }

  /** Gives each event's rows in the portfolio's table, earliest first, and its defaults. */
  public void forEach(ObjDoubleConsumer<int[]> action) {
    int from = 0;
    while (from < rows.length) {
      int to = from + 1;
      while (to < rows.length && isSameEvent(rows[from], rows[to])) {
        to++;
      }
      action.accept(Arrays.copyOfRange(rows, from, to), outcomes.defaults(rows[from]));
      from = to;
    }
  }

  /** The number of events, with those that only removed rows show. */
  public double count() {
    double[] count = {removed.values().stream().mapToDouble(Double::doubleValue).sum()};
    forEach((event, defaults) -> count[0] += defaults);
    return count[0];
  }

  private boolean isSameEvent(int first, int later) {
    return obligors != null
        && periods != null
        && !obligors.isMissing(first)
        && obligors.code(first) == obligors.code(later)
        && periods.of(first) >= 0
        && periods.overlap(periods.of(first), periods.of(later));
  }

  /** The further defaults that only rows removed by {@code data.keep} show, by waterfall step. */
  public Map<String, Double> removed() {
    return removed;
  }
}
