package dev.assay.datasets.population;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Collects the steps of a waterfall in order. Steps with one label become one step. */
final class WaterfallBuilder {
  private final Map<String, Waterfall.Step> steps = new LinkedHashMap<>();
  private final Map<String, Waterfall.Headcount> headcounts = new HashMap<>();

  void add(Waterfall.Step step, Waterfall.Headcount headcount) {
    steps.merge(
        step.label(),
        step,
        (old, more) -> new Waterfall.Step(old.label(), old.rows() + more.rows(), old.sample()));
    headcounts.merge(step.label(), headcount, Waterfall.Headcount::plus);
  }

  void add(
      String label,
      boolean sample,
      int[] rows,
      IntToDoubleFunction counts,
      IntToDoubleFunction events) {
    add(new Waterfall.Step(label, rows.length, sample), headcount(rows, counts, events));
  }

  private static Waterfall.Headcount headcount(
      int[] rows, IntToDoubleFunction counts, IntToDoubleFunction events) {
    long observations = 0;
    long defaults = 0;
    for (int row : rows) {
      observations += (long) counts.applyAsDouble(row);
      // An unknown outcome is NaN, which this cast makes 0.
      defaults += (long) events.applyAsDouble(row);
    }
    return new Waterfall.Headcount(observations, defaults);
  }

  /** {@code read} is counted at the source, so that the steps can be checked against it. */
  Waterfall build(long read) {
    return new Waterfall(read, List.copyOf(steps.values()), headcounts);
  }
}
