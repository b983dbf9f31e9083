package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.BooleanReader;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSelection;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the rows that {@code data.keep} removed stand for. A suite may have removed them because
 * they are faulty, so nothing here is an error: a count or outcome that cannot be read is none.
 */
final class RemovedRows {
  private final DataSettings settings;
  private final KeepFilter filter;
  private final DataFrame all;

  /** Of all rows read, or of none if none was removed. */
  final Outcomes outcomes;

  RemovedRows(DataSettings settings, KeepFilter filter) {
    this.settings = settings;
    this.filter = filter;
    all = filter.all;
    outcomes = all.rows() == filter.table.rows() ? Outcomes.of() : read();
  }

  private Outcomes read() {
    Expression outcome = settings.outcome;
    if (settings.count == null) {
      return Outcomes.of(outcome == null ? new double[all.rows()] : flags(outcome));
    }
    double[] counts = Arrays.stream(all.numbers(settings.count)).map(RemovedRows::whole).toArray();
    double[] defaults = new double[counts.length];
    if (outcome != null) {
      double[] given = all.numbers(outcome);
      boolean condition = all.isCondition(outcome);
      Arrays.setAll(defaults, row -> whole(condition ? given[row] * counts[row] : given[row]));
      Arrays.setAll(defaults, row -> defaults[row] > counts[row] ? 0 : defaults[row]);
    }
    return Outcomes.ofCounts(counts, defaults);
  }

  private static double whole(double value) {
    return value >= 0 && value <= 1e15 && value == Math.rint(value) ? value : 0;
  }

  /** 1 where the flag is set, and otherwise 0. */
  private double[] flags(Expression flag) {
    Field field = all.field(flag);
    double[] flags = new double[all.rows()];
    if (field.kind() == Field.Kind.NUMBERS) {
      double[] values = field.numbers();
      Arrays.setAll(flags, row -> values[row] == 1 ? 1 : 0);
    } else {
      TextColumn labels = field.labels();
      double[] meanings = labels.levels().stream().mapToDouble(BooleanReader::of).toArray();
      Arrays.setAll(
          flags, row -> !labels.isMissing(row) && meanings[labels.code(row)] == 1 ? 1 : 0);
    }
    return flags;
  }

  /** By reason, the default events that no kept row shows. */
  Map<String, Double> defaultEvents() {
    Map<String, Double> byReason = new LinkedHashMap<>();
    if (outcomes.rows() == 0) {
      return byReason;
    }
    InDefault inDefault = new InDefault(settings, all, this::flags);
    double[] technical = settings.technical == null ? null : flags(settings.technical);
    int[] rows =
        RowSelection.where(
            all.rows(),
            row ->
                outcomes.defaults(row) > 0
                    && !inDefault.has(row)
                    && (technical == null || technical[row] == 0));
    PeriodTimeline periods = periods();
    TextColumn ids = periods == null || settings.id == null ? null : all.labels(settings.id);
    DefaultEvents events = new DefaultEvents(rows, outcomes, ids, periods, Map.of());
    events.forEach(
        (event, defaults) -> {
          if (Arrays.stream(event).allMatch(row -> filter.reason(row) != null)) {
            byReason.merge(filter.reason(event[0]), defaults, Double::sum);
          }
        });
    return byReason;
  }

  private @Nullable PeriodTimeline periods() {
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
