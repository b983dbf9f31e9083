package dev.assay.harness.corrections;

import dev.assay.harness.results.Results;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * One fault that a release corrected.
 *
 * @param last the last release that had the fault
 * @param name as CHANGELOG.md lists it
 * @param reach given earlier results and today's, the figures of today's that it may have moved
 * @param undo brings the fault back
 */
record Correction(
    String last,
    String name,
    BiFunction<Results, Results, Scope> reach,
    Cost cost,
    Consumer<Replay> undo) {
  /** What it takes to get the earlier figures back. */
  enum Cost {
    /** The suite runs again, so it is undone only where it reaches a figure. */
    RUN,
    /** Some measures are replaced. It is always undone. */
    MEASURES,
    /** Only the earlier release can give them. */
    EARLIER_RELEASE
  }
}
