package dev.assay.harness.capital.book;

import dev.assay.datasets.InputException;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.settings.Setting;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The period whose rows make the book, and the day that fixes phase-ins.
 *
 * @param period the period's index, or -1 if the data has no periods
 */
record AsOf(int period, @Nullable LocalDate day) {

  /** The period named, or else the last that has ended by the day named; by default the last. */
  static AsOf of(Setting setting, @Nullable Periods periods) {
    if (periods == null) {
      return new AsOf(-1, setting.isPresent() ? day(setting, "") : null);
    }
    List<String> labels = periods.labels();
    int last = labels.size() - 1;
    int named = setting.isPresent() ? labels.indexOf(setting.text().strip()) : last;
    if (named >= 0) {
      return new AsOf(named, periods.lastDay(named).orElse(null));
    }
    String range =
        " The data's periods run from " + labels.get(0) + " to " + labels.get(last) + ".";
    LocalDate day = day(setting, range);
    for (int period = last; period >= 0; period--) {
      if (periods.lastDay(period).map(end -> !end.isAfter(day)).orElse(true)) {
        return new AsOf(period, day);
      }
    }
    throw setting.error("no period has ended by " + day + ". Give a later date." + range);
  }

  OptionalInt year() {
    return day == null ? OptionalInt.empty() : OptionalInt.of(day.getYear());
  }

  private static LocalDate day(Setting setting, String range) {
    String text = setting.text().strip();
    try {
      return LocalDate.parse(text.matches("\\d{4}") ? text + "-12-31" : text);
    } catch (DateTimeException e) {
      throw new InputException(
          "%s: \"%s\" is not a period of the data, a year or a date. Write it like 2025-12-31.%s"
              .formatted(setting.place(), text, range),
          e);
    }
  }
}
