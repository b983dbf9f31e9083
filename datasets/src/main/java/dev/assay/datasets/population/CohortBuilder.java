package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.cells.ColumnOptions;
import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.cells.WrittenField;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Plurals;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The cohort method: at each cohort date, one row for every obligor that is rated and not in
 * default, holding the columns of the event then in force.
 */
final class CohortBuilder {
  private final HistorySettings history;
  private final DataSettings settings;
  private final RowSource file;
  private final EventFilter filter;
  private final RatingEvents events;
  private final LocalDate until;
  private final List<LocalDate> dates = new ArrayList<>();

  private final IntStream.Builder eventRows = IntStream.builder();
  private final IntStream.Builder cohortOfRow = IntStream.builder();
  private final DoubleStream.Builder outcomes = DoubleStream.builder();
  private final DoubleStream.Builder ages = DoubleStream.builder();
  private final BitSet withdrawn = new BitSet();
  private final BitSet countedDefaults = new BitSet();
  private int rows;
  private int obligors;
  private int inNoCohort;
  private int inDefault;
  private int unrated;

  private CohortBuilder(HistorySettings history, DataSettings settings, RowSource file) {
    this.history = history;
    this.settings = settings;
    this.file = file;
    Expression id = Objects.requireNonNull(settings.id);
    filter = new EventFilter(DataFrame.of(List.of(file), settings.derive), id, history);
    events = new RatingEvents(filter.table, id, history);
    until =
        settings.observedUntil == null
            ? LocalDate.ofEpochDay(events.lastDay())
            : settings.observedUntil;
    LocalDate start = history.start() == null ? firstDate() : history.start();
    for (LocalDate date = start;
        !date.isAfter(until);
        date = Horizon.plusMonths(start, (long) dates.size() * history.every())) {
      dates.add(date);
    }
  }

  static CohortBuilder of(HistorySettings history, DataSettings settings, PopulationInputs inputs) {
    CohortBuilder cohorts = new CohortBuilder(history, settings, inputs.sources.get(0));
    for (int from = 0; from < cohorts.events.order.length; from = cohorts.events.end(from)) {
      int before = cohorts.rows;
      cohorts.follow(from, cohorts.events.end(from));
      cohorts.obligors++;
      cohorts.inNoCohort += cohorts.rows == before ? 1 : 0;
    }
    if (cohorts.rows == 0) {
      throw new InputException(
          history.place()
              + ": no obligor is rated on any cohort date up to "
              + cohorts.until
              + ". Check data.history.start and data.observed-until.");
    }
    cohorts.filter.report(inputs);
    cohorts.report(inputs);
    CohortCoverage coverage = new CohortCoverage(settings, cohorts.events, inputs);
    coverage.defaults(cohorts.dates, cohorts.until, cohorts.countedDefaults);
    coverage.obligors(cohorts.inNoCohort, cohorts.obligors);
    LateFilter.report(settings, cohorts.filter, cohorts.events, inputs);
    return cohorts;
  }

  /** The first end of a year, quarter or month, as the spacing suits, with an event before it. */
  private LocalDate firstDate() {
    YearMonth month = YearMonth.from(LocalDate.ofEpochDay(events.firstDay()));
    int spacing =
        history.every() % 12 == 0
            ? 12
            : history.every() % 6 == 0 ? 6 : history.every() % 3 == 0 ? 3 : 1;
    return month.plusMonths(Math.floorMod(-month.getMonthValue(), spacing)).atEndOfMonth();
  }

  /** Walks one obligor's events past the cohort dates. */
  private void follow(int from, int to) {
    int next = from;
    int defaultDay = Integer.MIN_VALUE;
    boolean defaulted = false;
    for (int cohort = 0; cohort < dates.size(); cohort++) {
      for (; next < to && events.day(next) <= dates.get(cohort).toEpochDay(); next++) {
        if (events.isDefault(next)) {
          defaulted = true;
          defaultDay = events.day(next);
        } else if (!events.isWithdrawal(next)
            && events.day(next) > defaultDay
            && !settings.absorbing) {
          defaulted = false;
        }
      }
      if (defaulted) {
        inDefault++;
      } else if (next > from && events.isWithdrawal(next - 1)) {
        unrated++;
      } else if (next > from) {
        enter(cohort, next - 1, to);
      }
    }
  }

