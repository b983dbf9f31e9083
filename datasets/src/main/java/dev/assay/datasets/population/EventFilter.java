package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.Plurals;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The events that pass {@code data.history.keep}, before any cohort is built. */
final class EventFilter {
  final DataFrame table;

  private final DataFrame all;
  private final Expression id;
  private final HistorySettings history;
  private final double @Nullable [] flags;
  private final int @Nullable [] origins;

  EventFilter(DataFrame all, Expression id, HistorySettings history) {
    this.all = all;
    this.id = id;
    this.history = history;
    Expression keep = history.keep();
    if (keep == null) {
      flags = null;
      origins = null;
      table = all;
      return;
    }
    double[] met = all.flags(keep);
    flags = met;
    origins = RowSelection.where(met.length, row -> met[row] == 1);
    if (origins.length == 0) {
      throw new InputException(
          keep.place()
              + ": none of the "
              + Plurals.of(met.length, "event")
              + " meets "
              + InvalidRows.quote(keep.text())
              + ". Correct the condition.");
    }
    table = all.select(origins);
  }

  /** Whether a loss is more than a fifth of the whole. */
  static boolean isLarge(long lost, long whole) {
    return 5 * lost > whole;
  }

  /** A kept event's row in the file. */
  int origin(int row) {
    return origins == null ? row : origins[row];
  }

  /** Says what was removed. Call it once the kept events are known to have their obligors. */
  void report(PopulationInputs inputs) {
    if (flags == null || origins == null) {
      return;
    }
    TextColumn ids = all.labels(id);
    double[] defaults = all.flags(history.defaulted());
    BitSet staying = RowSelection.codes(ids, origins);
    BitSet gone = new BitSet();
    int unknown = 0;
    int removedDefaults = 0;
    int ofStaying = 0;
    int ofNobody = 0;
    for (int row = 0; row < flags.length; row++) {
      if (flags[row] != 1) {
        boolean named = !ids.isMissing(row);
        boolean stays = named && staying.get(ids.code(row));
        if (named && !stays) {
          gone.set(ids.code(row));
        }
        unknown += Double.isNaN(flags[row]) ? 1 : 0;
        if (defaults[row] == 1) {
          removedDefaults++;
          ofStaying += stays ? 1 : 0;
          ofNobody += named ? 0 : 1;
        }
      }
    }
    int obligors = staying.cardinality() + gone.cardinality();
    String lost = Plurals.of(gone.cardinality()) + " of " + Plurals.of(obligors, "obligor");
    inputs.remark(
        "history-keep",
        "data.history.keep removed "
            + Plurals.of((long) flags.length - origins.length)
            + " of "
            + Plurals.of(flags.length, "event")
            + ", among them "
            + Plurals.of(removedDefaults, "default event")
            + ", and with them "
            + lost
            + "."
            + (unknown == 0
                ? ""
                : " The condition has a missing value in " + Plurals.of(unknown, "event") + "."));
    if (ofStaying + ofNobody > 0) {
      warnOfDefaults(ofStaying + ofNobody, ofNobody > 0, inputs);
    }
    if (isLarge(gone.cardinality(), obligors)) {
      inputs.warn(
          "history-keep-obligors",
          "data.history.keep removed every event of "
              + lost
              + ". The results say nothing of them.");
    }
  }

  private void warnOfDefaults(int defaults, boolean unnamed, PopulationInputs inputs) {
    inputs.warn(
        "history-keep-defaults",
        "data.history.keep removed "
            + Plurals.of(defaults, "default event")
            + " of obligors that stay in the history"
            + (unnamed ? " or have no identifier" : "")
            + ", so they may count as survivors. If those defaults count, keep them: write if(coalesce("
            + history.defaulted().text()
            + ", false), true, "
            + Objects.requireNonNull(history.keep()).text()
            + ").");
  }
}
