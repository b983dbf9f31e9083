package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.keys.DataKeys;
import dev.assay.datasets.settings.Setting;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code data.history}: how to read a dated history of ratings and defaults.
 *
 * @param keep which events are read
 * @param every months between cohorts
 * @param start the first cohort's date, if declared
 * @param dropsWithdrawn whether an obligor withdrawn within the horizon has no known outcome
 */
record HistorySettings(
    Expression date,
    Expression defaulted,
    @Nullable Expression withdrawn,
    @Nullable Expression keep,
    int every,
    @Nullable LocalDate start,
    boolean dropsWithdrawn,
    String place) {
  /** The columns that each cohort's rows gain. */
  static final String COHORT = "cohort";

  static final String DEFAULTED = "cohort_default";
  static final String AGE = "rating_age";
  static final List<String> ADDED = List.of(COHORT, DEFAULTED, AGE);

  static HistorySettings read(Setting history) {
    history.allow(DataKeys.HISTORY);
    Horizon every = Horizon.read(history.get("every"));
    if (every.inSteps()) {
      throw history.get("every").error("a history has dates. Give this in months or years.");
    }
    return new HistorySettings(
        history.get("date").expression(),
        history.get("default").expression(),
        history.optional("withdrawn", Setting::expression).orElse(null),
        history.entries().containsKey("keep") ? history.get("keep").expression() : null,
        every.length(),
        history.optional("start", DataSettings::day).orElse(null),
        history.optional("withdrawals", Setting::text).orElse("keep").equals("exclude"),
        history.place());
  }

  Expression column(String name) {
    return Expression.of(name, place);
  }

  /** What is read from the events. */
  List<Expression> expressions() {
    return Stream.<@Nullable Expression>of(date, defaulted, withdrawn, keep)
        .filter(Objects::nonNull)
        .toList();
  }
}
