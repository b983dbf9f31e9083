package dev.assay.models.scorers.points;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.models.diagnostics.DiagnosticWording;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.inputs.Bands;
import dev.assay.models.scale.RatingScale;
import dev.assay.models.scorers.ScoreDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How an overlay's total of points moves a grade: by notches, by a matrix, or by a weighted mean.
 */
sealed interface NotchRule {
  /** Gives the index of the new grade, which may lie off the scale. */
  interface GradeAdjustment {
    int move(int grade, double total);
  }

  /** Reads the model's rule, taking from the fallback what a preset supplies. */
  static NotchRule read(Setting model, Setting fallback, ScorecardFactors factors) {
    boolean weighted = model.get("weight").isPresent();
    for (String key : weighted ? List.of("brackets", "matrix") : List.of("limit", "riskier")) {
      if (model.get(key).isPresent()) {
        throw model
            .get(key)
            .error(
                "this "
                    + (weighted ? "cannot go" : "goes only")
                    + " with weight. Remove the one or "
                    + (weighted ? "the other." : "add the other."));
      }
    }
    if (weighted) {
      if (factors.list().stream().anyMatch(ScorecardFactor::isLinear)
          || !(factors.highest() > factors.lowest())) {
        throw model
            .get("weight")
            .error(
                "the total has no range to lay over the scale. Give every factor points or bands.");
      }
      return new Weighted(
          model.get("weight").number(0, 1),
          model.optional("limit", limit -> limit.integer(0, RatingScale.MOST_GRADES)).orElse(2),
          ScoreDirection.read(fallback),
          factors);
    }
    Setting own = model.get("brackets");
    Setting brackets = own.isPresent() ? own : fallback.get("brackets");
    if (model.get("matrix").isPresent()) {
      return new Matrix(
          Bands.read(brackets, own.isPresent() ? List.of() : List.of("notches")),
          model.get("matrix"));
    }
    Bands bands = Bands.read(brackets, List.of("notches"));
    return new Notches(
        bands,
        bands.items().stream()
            .map(
                item ->
                    item.get("notches").integer(-RatingScale.MOST_GRADES, RatingScale.MOST_GRADES))
            .toList());
  }

  /**
   * The rule on a scale with these grades.
   *
   * @throws InputException if it does not suit them
   */
  GradeAdjustment on(List<String> grades);

  /** Refuses totals beyond a closed last bracket. */
  void refuseBeyond(Table table, double[] totals);

  ModelJson addTo(ModelJson overlay);

  void describe(Diagnostics out);

  /** Each bracket moves the grade by its notches; positive is worse. */
  record Notches(Bands brackets, List<Integer> notches) implements NotchRule {
    @Override
    public GradeAdjustment on(List<String> grades) {
      return (grade, total) -> grade + notches.get(brackets.bandOf(total));
    }

    @Override
    public void refuseBeyond(Table table, double[] totals) {
      brackets.refuseBeyond(table, "the overlay's total", totals);
    }

    @Override
    public ModelJson addTo(ModelJson overlay) {
      return overlay.with(
          "brackets", brackets.json("notches", notches.stream().mapToDouble(n -> n).toArray()));
    }

    @Override
    public void describe(Diagnostics out) {
      out.listing(
          Listings.OVERLAY_NOTCHES,
          IntStream.range(0, notches.size())
              .mapToObj(
                  i ->
                      new Listings.NotchBracket(
                          Bands.label(brackets.bounds(), i, DiagnosticWording::bound),
                          (notches.get(i) > 0 ? "+" : "") + notches.get(i)))
              .toList());
    }
  }

  /** For each base grade, the final grade in each bracket. */
  record Matrix(Bands brackets, Setting rows) implements NotchRule {
    public Matrix {
      int size = brackets.items().size();
      for (Setting row : rows.entries().values()) {
        if (row.items().size() != size) {
          throw row.error(
              "there are " + size + " brackets. List a final grade for each, lowest total first.");
        }
      }
    }

    @Override
    public GradeAdjustment on(List<String> grades) {
      rows.allow(grades);
      int[][] table = new int[grades.size()][];
      for (int grade = 0; grade < table.length; grade++) {
        Setting row = rows.get(grades.get(grade));
        if (!row.isPresent()) {
          throw row.error("this is missing. Give a row for each grade of the base model.");
        }
        table[grade] =
            row.items().stream().mapToInt(to -> grades.indexOf(to.oneOf(grades))).toArray();
      }
      return (grade, total) -> table[grade][brackets.bandOf(total)];
    }

    @Override
    public void refuseBeyond(Table table, double[] totals) {
      brackets.refuseBeyond(table, "the overlay's total", totals);
    }

    @Override
    public ModelJson addTo(ModelJson overlay) {
      ModelJson matrix = ModelJson.EMPTY;
      for (List<String> line : lines()) {
        matrix = matrix.withTexts(line.get(0), line.subList(1, line.size()));
      }
      double[] none = brackets.items().stream().mapToDouble(item -> Double.NaN).toArray();
      return overlay.with("brackets", brackets.json("notches", none)).with("matrix", matrix);
    }

    private List<List<String>> lines() {
      return rows.entries().entrySet().stream()
          .map(
              row ->
                  Stream.concat(
                          Stream.of(row.getKey()),
                          row.getValue().items().stream().map(Setting::text))
                      .toList())
          .toList();
    }

    @Override
    public void describe(Diagnostics out) {
      List<String> columns = new ArrayList<>(List.of("Base grade"));
      for (int i = 0; i < brackets.items().size(); i++) {
        columns.add("Points " + Bands.label(brackets.bounds(), i, DiagnosticWording::bound));
      }
      out.listing(Listings.OVERLAY_RULE, columns, lines());
    }
  }

  /**
   * The possible totals are laid evenly over the scale, and the final grade is the weighted mean of
   * that grade and the base one. A half rounds to the worse grade.
   */
  record Weighted(double weight, int limit, ScoreDirection riskier, ScorecardFactors factors)
      implements NotchRule {
    @Override
    public GradeAdjustment on(List<String> grades) {
      double safest = riskier == ScoreDirection.HIGHER ? factors.lowest() : factors.highest();
      double riskiest = riskier == ScoreDirection.HIGHER ? factors.highest() : factors.lowest();
      return (grade, total) -> {
        double qualitative = (grades.size() - 1) * (total - safest) / (riskiest - safest);
        int notches = (int) Math.floor(weight * (qualitative - grade) + 0.5 + 1e-9);
        return grade + Math.max(-limit, Math.min(limit, notches));
      };
    }

    @Override
    public void refuseBeyond(Table table, double[] totals) {}

    @Override
    public ModelJson addTo(ModelJson overlay) {
      return overlay.with("weight", weight).with("limit", limit).with("riskier", riskier.word());
    }

    @Override
    public void describe(Diagnostics out) {
      out.listing(
          Listings.OVERLAY_WEIGHT,
          List.of(
              new Listings.NotchWeight(
                  Decimals.exact(weight), Integer.toString(limit), riskier.word())));
    }
  }
}
