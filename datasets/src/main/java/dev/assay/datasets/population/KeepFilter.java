package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.PanelLinks;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Lazy;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows that pass {@code data.keep}, which can still look back and ahead at those that do not.
 */
final class KeepFilter {
  static final String REMOVED = "removed by data.keep";

  static final String UNDECIDED = "data.keep has a missing value";

  /** All rows read, and those that are kept. */
  final DataFrame all;

  final DataFrame table;

  /** The others' numbers among all rows, ascending, by reason. */
  final Map<String, int[]> removed = new LinkedHashMap<>();

  final @Nullable List<String> periodsRead;

  private final DataSettings settings;
  private final List<RowSource> sources;
  private @Nullable BitSet kept;
  private int @Nullable [] origins;

  /** {@code periodsRead} is given if the sources are only a part of the data. */
  KeepFilter(DataSettings settings, List<RowSource> sources, @Nullable List<String> periodsRead) {
    this.settings = settings;
    this.sources = sources;
    this.periodsRead = periodsRead;
    Expression id = settings.id;
    Expression period = settings.period;
    all =
        DataFrame.of(
            sources,
            settings.derive,
            id == null || period == null ? null : new Lazy<>(() -> neighbours(id, period)));
    table = settings.keep == null ? all : filter(settings.keep);
  }

  private DataFrame filter(Expression condition) {
    double[] flags = all.flags(condition);
    BitSet passed = new BitSet(flags.length);
    for (int row = 0; row < flags.length; row++) {
      passed.set(row, flags[row] == 1);
    }
    int[] rows = RowSelection.of(passed);
    removed.put(REMOVED, RowSelection.where(flags.length, row -> flags[row] == 0));
    removed.put(UNDECIDED, RowSelection.where(flags.length, row -> Double.isNaN(flags[row])));
    kept = passed;
    origins = rows.length == flags.length ? null : rows;
    return origins == null ? all : all.select(rows);
  }

  /** Links all rows read; of an obligor that has several in a period, only those that are kept. */
  private PanelLinks neighbours(Expression id, Expression period) {
    DataFrame plain = DataFrame.of(sources, settings.derive);
    TextColumn ids = plain.labels(id);
    PeriodTimeline timeline = PeriodTimeline.read(plain, period, settings.horizon, periodsRead);
    Panel links = new Panel(ids, timeline, row -> true);
    BitSet passed = kept;
    BitSet repeated = links.repeatedObligors();
    if (passed != null && !repeated.isEmpty()) {
      links = new Panel(ids, timeline, row -> passed.get(row) || !repeated.get(ids.code(row)));
    }
    links.refuseRepeats(plain);
    return links;
  }

  /** Why a row of all those read was removed, or null if it is kept. */
  @Nullable String reason(int origin) {
    return RowAllocation.reason(removed, origin);
  }

  /** A kept row's number among all rows read. */
  int origin(int row) {
    return origins == null ? row : origins[row];
  }

  /** The index of the source that a kept row came from. */
  int source(int row) {
    int source = 0;
    for (int rest = origin(row); rest >= sources.get(source).rows(); source++) {
      rest -= sources.get(source).rows();
    }
    return source;
  }

  /** Counted at the sources, so that the waterfall's steps can be checked against it. */
  long rowsRead() {
    return sources.stream().mapToLong(RowSource::rows).sum();
  }
}
