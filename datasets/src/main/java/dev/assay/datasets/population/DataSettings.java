package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.request.ReadOptions;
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

/** The keys under {@code data} that say what the rows mean, checked. */
final class DataSettings {
  private static final List<String> KEYS =
      List.of(
          "file",
          "jdbc",
          "id",
          "period",
          "default",
          "in-default",
          "count",
          "keep",
          "segments",
          "derive",
          "horizon",
          "observed-until",
          "absorbing",
          "exclude",
          "history");

  /** In the order in which the ECB's instructions count them (2.5.2). */
  private static final List<String> EXCLUSIONS =
      List.of("outdated", "transferred", "process-deficiency");

  final Setting data;
  final DefaultDefinition definition;
  final @Nullable Expression id;
  final @Nullable Expression period;
  final @Nullable Expression outcome;
  final @Nullable Expression inDefault;
  final List<DefaultDefinition.SuppliedPd> suppliedPds;
  final @Nullable Expression technical;
  final @Nullable Expression count;
  final @Nullable Expression keep;
  final List<Expression> segments;
  final Map<String, Expression> derive = new LinkedHashMap<>();
  final Map<String, Expression> exclude = new LinkedHashMap<>();
  final Horizon horizon;
  final @Nullable LocalDate observedUntil;
  final boolean absorbing;
  final @Nullable HistorySettings history;

  DataSettings(Setting data, DefaultDefinition definition) {
    this.definition = definition;
    this.data = data.allow(Stream.concat(KEYS.stream(), ReadOptions.KEYS.stream()).toList());
    history = data.optional("history", HistorySettings::read).orElse(null);
    id = expression(data, "id");
    period = history == null ? expression(data, "period") : history.column(HistorySettings.COHORT);
    outcome =
        history == null ? expression(data, "default") : history.column(HistorySettings.DEFAULTED);
    Expression declared = expression(data, "in-default");
    inDefault = declared == null ? definition.inDefault() : declared;
    suppliedPds = definition.suppliedPds();
    technical = definition.technical();
    count = expression(data, "count");
    keep = expression(data, "keep");
    segments = data.get("segments").items().stream().map(Setting::expression).toList();
    data.get("derive").entries().forEach((name, value) -> derive.put(name, value.expression()));
    Map<String, Setting> exclusions = data.get("exclude").allow(EXCLUSIONS).entries();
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
    if (absorbing && (id == null || period == null || outcome == null)) {
      throw data.get("absorbing")
          .error("this needs a panel with outcomes. Set data.id, data.period and data.default.");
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

  /** Without an outcome there is nothing to hold out. */
  List<SampleRule> applicable(List<SampleRule> rules) {
    return outcome == null ? List.of() : rules;
  }

  /** Every expression that is read from the rows. */
  List<Expression> expressions(List<SampleRule> rules, List<Need> needs) {
    List<Expression> all = new ArrayList<>(segments);
    all.addAll(exclude.values());
    Stream.<@Nullable Expression>of(id, period, outcome, count, keep, inDefault, technical)
        .filter(Objects::nonNull)
        .forEach(all::add);
    applicable(rules).stream()
        .map(SampleRule::condition)
        .filter(Objects::nonNull)
        .forEach(all::add);
    needs.forEach(need -> all.add(need.expression()));
    return all;
  }
}
