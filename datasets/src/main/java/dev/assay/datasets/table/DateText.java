package dev.assay.datasets.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The usual spellings of a day, month, quarter or year. A time of day is ignored. */
public final class DateText {
  private static final int LONGEST = 60;
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2299;

  /** Two-digit years run from 1950 to 2049. */
  private static final int PIVOT = 50;

  private static final Pattern TIME =
      Pattern.compile(
          "(?:T|:|,? +)\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[AP]M)? ?(?:Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? +");
  private static final String YEAR = "(?<y>\\d{4})";
  private static final String ANY_YEAR = "(?<y>\\d{4}|\\d\\d)";
  private static final String DAY = "(?<d>\\d\\d?)(?:ST|ND|RD|TH)?";
  private static final String MONTH = "(?<m>\\d\\d?)";
  private static final String NAME = "(?<m>[A-Z]{3,9})";
  private static final String GAP = "[-/., ]{0,2}";
  private static final String CUT = "(?:[-/]|\\. ?)";

  private record DatePattern(CalendarSpan.Unit unit, Pattern pattern) {
    DatePattern(CalendarSpan.Unit unit, String pattern) {
      this(unit, Pattern.compile(pattern));
    }
  }

  private static final List<DatePattern> PATTERNS =
      List.of(
          new DatePattern(CalendarSpan.Unit.DAY, YEAR + CUT + MONTH + CUT + DAY + "\\.?"),
          new DatePattern(CalendarSpan.Unit.YEAR, "(?:FY ?)?" + YEAR),
          new DatePattern(CalendarSpan.Unit.DAY, YEAR + "(?<m>\\d\\d)(?<d>\\d\\d)"),
          new DatePattern(CalendarSpan.Unit.MONTH, YEAR + "[-/.M]?(?<m>\\d\\d)"),
          new DatePattern(CalendarSpan.Unit.MONTH, YEAR + "[-/M]" + MONTH),
          new DatePattern(CalendarSpan.Unit.MONTH, MONTH + "[-/.]" + YEAR),
          new DatePattern(CalendarSpan.Unit.QUARTER, YEAR + GAP + "Q(?<m>[1-4])"),
          new DatePattern(CalendarSpan.Unit.QUARTER, "Q(?<m>[1-4])" + GAP + ANY_YEAR),
          new DatePattern(CalendarSpan.Unit.QUARTER, "(?<m>[1-4])Q" + GAP + ANY_YEAR),
          new DatePattern(CalendarSpan.Unit.MONTH, NAME + GAP + ANY_YEAR),
          new DatePattern(CalendarSpan.Unit.MONTH, YEAR + GAP + NAME),
          new DatePattern(CalendarSpan.Unit.DAY, DAY + GAP + NAME + GAP + ANY_YEAR),
          new DatePattern(CalendarSpan.Unit.DAY, NAME + GAP + DAY + "[-/., ]{1,2}" + ANY_YEAR),
          new DatePattern(CalendarSpan.Unit.DAY, YEAR + GAP + NAME + GAP + DAY));
  private static final DatePattern DAY_FIRST =
      new DatePattern(CalendarSpan.Unit.DAY, DAY + CUT + MONTH + CUT + ANY_YEAR);
  private static final DatePattern MONTH_FIRST =
      new DatePattern(CalendarSpan.Unit.DAY, MONTH + CUT + DAY + CUT + ANY_YEAR);

  private DateText() {}

  /** The span, or null if the text is none in this order of day and month. */
  public static @Nullable CalendarSpan parse(String text, DateColumn.Order order) {
    if (text.length() > LONGEST) {
      return null;
    }
    String date =
        text.replace('\u00a0', ' ').replace('\u202f', ' ').strip().toUpperCase(Locale.ROOT);
    date = WEEKDAY.matcher(TIME.matcher(date).replaceFirst("")).replaceFirst("");
    for (DatePattern form : PATTERNS) {
      CalendarSpan span = parse(date, form);
      if (span != null) {
        return span;
      }
    }
    return parse(date, order == DateColumn.Order.DAY_FIRST ? DAY_FIRST : MONTH_FIRST);
  }

  private static @Nullable CalendarSpan parse(String text, DatePattern form) {
    Matcher parts = form.pattern().matcher(text);
    if (!parts.matches()) {
      return null;
    }
    int year = Integer.parseInt(parts.group("y"));
    if (parts.group("y").length() == 2) {
      year += year < PIVOT ? 2000 : 1900;
    }
    int month =
        switch (form.unit()) {
          case YEAR -> 1;
          case QUARTER -> 3 * month(parts.group("m")) - 2;
          case MONTH, DAY -> month(parts.group("m"));
        };
    int day = form.unit() == CalendarSpan.Unit.DAY ? Integer.parseInt(parts.group("d")) : 1;
    // Warehouses write 9999-12-31 for "still open".
    boolean plausible =
        year >= FIRST_YEAR
            && (year <= LAST_YEAR || (year == 9999 && form.unit() == CalendarSpan.Unit.DAY));
    return plausible && month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? new CalendarSpan(LocalDate.of(year, month, day), form.unit())
        : null;
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    for (Month month : Month.values()) {
      if (month.name().startsWith(text)) {
        return month.getValue();
      }
    }
    return 0;
  }
}
