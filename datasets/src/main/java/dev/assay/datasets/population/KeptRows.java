package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.BackgroundTask;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kept rows, with their obligors and periods checked. */
public final class KeptRows {
  final @Nullable CohortBuilder cohorts;
  final KeepFilter filter;
  final DataFrame table;
  final @Nullable TextColumn obligors;
  final @Nullable PeriodTimeline periods;
  final @Nullable Panel panel;

  private final double @Nullable [] counts;

  /**
   * Keeps the rows of the inputs, or the cohorts of their history.
   *
   * @param read the expressions that must find their columns
   * @param names if the rows are only a part of the data, the names of the whole
   */
  static KeptRows read(
      DataSettings settings,
      PopulationInputs inputs,
      List<Expression> read,
      @Nullable GlobalLabels names) {
    CohortBuilder cohorts =
        settings.history == null ? null : CohortBuilder.of(settings.history, settings, inputs);
    List<RowSource> sources = cohorts == null ? inputs.sources : List.of(cohorts.source());
    DataFrame.of(sources, settings.derive).check(read);
    KeepFilter filter =
        new KeepFilter(settings, sources, names == null ? null : names.periodsRead());
    return new KeptRows(
        settings, inputs, cohorts, filter, names == null ? null : names.periodsKept());
  }

  private KeptRows(
      DataSettings settings,
      PopulationInputs inputs,
      @Nullable CohortBuilder cohorts,
      KeepFilter filter,
      @Nullable List<String> allPeriods) {
    this.cohorts = cohorts;
    this.filter = filter;
    table = filter.table;
    Expression period = settings.period;
    BackgroundTask<PeriodTimeline> timeline =
        period == null
            ? null
            : BackgroundTask.start(
                () -> timeline(filter.table, period, settings.horizon, allPeriods));
    obligors = settings.id == null ? null : obligors(table, settings.id);
    periods = timeline == null ? null : timeline.get();
    panel = obligors == null || periods == null ? null : new Panel(obligors, periods, row -> true);
    if (panel != null) {
      panel.refuseRepeats(table);
    }
    if (periods != null) {
      periods.report(settings.horizon, inputs);
      boolean declared = settings.data.get("date-order").isPresent();
      periods
          .order()
          .ifPresent(order -> inputs.found("Dates", order.word(), "date-order", declared));
    }
    counts = settings.count == null ? null : CountColumn.read(table, settings.count);
  }

  public DataFrame table() {
    return table;
  }

  public Optional<TextColumn> obligors() {
    return Optional.ofNullable(obligors);
  }

  public Optional<Periods> periods() {
    return Optional.ofNullable(periods);
  }

  /** For every row, the same obligor's next row, or -1. Empty unless the data is a panel. */
  public Optional<int[]> followers() {
    return Optional.ofNullable(panel).map(Panel::following);
  }

  /** Whether the rows are cohorts that were built from a history of events. */
  public boolean areFromHistory() {
    return cohorts != null;
  }

  /** Every row's count, or null if each is 1. The array must not be changed. */
  public double @Nullable [] counts() {
    return counts;
  }

  double count(int row) {
    return counts == null ? 1 : counts[row];
  }

  static TextColumn obligors(DataFrame table, Expression id) {
    TextColumn obligors = table.labels(id);
    refuseMissing(table, id, obligors, "obligor's identifier");
    return obligors;
  }

  private static PeriodTimeline timeline(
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