  /** A default counts even after a withdrawal, since the obligor did default within the horizon. */
  private void enter(int cohort, int inForce, int to) {
    long end = settings.horizon.end(dates.get(cohort)).toEpochDay();
    int at = inForce + 1;
    while (at < to && events.day(at) <= end && !events.isDefault(at)) {
      at++;
    }
    boolean defaults = at < to && events.day(at) <= end;
    boolean left = !defaults && events.isWithdrawal(at - 1);
    if (defaults && end <= until.toEpochDay()) {
      countedDefaults.set(at);
    }
    withdrawn.set(rows++, left);
    eventRows.add(filter.origin(events.order[inForce]));
    cohortOfRow.add(cohort);
    outcomes.add(defaults ? 1 : left && history.dropsWithdrawn() ? Double.NaN : 0);
    ages.add(
        (double)
            ChronoUnit.MONTHS.between(
                LocalDate.ofEpochDay(events.day(inForce)), dates.get(cohort)));
  }

  private void report(PopulationInputs inputs) {
    events
        .dates
        .order()
        .ifPresent(
            order ->
                inputs.found(
                    "Dates",
                    order.word(),
                    "date-order",
                    settings.data.get("date-order").isPresent()));
    inputs.found(
        "Outcomes known until", until.toString(), "observed-until", settings.observedUntil != null);
    int all = events.order.length;
    long repeats =
        IntStream.range(1, all)
            .filter(
                at ->
                    events.day(at) == events.day(at - 1)
                        && events.obligors.code(events.order[at])
                            == events.obligors.code(events.order[at - 1]))
            .count();
    long defaults = IntStream.range(0, all).filter(events::isDefault).count();
    inputs.remark(
        "cohorts",
        "From "
            + Plurals.of(all, "event")
            + " come "
            + Plurals.of(rows, "row")
            + " in "
            + Plurals.of(dates.size(), "cohort")
            + ", the first on "
            + dates.get(0)
            + ". Default events: "
            + Plurals.of(defaults)
            + ", with "
            + Plurals.of(countedDefaults.cardinality())
            + " counted in a finished cohort; any others are repeats, or befell obligors in no such cohort. Events on the same day as the obligor's last: "
            + Plurals.of(repeats)
            + "; the later rating stands, and a default prevails. An obligor was kept out of a cohort "
            + Plurals.of(inDefault, "time")
            + " for being in default and "
            + Plurals.of(unrated, "time")
            + " for a withdrawn rating. Obligors in no cohort at all: "
            + Plurals.of(inNoCohort)
            + " of "
            + Plurals.of(obligors)
            + ".");
  }

  /** The cohorts' rows. It can be asked for once. */
  RowSource source() {
    int[] picked = eventRows.build().toArray();
    int[] cohorts = cohortOfRow.build().toArray();
    List<String> labels = dates.stream().map(LocalDate::toString).toList();
    IntFunction<String> places =
        row -> file.places().apply(picked[row]) + " (cohort " + labels.get(cohorts[row]) + ")";
    RawCells written = new RawCells(rows);
    for (int row = 0; row < rows; row++) {
      written.text(row, labels.get(cohorts[row]));
    }
    List<String> added = HistorySettings.ADDED;
    List<Field> fields =
        List.of(
            new WrittenField(HistorySettings.COHORT, written, ColumnOptions.PLAIN, places),
            Field.of(outcomes.build().toArray()),
            Field.of(ages.build().toArray()));
    List<String> names = new ArrayList<>(added);
    file.names().forEach(name -> names.add(added.contains(ColumnNames.loose(name)) ? "" : name));
    return new RowSource(
        file.name(),
        rows,
        names,
        i -> i < added.size() ? fields.get(i) : file.fields().apply(i - added.size()).pick(picked),
        places);
  }

  LocalDate observedUntil() {
    return until;
  }

  boolean withdrawn(int row) {
    return withdrawn.get(row);
  }
}
