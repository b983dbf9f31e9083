package dev.assay.datasets.table;

import dev.assay.datasets.InputException;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column read as days, months, quarters or years, with one order of day and month. */
public final class DateColumn {
  /** Which comes first in a date such as 03/04/2024. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST;

    /** Its name in suites. */
    public String word() {
      return this == DAY_FIRST ? "day-first" : "month-first";
    }
  }

  private static final int GLANCE = 20;

  private final TextColumn labels;
  private final @Nullable CalendarSpan[] spans;
  private final @Nullable Order order;

  private DateColumn(TextColumn labels, @Nullable CalendarSpan[] spans, @Nullable Order order) {
    this.labels = labels;
    this.spans = spans;
    this.order = order;
  }

  /**
   * Reads a field; {@code where} gives a row's place and column.
   *
   * @throws InputException if a value is no date, or nothing settles the order of day and month
   */
  public static DateColumn read(Field field, IntFunction<String> where) {
    TextColumn labels = field.labels();
    int size = labels.levels().size();
    @Nullable CalendarSpan[] dayFirst = new CalendarSpan[size];
    @Nullable CalendarSpan[] monthFirst = new CalendarSpan[size];
    int forDay = 0;
    int forMonth = 0;
    int ambiguous = -1;
    // Levels that only other rows hold still show how the column is written.
    for (int level = 0; level < size; level++) {
      String text = labels.levels().get(level);
      dayFirst[level] = DateText.parse(text, Order.DAY_FIRST);
      monthFirst[level] = DateText.parse(text, Order.MONTH_FIRST);
      forDay += dayFirst[level] != null && monthFirst[level] == null ? 1 : 0;
      forMonth += dayFirst[level] == null && monthFirst[level] != null ? 1 : 0;
      if (ambiguous < 0 && !Objects.equals(dayFirst[level], monthFirst[level])) {
        ambiguous = level;
      }
    }
    Order order = ambiguous < 0 ? null : field.dateOrder();
    if (order == null && ambiguous >= 0) {
      String example = labels.levels().get(ambiguous);
      if (forDay + forMonth == 0 && !isDotted(example)) {
        throw undecided(labels, ambiguous, where);
      }
      order = forDay >= forMonth ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }
    DateColumn dates =
        new DateColumn(labels, order == Order.MONTH_FIRST ? monthFirst : dayFirst, order);
    if (Arrays.asList(dates.spans).contains(null)) {
      dates.refuseOthers(where);
    }
    return dates;
  }

  /** No country that writes 03.04.2024 puts the month first. */
  private static boolean isDotted(String text) {
    return text.indexOf('.') > 0 && text.indexOf('.') <= 2;
  }

  private static InputException undecided(TextColumn labels, int level, IntFunction<String> where) {
    int row =
        IntStream.range(0, labels.size())
            .filter(r -> labels.code(r) == level)
            .findFirst()
            .orElse(0);
    return new InputException(
        where.apply(row)
            + ": "
            + InvalidRows.quote(labels.levels().get(level))
            + " could have the day or the month first, and no date in the column settles it. Set"
            + " data.date-order to day-first or month-first.");
  }

  private void refuseOthers(IntFunction<String> where) {
    InvalidRows.refuse(
        labels.size(),
        row -> !isMissing(row) && spans[labels.code(row)] == null,
        row ->
            where.apply(row)
                + ": "
                + InvalidRows.quote(labels.levels().get(labels.code(row)))
                + " is not a "
                + (order == null ? "" : order.word() + " ")
                + "date",
        "Write the whole column one way, such as 2024, 2024Q1, 2024-03 or 2024-03-31.");
  }

  /** Whether most of the first few distinct values are dates of some kind, or there are none. */
  public static boolean resemble(Field field) {
    TextColumn labels = field.labels();
    BitSet seen = new BitSet();
    int wanted = Math.min(GLANCE, labels.levels().size());
    int looked = 0;
    int dates = 0;
    for (int row = 0; row < labels.size() && looked < wanted; row++) {
      if (!labels.isMissing(row) && !seen.get(labels.code(row))) {
        seen.set(labels.code(row));
        looked++;
        dates += isDate(labels.levels().get(labels.code(row))) ? 1 : 0;
      }
    }
    return 2 * dates > looked || looked == 0;
  }

  public static boolean isDate(String text) {
    return DateText.parse(text, Order.DAY_FIRST) != null
        || DateText.parse(text, Order.MONTH_FIRST) != null;
  }

  /** A date written in a suite, unless the text is none or could be two. */
  public static Optional<CalendarSpan> literal(String text, @Nullable Order order) {
    CalendarSpan day = DateText.parse(text, Order.DAY_FIRST);
    CalendarSpan month = DateText.parse(text, Order.MONTH_FIRST);
    if (day == null || month == null || day.equals(month)) {
      return Optional.ofNullable(day == null ? month : day);
    }
    return order == null && !isDotted(text)
        ? Optional.empty()
        : Optional.of(order == Order.MONTH_FIRST ? month : day);
  }

  public boolean isMissing(int row) {
    return labels.isMissing(row);
  }

  /** The span of a row that is not missing. */
  public CalendarSpan of(int row) {
    return Objects.requireNonNull(spans[labels.code(row)]);
  }

  /** Whether the column has spans of more than one length, in these rows or in others. */
  public boolean mixesUnits() {
    return Arrays.stream(spans).filter(Objects::nonNull).map(CalendarSpan::unit).distinct().count()
        > 1;
  }

  /** The column as it was written. Rows that share a code share a span. */
  public TextColumn labels() {
    return labels;
  }

  /** The order of day and month, if it makes a difference. */
  public Optional<Order> order() {
    return Optional.ofNullable(order);
  }
}
