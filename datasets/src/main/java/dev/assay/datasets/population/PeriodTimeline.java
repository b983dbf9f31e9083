package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.cells.ColumnOptions;
import dev.assay.datasets.cells.DecimalMark;
import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.cells.WrittenField;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.CalendarSpan;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.DateColumn;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.Lazy;
import dev.assay.foundation.Plurals;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Periods on a line of days or, where they are merely numbered, of months or steps. */
final class PeriodTimeline implements Periods {
  /** A reporting date moves by up to this many days to fall on a working day. */
  private static final int SLACK_DAYS = 4;

  /** Larger numbers are more likely a spreadsheet's or SAS's count of days than periods. */
  private static final int LARGEST_NUMBER = 1799;

  private record Point(long time, String label) {}

  private final int[] periods;
  private final List<String> labels;
  private final long[] times;
  private final long[] ends;
  private final int[] after;
  private final boolean calendar;
  private final DateColumn.@Nullable Order order;
  private final Lazy<int[]> latest = new Lazy<>(this::findLatest);

  private PeriodTimeline(
      TextColumn written,
      IntFunction<Point> pointOfRow,
      LongUnaryOperator end,
      int slack,
      boolean calendar,
      DateColumn.@Nullable Order order) {
    Point[] points = new Point[written.levels().size()];
    TreeMap<Long, String> line = new TreeMap<>();
    for (int row = 0, unmet = points.length; row < written.size() && unmet > 0; row++) {
      if (!written.isMissing(row) && points[written.code(row)] == null) {
        unmet--;
        Point point = pointOfRow.apply(row);
        points[written.code(row)] = point;
        line.put(point.time(), point.label());
      }
    }
    long[] sorted = line.keySet().stream().mapToLong(Long::longValue).toArray();
    int[] index =
        Arrays.stream(points)
            .mapToInt(p -> p == null ? -1 : Arrays.binarySearch(sorted, p.time()))
            .toArray();
    this.periods = new int[written.size()];
    for (int row = 0; row < periods.length; row++) {
      periods[row] = written.isMissing(row) ? -1 : index[written.code(row)];
    }
    this.labels = List.copyOf(line.values());
    this.times = sorted;
    this.ends = Arrays.stream(sorted).map(end).toArray();
    this.after = Arrays.stream(ends).mapToInt(time -> nearest(sorted, time, slack)).toArray();
    this.calendar = calendar;
    this.order = order;
  }

  /** The same line for other rows. */
  private PeriodTimeline(PeriodTimeline line, int[] periods) {
    this.periods = periods;
    this.labels = line.labels;
    this.times = line.times;
    this.ends = line.ends;
    this.after = line.after;
    this.calendar = line.calendar;
    this.order = line.order;
  }

  private static int nearest(long[] times, long time, int slack) {
    for (int step = 0; step <= 2 * slack; step++) {
      int found = Arrays.binarySearch(times, time + (step % 2 == 0 ? step / 2 : -(step + 1) / 2));
      if (found >= 0) {
        return found;
      }
    }
    return -1;
  }

  /**
   * Reads a column of periods. A row whose period is missing gets -1.
   *
   * @param all if the table is only a part of the data, the column's values in the whole
   */
  static PeriodTimeline read(
      DataFrame table, Expression period, Horizon horizon, @Nullable List<String> all) {
    if (all == null) {
      return read(table, period, horizon);
    }
    Field field = table.field(period);
    RawCells cells = new RawCells(all.size());
    Map<String, Integer> index = new HashMap<>();
    for (String value : all) {
      cells.text(index.size(), value);
      index.put(value, index.size());
    }
    IntFunction<String> places = row -> "the data";
    ColumnOptions options =
        new ColumnOptions(false, null, DecimalMark.POINT, field.dateOrder(), List.of(), List.of());
    Field values = new WrittenField(period.text(), cells, options, places);
    RowSource source =
        new RowSource("the data", all.size(), List.of(period.text()), column -> values, places);
    PeriodTimeline line = read(DataFrame.of(List.of(source), Map.of()), period, horizon);
    TextColumn written = field.labels();
    int[] ofLevel =
        written.levels().stream()
            .map(index::get)
            .mapToInt(at -> at == null ? -1 : line.of(at))
            .toArray();
    int[] periods = new int[written.size()];
    Arrays.setAll(periods, row -> written.isMissing(row) ? -1 : ofLevel[written.code(row)]);
    return new PeriodTimeline(line, periods);
  }

