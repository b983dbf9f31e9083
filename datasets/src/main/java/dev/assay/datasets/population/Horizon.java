package dev.assay.datasets.population;

import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Plurals;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How far an outcome looks ahead.
 *
 * @param length months, or steps of periods that are merely numbered
 */
record Horizon(int length, boolean inSteps, String place) {
  private static final Pattern FORM =
      Pattern.compile("([1-9]\\d{0,2}) *(?:(month|quarter|year|period)s?)?");

  static Horizon read(Setting setting) {
    if (!setting.isPresent()) {
      return new Horizon(12, false, setting.place());
    }
    Matcher parts = FORM.matcher(setting.text().strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw setting.error(
          InvalidRows.quote(setting.text())
              + " is not a length of time. Write it like 12 months or 2 years.");
    }
    String unit = parts.group(2) == null ? "month" : parts.group(2);
    int factor = unit.equals("year") ? 12 : unit.equals("quarter") ? 3 : 1;
    return new Horizon(
        Integer.parseInt(parts.group(1)) * factor, unit.equals("period"), setting.place());
  }

  /** How to declare these months, for each length of a period that divides them. */
  String inPeriods() {
    return Stream.of(Map.entry(1, "months"), Map.entry(3, "quarters"), Map.entry(12, "years"))
        .filter(unit -> length % unit.getKey() == 0)
        .map(
            unit ->
                InvalidRows.quote(Plurals.of(length / unit.getKey(), "period"))
                    + " if they are "
                    + unit.getValue())
        .collect(Collectors.joining(", "));
  }

  /** The last day of the horizon that starts after this day. */
  LocalDate end(LocalDate day) {
    return plusMonths(day, length);
  }

  /** A month's last day stays a last day: a year after 28 February 2023 is the 29th. */
  static LocalDate plusMonths(LocalDate day, long months) {
    return day.getDayOfMonth() == day.lengthOfMonth()
        ? YearMonth.from(day).plusMonths(months).atEndOfMonth()
        : day.plusMonths(months);
  }
}
