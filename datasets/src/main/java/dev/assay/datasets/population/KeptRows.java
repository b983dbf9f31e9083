package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.DataFrame;
import dev.assay.foundation.BackgroundTask;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kept rows, with their obligors and periods checked. */
final class KeptRows {
  final DataFrame table;
  final @Nullable TextColumn obligors;
  final @Nullable PeriodTimeline periods;
  final @Nullable Panel panel;

  /** {@code allPeriods} is given if the table is only a part of the data. */
  KeptRows(DataSettings settings, DataFrame table, @Nullable List<String> allPeriods) {
    this.table = table;
    Expression period = settings.period;
    BackgroundTask<PeriodTimeline> timeline =
        period == null
            ? null
            : BackgroundTask.start(() -> periods(table, period, settings.horizon, allPeriods));
    obligors = settings.id == null ? null : obligors(table, settings.id);
    periods = timeline == null ? null : timeline.get();
    panel = obligors == null || periods == null ? null : new Panel(obligors, periods, row -> true);
    if (panel != null) {
      panel.refuseRepeats(table);
    }
  }

  static TextColumn obligors(DataFrame table, Expression id) {
    TextColumn obligors = table.labels(id);
    refuseMissing(table, id, obligors, "obligor's identifier");
    return obligors;
  }

  private static PeriodTimeline periods(
      DataFrame table, Expression period, Horizon horizon, @Nullable List<String> allPeriods) {
    refuseMissing(table, period, table.labels(period), "period");
    return PeriodTimeline.read(table, period, horizon, allPeriods);
  }

  private static void refuseMissing(
      DataFrame table, Expression key, TextColumn values, String what) {
    int first = 0;
    while (first < values.size() && !values.isMissing(first)) {
      first++;
    }
    if (first < values.size()) {
      InvalidRows.refuse(
          table,
          key,
          values::isMissing,
          row -> "the " + what + " is missing",
          "Fill it in; if the cell is merged or blank to mean \"as above\", fill the column down. Or leave such rows out with data.keep: not is_missing("
              + key.text()
              + ").");
    }
  }
}