  private static PeriodTimeline read(DataFrame table, Expression period, Horizon horizon) {
    Field field = table.field(period);
    boolean numbered = field.kind() == Field.Kind.NUMBERS && !DateColumn.resemble(field);
    PeriodTimeline timeline =
        numbered ? numbered(table, period, horizon) : dated(table, period, horizon);
    if (timeline.times.length > InputLimits.PERIODS) {
      throw new InputException(
          period.place()
              + ": there are "
              + timeline.times.length
              + " periods, and the limit is "
              + InputLimits.PERIODS
              + ". Use a coarser one, such as year("
              + period.text()
              + ").");
    }
    return timeline;
  }

  private static PeriodTimeline numbered(DataFrame table, Expression period, Horizon horizon) {
    double[] numbers = table.numbers(period);
    InvalidRows.refuse(
        table,
        period,
        row ->
            !Double.isNaN(numbers[row])
                && (numbers[row] != Math.rint(numbers[row])
                    || Math.abs(numbers[row]) > LARGEST_NUMBER),
        row -> Decimals.exact(numbers[row]) + " is not a period",
        "Write it like 2024, 2024Q1, 202403 or 2024-03-31, or number the periods 1, 2, 3. If it is a"
            + " count of days, format the column as dates before saving.");
    long step = horizon.inSteps() ? 1 : 12;
    return new PeriodTimeline(
        table.labels(period),
        row -> new Point(Math.round(numbers[row]) * step, Decimals.exact(numbers[row])),
        time -> time + horizon.length(),
        0,
        false,
        null);
  }

  private static PeriodTimeline dated(DataFrame table, Expression period, Horizon horizon) {
    if (horizon.inSteps()) {
      throw new InputException(
          horizon.place()
              + ": the periods are dates or years. Give the horizon in months or years.");
    }
    DateColumn dates = table.dates(period);
    int first = 0;
    while (first < table.rows() && dates.isMissing(first)) {
      first++;
    }
    CalendarSpan.Unit unit = first < table.rows() ? dates.of(first).unit() : CalendarSpan.Unit.YEAR;
    String example = first < table.rows() ? dates.of(first).label() : "";
    if (dates.mixesUnits()) {
      InvalidRows.refuse(
          table,
          period,
          row -> !dates.isMissing(row) && dates.of(row).unit() != unit,
          row -> dates.of(row).label() + " is not the same kind of period as " + example,
          "Use years, quarters, months or days throughout.");
    }
    return new PeriodTimeline(
        dates.labels(),
        row -> new Point(dates.of(row).last().toEpochDay(), dates.of(row).label()),
        time -> horizon.end(LocalDate.ofEpochDay(time)).toEpochDay(),
        unit == CalendarSpan.Unit.DAY ? SLACK_DAYS : 0,
        true,
        dates.order().orElse(null));
  }

  @Override
  public List<String> labels() {
    return labels;
  }

  @Override
  public int of(int row) {
    return periods[row];
  }

  @Override
  public int[] rowsIn(int period) {
    return period == labels.size() - 1 ? latest.get() : find(period);
  }

  private int[] find(int period) {
    return RowSelection.where(periods.length, row -> periods[row] == period);
  }

  private int[] findLatest() {
    return find(labels.size() - 1);
  }

  @Override
  public int oneHorizonAfter(int period) {
    return after[period];
  }

  @Override
  public boolean overlap(int earlier, int later) {
    return times[later] < ends[earlier] && later != after[earlier];
  }

  @Override
  public Optional<LocalDate> lastDay(int period) {
    return calendar ? Optional.of(LocalDate.ofEpochDay(times[period])) : Optional.empty();
  }

  /** Whether the periods are dates, and not merely numbered. */
  boolean isCalendar() {
    return calendar;
  }

  /** Says how long a merely numbered period was taken to be: a warning, unless it is declared. */
  void report(Horizon horizon, PopulationInputs inputs) {
    if (calendar || labels.size() < 2) {
      return;
    }
    String numbered =
        "The periods are numbered " + labels.get(0) + " to " + labels.get(labels.size() - 1);
    if (horizon.inSteps()) {
      inputs.remark(
          "numbered-periods",
          numbered + ", and the horizon is " + Plurals.of(horizon.length(), "period") + ".");
      return;
    }
    inputs.warn(
        "numbered-periods",
        numbered
            + ", which does not show how long one is, and each was taken for a year. If they are"
            + " shorter, one default may count in several. Set data.horizon (or --horizon) to "
            + horizon.inPeriods()
            + ". If the numbers start again each year, give the year too in data.period, as in"
            + " year * 100 + month or year * 100 + 3 * quarter, and leave the horizon as it is.");
  }

  /** Whether the data runs to the end of the period's horizon. */
  boolean covers(int period) {
    return after[period] >= 0 || ends[period] <= times[times.length - 1];
  }

  /** The order of day and month, if it made a difference. */
  Optional<DateColumn.Order> order() {
    return Optional.ofNullable(order);
  }
}
