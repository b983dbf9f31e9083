package dev.assay.models.scorers.column;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.Scores;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.fitted.ModelDescription;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.ArrayRatings;
import dev.assay.models.prediction.Ratings;
import dev.assay.models.scale.GradePds;
import dev.assay.models.scale.RatingScale;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A rating system whose grades stand in a column. A grade that was not there in fitting finds its
 * place among the rows that are being rated, so that the saved model holds nothing of those rows.
 */
public final class GivenGrades implements Serializable {
  private static final long serialVersionUID = 1L;

  private final GradeOrder learnt;
  private final GradeOrder known;
  private final boolean byCohort;

  GivenGrades(GradeOrder learnt, GradeOrder known, boolean byCohort) {
    this.learnt = learnt;
    this.known = known;
    this.byCohort = byCohort;
  }

  /** Reads a saved model. */
  public static GivenGrades read(Setting saved) {
    GradeOrder order = GradeOrder.read(saved);
    return new GivenGrades(order, order, false);
  }

  /** The same, knowing every grade in these parts, so that each is rated on one scale. */
  public GivenGrades withAllGrades(Parts<Table> everywhere) {
    return new GivenGrades(learnt, known.extendedFor(everywhere), byCohort);
  }

  public RatingSystem system() {
    RatingScale scale = learnt.scale();
    ModelDescription description =
        learnt
            .columns()
            .description(learnt.json())
            .withFittedHere(byCohort)
            .withDiagnostics(scale.diagnostics(true))
            .withDiagnostics(learnt::reportTies)
            .withDiagnostics(byCohort ? GradePds.warnOfZeros(scale) : DeferredDiagnostics.NONE)
            .withInputWarnings(List.of(newGradeWarning()));
    return new RatingSystem(this::rate, description);
  }

  private GradeOrder over(Table table) {
    return known.extendedFor(Parts.of(List.of(table)));
  }

  private InputWarning newGradeWarning() {
    return new InputWarning(
        (table, outcomes) ->
            over(table).names().stream()
                .filter(name -> !learnt.names().contains(name))
                .collect(Collectors.toMap(name -> name, name -> 1L)),
        (added, out) -> {
          if (!added.isEmpty()) {
            out.note(
                "new-grade",
                "No in-sample observation is in grade "
                    + Plurals.shortList(added.keySet().stream().sorted().toList())
                    + ". Such a grade is placed by the rows that have it; list the grades under scale to fix their order.");
          }
        });
  }

  Ratings rate(Table table) {
    GradeOrder order = over(table);
    SuppliedColumns columns = order.columns();
    RatingScale scale = order.scale();
    int[] grades = indices(order, table, columns.gradeColumns().get(0));
    Scores scores =
        columns.hasScores() ? columns.scores(table, row -> grades[row] == Ratings.UNSCORED) : null;
    if (scores != null) {
      Arrays.setAll(
          grades, row -> Double.isNaN(scores.risks()[row]) ? Ratings.UNSCORED : grades[row]);
    }
    Ratings base = null;
    if (columns.before() != null) {
      int[] before = indices(order, table, columns.before());
      Arrays.setAll(
          before,
          row ->
              before[row] == Ratings.UNSCORED || grades[row] == Ratings.UNSCORED
                  ? grades[row]
                  : before[row]);
      base = ArrayRatings.byGrade(before, scale, null);
    }
    return scores == null
        ? ArrayRatings.byGrade(grades, scale, base)
        : new ArrayRatings(scores, grades, scale, true, base);
  }

  private static int[] indices(GradeOrder order, Table table, Expression column) {
    TextColumn labels = table.labels(column);
    List<String> names = order.names();
    int[] places = labels.levels().stream().mapToInt(names::indexOf).toArray();
    if (order.listed()) {
      InvalidRows.refuse(
          table,
          column,
          row -> !labels.isMissing(row) && places[labels.code(row)] < 0,
          row -> InvalidRows.quote(labels.levels().get(labels.code(row))) + " is not on the scale",
          "Its grades are "
              + Plurals.shortList(names)
              + ". Correct the data, or list the grade under scale.grades.");
    }
    int[] indices = new int[labels.size()];
    Arrays.setAll(
        indices, row -> labels.isMissing(row) ? Ratings.UNSCORED : places[labels.code(row)]);
    return indices;
  }
}
