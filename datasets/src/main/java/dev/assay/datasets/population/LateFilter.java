package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Plurals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Warns where {@code data.keep} may be meant to choose a history's events. It sees only the event
 * in force, so it would lose each obligor whose latest event is of another kind.
 */
final class LateFilter {
  private LateFilter() {}

  static void report(
      DataSettings settings, EventFilter filter, RatingEvents events, PopulationInputs inputs) {
    Expression keep = settings.keep;
    if (keep == null) {
      return;
    }
    Set<String> read = ColumnNames.wanted(List.of(keep), settings.derive);
    RowSource file = inputs.sources.get(0);
    List<String> differing = new ArrayList<>();
    BitSet obligors = new BitSet();
    for (int column = 0; column < file.names().size(); column++) {
      String name = ColumnNames.loose(file.names().get(column));
      if (read.contains(name) && !HistorySettings.ADDED.contains(name)) {
        BitSet changing = changing(file.fields().apply(column), filter, events);
        if (!changing.isEmpty()) {
          differing.add(file.names().get(column));
          obligors.or(changing);
        }
      }
    }
    if (!differing.isEmpty()) {
      inputs.warn(
          "keep-after-cohorts",
          "data.keep reads "
              + String.join(" and ", differing)
              + ", in which the events of "
              + Plurals.of(obligors.cardinality(), "obligor")
              + " differ. It acts after cohorts are built, so an obligor is left out of a cohort"
              + " whenever its latest event fails the condition. To choose events, such as those"
              + " of one rating system, move the condition to data.history.keep. To choose"
              + " obligors by their state on the cohort date, leave it where it is.");
    }
  }

  /** The codes of the obligors whose events differ in a column. */
  private static BitSet changing(Field column, EventFilter filter, RatingEvents events) {
    TextColumn values = column.labels();
    BitSet changing = new BitSet();
    for (int at = 1; at < events.order.length; at++) {
      int row = events.order[at];
      int before = events.order[at - 1];
      if (events.obligors.code(row) == events.obligors.code(before)
          && values.code(filter.origin(row)) != values.code(filter.origin(before))) {
        changing.set(events.obligors.code(row));
      }
    }
    return changing;
  }
}
