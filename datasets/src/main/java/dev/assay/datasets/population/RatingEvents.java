package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.DateColumn;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The events of a history, by obligor and then by date. Those of one day keep the file's order. */
final class RatingEvents {
  /** Rows of the table, in that order. */
  final int[] order;

  final TextColumn obligors;
  final DateColumn dates;
  private final int[] days;
  private final double[] defaults;
  private final double[] withdrawals;

  RatingEvents(DataFrame table, Expression id, HistorySettings history) {
    obligors = table.labels(id);
    InvalidRows.refuse(
        table,
        id,
        obligors::isMissing,
        row -> "the obligor's identifier is missing",
        fillOrLeaveOut(id));
    dates = table.dates(history.date());
    InvalidRows.refuse(
        table,
        history.date(),
        dates::isMissing,
        row -> "the event has no date",
        fillOrLeaveOut(history.date()));
    days =
        IntStream.range(0, table.rows())
            .map(row -> (int) dates.of(row).last().toEpochDay())
            .toArray();
    defaults = flags(table, history.defaulted());
    withdrawals =
        history.withdrawn() == null ? new double[days.length] : flags(table, history.withdrawn());
    order =
        sorted(sorted(IntStream.range(0, days.length).toArray(), row -> days[row]), obligors::code);
  }

  private static double[] flags(DataFrame table, Expression condition) {
    double[] flags = table.flags(condition);
    InvalidRows.refuse(
        table,
        condition,
        row -> Double.isNaN(flags[row]),
        row -> "the value is missing, so the kind of event is not known",
        "Fill it in or, if such an event is not of this kind, write coalesce("
            + condition.text()
            + ", false).");
    return flags;
  }

  private static String fillOrLeaveOut(Expression column) {
    return "Fill it in. Only if such events do not count, leave them out with data.history.keep:"
        + " not is_missing("
        + column.text()
        + ").";
  }

  /** A stable sort by a key. */
  private static int[] sorted(int[] rows, IntUnaryOperator key) {
    long[] keyed = new long[rows.length];
    Arrays.setAll(keyed, i -> ((long) key.applyAsInt(rows[i]) << 32) + i);
    Arrays.sort(keyed);
    return Arrays.stream(keyed).mapToInt(packed -> rows[(int) packed]).toArray();
  }

  /** The day of the event at this position in the order. */
  int day(int at) {
    return days[order[at]];
  }

  boolean isDefault(int at) {
    return defaults[order[at]] == 1;
  }

  boolean isWithdrawal(int at) {
    return withdrawals[order[at]] == 1 && !isDefault(at);
  }

  /** The position after the last event of the obligor whose event is at this one. */
  int end(int at) {
    int end = at + 1;
    while (end < order.length && obligors.code(order[end]) == obligors.code(order[at])) {
      end++;
    }
    return end;
  }

  int firstDay() {
    return Arrays.stream(days).min().orElseThrow();
  }

  int lastDay() {
    return Arrays.stream(days).max().orElseThrow();
  }
}
