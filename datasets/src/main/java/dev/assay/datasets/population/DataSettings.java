package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.keys.DataKeys;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.DateColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys under {@code data} that say who is counted, checked. A {@link Target} reads the others.
 */
public final class DataSettings {

  /** In the order in which the ECB's instructions count them (2.5.2). */
  private static final List<String> EXCLUSIONS = DataKeys.EXCLUDE.names();

  final Setting data;

  final @Nullable Expression id;
  final @Nullable Expression period;

  final @Nullable Expression count;
  final @Nullable Expression keep;
  final List<Expression> segments;
  final Map<String, Expression> derive = new LinkedHashMap<>();
  final Map<String, Expression> exclude = new LinkedHashMap<>();
  final Horizon horizon;
  final @Nullable LocalDate observedUntil;
  final boolean absorbing;
  final @Nullable HistorySettings history;

  DataSettings(Setting data) {
    this.data = data.allow(DataKeys.DATA);
    history = data.optional("history", HistorySettings::read).orElse(null);
    id = expression(data, "id");
    period = history == null ? expression(data, "period") : history.column(HistorySettings.COHORT);

    count = expression(data, "count");
    keep = expression(data, "keep");
    segments = data.get("segments").items().stream().map(Setting::expression).toList();
    data.get("derive").entries().forEach((name, value) -> derive.put(name, value.expression()));
    Map<String, Setting> exclusions = data.get("exclude").allow(DataKeys.EXCLUDE).entries();
    EXCLUSIONS.stream()
        .filter(exclusions::containsKey)
        .forEach(name -> exclude.put(name, data.get("exclude").get(name).expression()));
    horizon = Horizon.read(data.get("horizon"));
    observedUntil = data.optional("observed-until", DataSettings::day).orElse(null);
    absorbing = data.optional("absorbing", Setting::flag).orElse(false);
    checkCombinations();
  }

  /**
   * A key with no value is a mistake here: an empty {@code default} would switch off every test.
   */
  private static @Nullable Expression expression(Setting data, String key) {
    return data.entries().containsKey(key) ? data.get(key).expression() : null;
  }

  /** A date, or the last day of a month, quarter or year. */
  static LocalDate day(Setting setting) {
    return DateColumn.literal(setting.text(), null)
        .orElseThrow(
            () ->
                setting.error(
                    InvalidRows.quote(setting.text())
                        + " is not a clear date. Write it like 2024-12-31."))
        .last();
  }

  private void checkCombinations() {
    if (segments.stream().map(Expression::text).distinct().count() < segments.size()) {
      throw data.get("segments").error("a column is listed twice. Keep one.");
    }

    if (observedUntil != null && period == null) {
      throw data.get("observed-until").error("this needs periods. Set data.period.");
    }
    if (history != null) {
      if (id == null) {
        throw data.get("history").error("a history needs its obligors. Set data.id.");
      }
      if (horizon.inSteps()) {
        throw data.get("horizon")
            .error("a history has dates. Give the horizon in months or years.");
      }
      for (String key : List.of("period", "default", "count")) {
        if (data.get(key).isPresent()) {
          throw data.get(key)
              .error(
                  "with data.history, periods and outcomes come from the events. Remove this key.");
        }
      }
    }
  }

  public Setting get(String key) {
    return data.get(key);
  }

  /** The expression under a key, or null if the key is absent. */
  public @Nullable Expression expression(String key) {
    return expression(data, key);
  }

  /** Whether the rows have obligors and periods. */
  public boolean isPanel() {
    return id != null && period != null;
  }

  /** Whether an obligor is counted no more once its outcome has happened. */
  public boolean isAbsorbing() {
    return absorbing;
  }

  public boolean hasHistory() {
    return history != null;
  }

  /** The column in which the cohorts of a history hold their outcome. */
  public Expression outcomeOfHistory() {
    return Objects.requireNonNull(history).column(HistorySettings.DEFAULTED);
  }

  /** Every expression that is read from the rows. */
  List<Expression> expressions(Target<?> target, List<SampleRule> rules, List<Need> needs) {
    List<Expression> all = new ArrayList<>(segments);
    all.addAll(exclude.values());
    Stream.<@Nullable Expression>of(id, period).filter(Objects::nonNull).forEach(all::add);
    all.addAll(target.expressions());
    Stream.<@Nullable Expression>of(count, keep).filter(Objects::nonNull).forEach(all::add);
    SampleRule.applicable(rules, target).stream()
        .map(SampleRule::condition)
        .filter(Objects::nonNull)
        .forEach(all::add);
    needs.forEach(need -> all.add(need.expression()));
    return all;
  }
}
