package dev.assay.harness.run;

import dev.assay.datasets.Need;
import dev.assay.datasets.population.Population;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * A subject as one suite has set it up. It knows no thresholds. Its type arguments declare its
 * target, so it cannot be put in the plan of another.
 *
 * @param <P> the population with the target's outcomes
 * @param <R> the run that the target's models give
 */
public interface Analysis<P extends Population, R extends Run<P, ?>> {
  /** Its name in the display of progress. Each subject has a package of its own name. */
  default String subject() {
    String name = getClass().getPackageName();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** What it will read from the portfolio's table. */
  default List<Need> needs() {
    return List.of();
  }

  /** All of its work, if that reads nothing but the data. It may then start before any fit. */
  default Optional<BiConsumer<RunData<P>, Recorder>> withoutModels() {
    return Optional.empty();
  }

  /** Whether it has nothing to do unless the suite defines an outcome. */
  default boolean needsOutcomes() {
    return true;
  }

  /**
   * Refuses, by name and before any data is opened, a setting that needs all rows in one place.
   *
   * @throws dev.assay.datasets.InputException from {@code Setting.error}
   */
  default void requireDistributable() {}

  /**
   * Whether it reads nothing that earlier analyses record, shows no progress and calls no scorer.
   * It may then run on another thread, ahead of its turn.
   */
  default boolean standsAlone() {
    return false;
  }

  void measure(R run, Recorder out);
}
