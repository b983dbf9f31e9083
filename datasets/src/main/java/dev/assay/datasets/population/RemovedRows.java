package dev.assay.datasets.population;

import dev.assay.datasets.InputException;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.DataFrame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rows that {@code data.keep} removed, by their numbers among all rows read. A suite may have
 * removed them because they are faulty, so nothing here is an error: a count that cannot be read is
 * 0.
 */
public final class RemovedRows {
  private final DataSettings settings;
  private final KeepFilter filter;
  private final DataFrame all;
  private final double @Nullable [] counts;

  RemovedRows(DataSettings settings, KeepFilter filter) {
    this.settings = settings;
    this.filter = filter;
    all = filter.all;
    counts =
        settings.count == null || all.rows() == filter.table.rows()
            ? null
            : Arrays.stream(all.numbers(settings.count)).map(CountColumn::orZero).toArray();
  }

  public boolean isEmpty() {
    return all.rows() == filter.table.rows();
  }

  /** All rows read, removed or not. */
  public DataFrame all() {
    return all;
  }

  /** The count of every row read, or null if each is 1 or no row was removed. */
  public double @Nullable [] counts() {
    return counts;
  }

  double count(int row) {
    return counts == null ? 1 : counts[row];
  }

  /** Why a row was removed, or null if it is kept. */
  public @Nullable String reason(int row) {
    return filter.reason(row);
  }

  /** The obligor of every row read; some may be missing. */
  public @Nullable TextColumn obligors() {
    return settings.id == null ? null : all.labels(settings.id);
  }

  /** The period of every row read, if the data is a panel and all its periods can be read. */
  public @Nullable Periods periods() {
    if (settings.id == null || settings.period == null) {
      return null;
    }
    try {
      return PeriodTimeline.read(all, settings.period, settings.horizon, filter.periodsRead);
    } catch (InputException unreadable) {
      // The kept rows' periods have been read, so the fault is in a removed row.
      return null;
    }
  }
}
