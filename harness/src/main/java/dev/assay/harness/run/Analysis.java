package dev.assay.harness.run;

import dev.assay.datasets.Need;
import java.util.List;
import java.util.function.BiConsumer;

/** A subject as one suite has set it up. It knows no thresholds. */
public interface Analysis {
  /** The work as an analysis that {@link #standsAlone}, with no other setting of its own. */
  static Analysis alone(BiConsumer<Run, Recorder> work) {
    return new Analysis() {
      @Override
      public boolean standsAlone() {
        return true;
      }

      @Override
      public void measure(Run run, Recorder out) {
        work.accept(run, out);
      }
    };
  }

  /** What it will read from the portfolio's table. */
  default List<Need> needs() {
    return List.of();
  }

  /**
   * Whether it reads nothing but the portfolio. If it stands alone, it may start before any model
   * is fitted.
   */
  default boolean ignoresModels() {
    return false;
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

  void measure(Run run, Recorder out);
}
