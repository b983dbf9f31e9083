package dev.assay.models.scorers.points;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Column;
import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.models.diagnostics.DiagnosticWording;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.inputs.Bands;
import dev.assay.models.inputs.InputSource;
import dev.assay.models.inputs.LevelCounts;
import dev.assay.models.keys.ModelKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of a scorecard: points by level, by band, or the value itself, times a coefficient. */
final class ScorecardFactor {
  private final String name;
  private final Expression value;
  private final Map<String, Double> levels = new LinkedHashMap<>();
  private final @Nullable Bands bands;
  private final double[] bandPoints;
  private final double coefficient;
  private final double ofMissing;
  private final double ofOthers;

  ScorecardFactor(Setting factor) {
    this(factor, factor.allow(ModelKeys.FACTOR).get("value").expression());
  }

  /** The factor, reading this value in place of its own. */
  ScorecardFactor(Setting factor, Expression value) {
    this.value = value;
    name =
        factor.optional("name", Setting::text).orElse(DiagnosticWording.variableName(value.text()));
    factor.get("points").entries().forEach((level, points) -> levels.put(level, points.number()));
    bands = factor.optional("bands", list -> Bands.read(list, List.of("points"))).orElse(null);
    bandPoints = bands == null ? new double[0] : bands.numbers("points");
    coefficient = factor.optional("coefficient", Setting::number).orElse(1.0);
    ofMissing = factor.optional("missing", Setting::number).orElse(Double.NaN);
    ofOthers = factor.optional("otherwise", Setting::number).orElse(Double.NaN);
    if (isLinear() && !factor.get("coefficient").isPresent()) {
      throw factor.error("the factor gives no points. Give it points, bands or a coefficient.");
    }
    if (levels.isEmpty() && !Double.isNaN(ofOthers)) {
      throw factor.get("otherwise").error("this is for levels that points leaves out. Remove it.");
    }
  }

  /** Whether it takes the value itself, and so has no highest or lowest points. */
  boolean isLinear() {
    return levels.isEmpty() && bands == null;
  }

  RatingSystem.Input input() {
    Need.Use use =
        levels.isEmpty() ? Need.Use.NUMBERS : bands == null ? Need.Use.LABELS : Need.Use.COLUMN;
    return new RatingSystem.Input(name, new Need(value, use));
  }

  /** All the points that it can give. */
  DoubleSummaryStatistics range() {
    return Stream.of(
            levels.values().stream().mapToDouble(p -> p),
            Arrays.stream(bandPoints),
            DoubleStream.of(ofMissing, ofOthers))
        .flatMapToDouble(points -> points)
        .filter(Double::isFinite)
        .map(points -> coefficient * points)
        .summaryStatistics();
  }

  private Column read(Table table) {
    return new InputSource.ExpressionSource(name, input().need()).values(table);
  }

  /** Each row's points, or NaN. */
  double[] points(Table table) {
    Column column = read(table);
    double[] points = new double[table.rows()];
    if (column instanceof TextColumn text) {
      double[] byCode = text.levels().stream().mapToDouble(this::pointsOf).toArray();
      Arrays.setAll(
          points, row -> coefficient * (text.isMissing(row) ? ofMissing : byCode[text.code(row)]));
      return points;
    }
    double[] values = ((NumberColumn) column).values();
    Bands banded = bands;
    if (banded != null) {
      banded.refuseBeyond(table, value.text(), values);
    }
    for (int row = 0; row < points.length; row++) {
      double own =
          banded == null || Double.isNaN(values[row])
              ? values[row]
              : bandPoints[banded.bandOf(values[row])];
      points[row] = coefficient * (Double.isNaN(values[row]) ? ofMissing : own);
    }
    return points;
  }

  /**
   * A level matches exactly or, failing that, ignoring case and spelling: 1, 1.0 and true are one.
   */
  private double pointsOf(String level) {
    Double exact = levels.get(level);
    return exact != null
        ? exact
        : levels.entrySet().stream()
            .filter(entry -> loosely(entry.getKey()).equals(loosely(level)))
            .mapToDouble(Map.Entry::getValue)
            .findFirst()
            .orElse(ofOthers);
  }

  private static String loosely(String level) {
    String plain = level.strip().toLowerCase(Locale.ROOT);
    return switch (plain) {
      case "true" -> "1";
      case "false" -> "0";
      default -> plain.replaceFirst("^(-?\\d+)\\.0+$", "$1");
    };
  }

  InputWarning inputWarning() {
    TextColumn none = TextColumn.coded(new int[0], List.of());
    return LevelCounts.inputWarning(
            table -> !levels.isEmpty() && read(table) instanceof TextColumn text ? text : none,
            level -> !Double.isNaN(pointsOf(level)),
            name + " has levels with no points, which count as missing",
            " Give them points, or set otherwise.")
        .at(out -> out.variable(name));
  }

  /** Its name, its points in words and its coefficient. */
  Listings.Factor describe() {
    List<String> parts = new ArrayList<>();
    levels.forEach((level, points) -> parts.add(level + ": " + Decimals.exact(points)));
    for (int i = 0; bands != null && i < bandPoints.length; i++) {
      parts.add(
          Bands.label(bands.bounds(), i, DiagnosticWording::bound)
              + ": "
              + Decimals.exact(bandPoints[i]));
    }
    if (isLinear()) {
      parts.add("its value");
    }
    if (!Double.isNaN(ofOthers)) {
      parts.add("other levels: " + Decimals.exact(ofOthers));
    }
    if (!Double.isNaN(ofMissing)) {
      parts.add("missing: " + Decimals.exact(ofMissing));
    }
    return new Listings.Factor(
        name, String.join("; ", parts), coefficient == 1 ? "" : Decimals.exact(coefficient));
  }

  ModelJson json() {
    ModelJson json = ModelJson.EMPTY.with("name", name).with("value", value);
    ModelJson byLevel = ModelJson.EMPTY;
    for (Map.Entry<String, Double> level : levels.entrySet()) {
      byLevel = byLevel.with(level.getKey(), level.getValue());
    }
    json = levels.isEmpty() ? json : json.with("points", byLevel);
    json = bands == null ? json : json.with("bands", bands.json("points", bandPoints));
    return json.with("coefficient", coefficient)
        .with("missing", ofMissing)
        .with("otherwise", ofOthers);
  }
}
