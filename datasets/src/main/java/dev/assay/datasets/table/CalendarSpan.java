package dev.assay.datasets.table;

import java.time.LocalDate;
import java.time.YearMonth;

/** A day, month, quarter or year. */
public record CalendarSpan(LocalDate first, Unit unit) {
  /** How long a span is. */
  public enum Unit {
    DAY(0),
    MONTH(1),
    QUARTER(3),
    YEAR(12);

    private final int months;

    Unit(int months) {
      this.months = months;
    }
  }

  public LocalDate last() {
    return unit == Unit.DAY ? first : first.plusMonths(unit.months).minusDays(1);
  }

  /** One spelling for each span: 2024, 2024Q1, 2024-03 or 2024-03-31. */
  public String label() {
    return switch (unit) {
      case DAY -> first.toString();
      case MONTH -> YearMonth.from(first).toString();
      case QUARTER -> first.getYear() + "Q" + (first.getMonthValue() + 2) / 3;
      case YEAR -> Integer.toString(first.getYear());
    };
  }
}
