package dev.assay.datasets.population;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * A target's outcomes while the rows are being allocated. An event is an outcome that can be
 * counted, such as a default. The waterfall counts events, and a drawn sample is stratified by
 * them. A target whose outcome is an amount has none.
 */
public interface TargetRows<P extends Population> {
  /** The outcome of each kept row, or NaN if it is not known. The array must not be changed. */
  double[] values();

  /** By the waterfall's label, in order, the rows that this target cannot count. */
  default Map<String, BitSet> ineligible() {
    return Map.of();
  }

  /** Makes the outcomes of these rows unknown. */
  void forget(IntPredicate rows);

  /** The events of each kept row, as a sample counts them. */
  default IntToDoubleFunction events() {
    return row -> 0;
  }

  /** The events of each kept row, as the data gives them. */
  default IntToDoubleFunction recordedEvents() {
    return events();
  }

  /** The events of each row that {@code data.keep} removed, by its number among all rows read. */
  default IntToDoubleFunction removedEvents() {
    return row -> 0;
  }

  /** By the waterfall's label, the recorded events that these samples do not count. */
  default Map<String, Long> disregardedEvents(List<Sample> samples) {
    return Map.of();
  }

  /** Joins the outcomes to the rows, once each has its place. */
  P join(PreparedRows rows);
}
