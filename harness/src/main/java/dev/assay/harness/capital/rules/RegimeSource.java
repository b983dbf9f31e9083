package dev.assay.harness.capital.rules;

import dev.assay.datasets.settings.Resources;
import dev.assay.datasets.settings.Setting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A shipped table of parameters with a suite's overrides, before a year fixes its phase-ins. */
public final class RegimeSource {
  /** The shipped regimes, oldest first. */
  public static final List<String> NAMES =
      List.of("basel1", "cp3", "basel2", "crr", "basel3", "crr3");

  /** A parameter's values by the year from which each applies. */
  private record Line(NavigableMap<Integer, double[]> steps, String source) {}

  private final String name;
  private final String title;
  private final Map<RegimeParameter, Line> lines;

  private RegimeSource(String name, String title, Map<RegimeParameter, Line> lines) {
    this.name = name;
    this.title = title;
    this.lines = lines;
  }

  /** One of {@link #NAMES}, as shipped. */
  public static RegimeSource shipped(String name) {
    Setting table = Resources.settings("dev/assay/regimes/" + name + ".yaml").orElseThrow();
    table.reserving(List.of("title")).allow(RegimeParameter.keys());
    Map<RegimeParameter, Line> lines = new EnumMap<>(RegimeParameter.class);
    for (RegimeParameter parameter : RegimeParameter.values()) {
      List<Setting> line = table.get(parameter.key()).items();
      if (!line.isEmpty()) {
        lines.put(parameter, new Line(steps(parameter, line.get(0), null), line.get(1).text()));
      }
    }
    return new RegimeSource(name, table.get("title").text(), lines);
  }

  /**
   * The regimes that a suite's {@code capital} names. A parameter directly under it overrides each
   * regime that has the parameter; one inside an item of {@code regimes} overrides that regime.
   */
  public static List<RegimeSource> read(Setting capital) {
    List<Setting> items = capital.get("regimes").items();
    if (items.isEmpty()) {
      throw capital
          .get("regimes")
          .error("this is missing. Name one or more of " + String.join(", ", NAMES) + ".");
    }
    List<RegimeSource> regimes = new ArrayList<>();
    for (Setting item : items) {
      RegimeSource regime = read(item, capital);
      if (regimes.stream().anyMatch(other -> other.name.equals(regime.name))) {
        throw item.error(
            regime.name + " is named twice. Remove one, or give a variant its own name.");
      }
      regimes.add(regime);
    }
    for (RegimeParameter parameter : RegimeParameter.values()) {
      Setting override = capital.get(parameter.key());
      // Ignoring collateral is a permission, which does no harm where no regime needs it.
      boolean required = override.isPresent() && parameter != RegimeParameter.IGNORE_COLLATERAL;
      if (required && regimes.stream().noneMatch(r -> r.takes(parameter))) {
        throw override.error("none of the regimes named has this parameter. Remove it.");
      }
    }
    return regimes;
  }

  private static RegimeSource read(Setting item, Setting capital) {
    if (!item.isMapping()) {
      return shipped(item.oneOf(NAMES)).overridden(capital);
    }
    item.reserving(List.of("regime", "name")).allow(RegimeParameter.keys());
    RegimeSource base = shipped(item.get("regime").oneOf(NAMES));
    for (RegimeParameter parameter : RegimeParameter.values()) {
      Setting override = item.get(parameter.key());
      if (override.isPresent() && !base.takes(parameter)) {
        throw override.error(base.name + " has no such parameter. Remove it.");
      }
    }
    String name = item.optional("name", Setting::text).orElse(base.name);
    return new RegimeSource(name, base.title, base.lines).overridden(capital).overridden(item);
  }

  private boolean takes(RegimeParameter parameter) {
    return lines.containsKey(parameter) || parameter.isWeights();
  }

  private RegimeSource overridden(Setting overrides) {
    Map<RegimeParameter, Line> changed = new EnumMap<>(lines);
    for (RegimeParameter parameter : RegimeParameter.values()) {
      Setting value = overrides.get(parameter.key());
      if (value.isPresent() && takes(parameter)) {
        changed.put(
            parameter, new Line(steps(parameter, value, lines.get(parameter)), "The suite"));
      }
    }
    return new RegimeSource(name, title, changed);
  }

  private static NavigableMap<Integer, double[]> steps(
      RegimeParameter parameter, Setting value, @Nullable Line before) {
    NavigableMap<Integer, double[]> steps = new TreeMap<>();
    if (parameter.isFlag()) {
      steps.put(0, new double[] {value.flag() ? 1 : 0});
    } else if (!parameter.parts().isEmpty()) {
      steps.put(0, parts(parameter, value, before));
    } else if (value.isMapping() && !value.entries().isEmpty()) {
      value.entries().forEach((year, step) -> steps.put(year(year, step), number(parameter, step)));
    } else {
      steps.put(0, number(parameter, value));
    }
    return steps;
  }

  private static double[] number(RegimeParameter parameter, Setting value) {
    return new double[] {
      switch (parameter) {
        case CONFIDENCE -> value.number(0.5, 0.99999);
        case FOUNDATION_MATURITY -> value.number(1, parameter.most());
        default -> value.number(0, parameter.most());
      }
    };
  }

  private static int year(String key, Setting step) {
    if (!key.matches("\\d{4}")) {
      throw step.error("\"" + key + "\" is not a year. Write a phase-in like {2025: 0.5}.");
    }
    return Integer.parseInt(key);
  }

  /** An override need name only the parts that it changes. */
  private static double[] parts(RegimeParameter parameter, Setting value, @Nullable Line before) {
    List<String> parts = parameter.parts();
    value.allow(parts);
    double[] numbers = new double[parts.size()];
    for (int i = 0; i < numbers.length; i++) {
      Setting part = value.get(parts.get(i));
      numbers[i] =
          before == null || part.isPresent()
              ? part.number(0, parameter.most())
              : before.steps.firstEntry().getValue()[i];
    }
    return numbers;
  }

  /**
   * The parameters of a year. A year before a phase-in takes its first step, and no year at all its
   * last.
   */
  public Regime in(OptionalInt year) {
    Map<RegimeParameter, double[]> values = new EnumMap<>(RegimeParameter.class);
    Map<RegimeParameter, String> sources = new EnumMap<>(RegimeParameter.class);
    lines.forEach(
        (parameter, line) -> {
          int wanted = Math.max(year.orElse(Integer.MAX_VALUE), line.steps.firstKey());
          Map.Entry<Integer, double[]> step = Objects.requireNonNull(line.steps.floorEntry(wanted));
          values.put(parameter, step.getValue());
          sources.put(
              parameter,
              line.source + (line.steps.size() > 1 ? ", step from " + step.getKey() : ""));
        });
    return new Regime(name, title, values, sources);
  }
}
