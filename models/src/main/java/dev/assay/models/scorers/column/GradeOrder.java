package dev.assay.models.scorers.column;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.Scores;
import dev.assay.models.Training;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.scale.GradeSums;
import dev.assay.models.scale.RatingScale;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The grades that stand in a column, safest first, with their PDs. Unless the suite lists them,
 * they are ordered by mean PD, or failing that by mean score, and then as {@link GradeTies} says.
 */
record GradeOrder(SuppliedColumns columns, List<Grade> grades, boolean listed)
    implements Serializable {
  /**
   * One grade.
   *
   * @param mean the mean score that orders it where there are no PDs, or NaN
   * @param pd its PD on the scale, or NaN
   */
  record Grade(String name, double mean, double pd) implements Serializable {
    /** What orders it. */
    double risk() {
      return Double.isNaN(mean) ? pd : mean;
    }
  }

  /** The grades of the master scale, or none yet. */
  static GradeOrder of(SuppliedColumns columns, Optional<RatingScale> master) {
    GradeOrder none = new GradeOrder(columns, List.of(), false);
    return master.map(none::withScale).orElse(none);
  }

  static GradeOrder read(Setting saved) {
    SuppliedColumns columns = SuppliedColumns.read(saved);
    boolean listed = saved.get("order").oneOf(List.of("listed", "by-mean")).equals("listed");
    if (columns.grade() == null || !(listed || columns.hasScores())) {
      throw saved.error("the model names no grades that can be ordered. Save it again.");
    }
    List<Grade> grades = new ArrayList<>();
    for (Setting grade : saved.get("grades").items()) {
      grades.add(
          new Grade(
              grade.get("name").text(),
              grade.optional("mean", Setting::number).orElse(Double.NaN),
              grade.optional("pd", pd -> pd.number(0, 1)).orElse(Double.NaN)));
    }
    return new GradeOrder(columns, grades, listed).with(Map.of());
  }

  /** This scale's grades and PDs, closed to any other grade. */
  GradeOrder withScale(RatingScale scale) {
    List<Grade> fixed = new ArrayList<>();
    for (String name : scale.names()) {
      fixed.add(
          new Grade(
              name, Double.NaN, scale.pds().map(pds -> pds[fixed.size()]).orElse(Double.NaN)));
    }
    return new GradeOrder(columns, fixed, true);
  }

  List<String> names() {
    return grades.stream().map(Grade::name).toList();
  }

  RatingScale scale() {
    double[] pds = grades.stream().mapToDouble(Grade::pd).toArray();
    boolean hasPds = columns.pd() != null || Arrays.stream(pds).anyMatch(Double::isFinite);
    return new RatingScale(names(), null, hasPds ? pds : null);
  }

  ModelJson json() {
    return columns
        .json("given-grades")
        .with("order", listed ? "listed" : "by-mean")
        .with(
            "grades",
            grades.stream()
                .map(
                    g -> ModelJson.EMPTY.with("name", g.name).with("mean", g.mean).with("pd", g.pd))
                .toList());
  }

  /** These grades, with what the observations tell of those that are new or have no PD yet. */
  GradeOrder learntFrom(Parts<Training> parts) {
    GradeOrder order = this;
    for (Expression column : columns.gradeColumns()) {
      order =
          order.with(
              parts.sum(rows -> sums(column, rows.table(), rows.outcomes()), GradeOrder::plus));
    }
    return order;
  }

  /** As {@link #learntFrom}, for rows that are being rated. Their outcomes play no part. */
  GradeOrder extendedFor(Parts<Table> parts) {
    GradeOrder order = this;
    for (Expression column : columns.gradeColumns()) {
      GradeOrder known = order;
      order =
          order.with(
              parts.sum(
                  table ->
                      known.covers(table.labels(column))
                          ? Map.of()
                          : sums(column, table, Outcomes.of(new double[table.rows()])),
                  GradeOrder::plus));
    }
    return order;
  }

  private boolean covers(TextColumn labels) {
    return grades.stream()
        .filter(grade -> !lacksPd(grade))
        .map(Grade::name)
        .collect(Collectors.toSet())
        .containsAll(labels.levels());
  }

  private boolean lacksPd(Grade grade) {
    return columns.pd() != null && Double.isNaN(grade.pd);
  }

  private Map<String, GradeSums> sums(Expression column, Table table, Outcomes outcomes) {
    Map<String, GradeSums> byName = new TreeMap<>();
    TextColumn labels = table.labels(column);
    if (labels.levels().size() > RatingScale.MOST_GRADES) {
      throw tooMany(column);
    }
    if (columns.hasScores()) {
      Scores scores = columns.scores(table, row -> false);
      double[] values = scores.pds().orElse(scores.risks());
      GradeSums sums =
          GradeSums.of(
              row -> Double.isNaN(values[row]) ? RatingScale.NONE : labels.code(row),
              labels.levels().size(),
              row -> values[row],
              outcomes);
      for (int code = 0; code < labels.levels().size(); code++) {
        if (sums.observations(code) > 0) {
          byName.put(labels.levels().get(code), sums.only(code));
        }
      }
    }
    return byName;
  }

  private static InputException tooMany(Expression column) {
    return new InputException(
        column.place()
            + ": "
            + column.text()
            + " has more than "
            + Plurals.of(RatingScale.MOST_GRADES, "value")
            + ", which is the most grades that a scale may have. If it is a score or an identifier, name another column.");
  }

  private static Map<String, GradeSums> plus(
      Map<String, GradeSums> first, Map<String, GradeSums> second) {
    Map<String, GradeSums> both = new TreeMap<>(first);
    second.forEach((name, sums) -> both.merge(name, sums, GradeSums::plus));
    return both;
  }

  private GradeOrder with(Map<String, GradeSums> met) {
    Map<String, Grade> known = new LinkedHashMap<>();
    grades.forEach(grade -> known.put(grade.name, grade));
    met.forEach(
        (name, sums) -> {
          Grade old = known.get(name);
          double mean = sums.means()[0];
          if (old == null ? !listed : lacksPd(old)) {
            known.put(
                name,
                columns.pd() == null
                    ? new Grade(name, mean, Double.NaN)
                    : new Grade(name, Double.NaN, mean));
          }
        });
    if (known.size() > RatingScale.MOST_GRADES) {
      throw tooMany(columns.gradeColumns().get(0));
    }
    List<Grade> all = List.copyOf(known.values());
    return new GradeOrder(columns, listed ? all : arranged(all), listed);
  }

  /** Safest first. A tie that names cannot break is refused, unless this order has it already. */
  private List<Grade> arranged(List<Grade> all) {
    GradeTies ties = new GradeTies(all);
    List<Grade> arranged = new ArrayList<>();
    for (List<Grade> tier : ties.tiers()) {
      arranged.addAll(
          ties.ordered(tier)
              .or(() -> Optional.of(tier).filter(grades::containsAll))
              .orElseThrow(() -> unordered(tier)));
    }
    return arranged;
  }

  private InputException unordered(List<Grade> tier) {
    return new InputException(
        columns.gradeColumns().get(0).place()
            + ": "
            + tie(tier)
            + ", and nothing shows which is safer. List all the grades, safest first, as in"
            + " \"scale: {grades: [best, next, worst]}\", or with backtest --scale.");
  }

  private String tie(List<Grade> tier) {
    return "grades "
        + Plurals.shortList(tier.stream().map(Grade::name).toList())
        + (columns.pd() == null ? " have the same mean score" : " have the same mean PD");
  }

  /** Says how each tie was broken. */
  void reportTies(Diagnostics out) {
    GradeTies ties = new GradeTies(listed ? List.of() : grades);
    for (List<Grade> tier : ties.tiers().stream().filter(tied -> tied.size() > 1).toList()) {
      if (ties.ordered(tier).isPresent()) {
        out.note(
            "tied-grades",
            "The "
                + tie(tier)
                + ". They are put in that order, safest first, by their names:"
                + " as agency ratings, or as numbers that run the way the other grades do.");
      } else {
        out.warning(
            "tied-grades-unordered",
            "The "
                + tie(tier)
                + ", and nothing shows that their saved order is right. Migration"
                + " and the AUC of grades depend on it. List the grades under scale, and save the model again.");
      }
    }
  }
}
