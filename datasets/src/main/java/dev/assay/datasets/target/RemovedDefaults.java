package dev.assay.datasets.target;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.CountColumn;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.RemovedRows;
import dev.assay.datasets.table.BooleanReader;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSelection;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The defaults of the rows that {@code data.keep} removed. One that cannot be read is none. */
final class RemovedDefaults {
  private final DefaultTarget target;
  private final RemovedRows removed;
  private final DataFrame all;

  /** Of all rows read, or of none if none was removed. */
  final Outcomes outcomes;

  RemovedDefaults(DefaultTarget target, RemovedRows removed) {
    this.target = target;
    this.removed = removed;
    all = removed.all();
    outcomes = removed.isEmpty() ? Outcomes.of() : read();
  }

  private Outcomes read() {
    Expression outcome = target.outcome();
    double[] counts = removed.counts();
    if (counts == null) {
      return Outcomes.of(outcome == null ? new double[all.rows()] : flags(outcome));
    }
    double[] defaults = new double[counts.length];
    if (outcome != null) {
      double[] given = all.numbers(outcome);
      boolean condition = all.isCondition(outcome);
      Arrays.setAll(
          defaults, row -> CountColumn.orZero(condition ? given[row] * counts[row] : given[row]));
      Arrays.setAll(defaults, row -> defaults[row] > counts[row] ? 0 : defaults[row]);
    }
    return Outcomes.ofCounts(counts, defaults);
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
    InDefault inDefault = new InDefault(target, all, this::flags);
    Expression flag = target.technical();
    double[] technical = flag == null ? null : flags(flag);
    int[] rows =
        RowSelection.where(
            all.rows(),
            row ->
                outcomes.defaults(row) > 0
                    && !inDefault.has(row)
                    && (technical == null || technical[row] == 0));
    Periods periods = removed.periods();
    TextColumn ids = periods == null ? null : removed.obligors();
    DefaultEvents events = new DefaultEvents(rows, outcomes, ids, periods, Map.of());
    events.forEach(
        (event, defaults) -> {
          if (Arrays.stream(event).allMatch(row -> removed.reason(row) != null)) {
            byReason.merge(removed.reason(event[0]), defaults, Double::sum);
          }
        });
    return byReason;
  }
}
