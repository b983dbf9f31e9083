package dev.assay.models.scorers.column;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.models.Scores;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.ModelDescription;
import dev.assay.models.fitted.SuppliedOutputs;
import dev.assay.models.scorers.ScoreDirection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that a {@code column} model reads. A row that lacks one of them is unscored. */
public record SuppliedColumns(
    @Nullable Expression pd,
    @Nullable Expression score,
    ScoreDirection riskier,
    @Nullable Expression grade,
    @Nullable Expression before)
    implements Serializable {

  /** Reads them from a suite's model or a saved one. */
  public static SuppliedColumns read(Setting model) {
    Expression score = model.optional("score", Setting::expression).orElse(null);
    Expression grade = model.optional("grade", Setting::expression).orElse(null);
    Setting before = model.get("grade-before-override");
    if (score == null && model.get("riskier").isPresent()) {
      throw model.get("riskier").error("this applies to a score. Give one, or remove the key.");
    }
    if (grade == null && before.isPresent()) {
      throw before.error("there is no final grade to compare it with. Give grade too.");
    }
    return new SuppliedColumns(
        model.optional("pd", Setting::expression).orElse(null),
        score,
        score == null ? ScoreDirection.HIGHER : ScoreDirection.read(model),
        grade,
        before.isPresent() ? before.expression() : null);
  }

  List<Need> needs() {
    List<Need> needs = new ArrayList<>();
    Optional.ofNullable(pd).map(Need::numbers).ifPresent(needs::add);
    Optional.ofNullable(score).map(Need::numbers).ifPresent(needs::add);
    Optional.ofNullable(grade).map(Need::labels).ifPresent(needs::add);
    Optional.ofNullable(before).map(Need::labels).ifPresent(needs::add);
    return needs;
  }

  /** These are a model's outputs, so none is tested for drift as an input. */
  ModelDescription description(ModelJson json) {
    return ModelDescription.reading(needs())
        .withInputs(List.of())
        .withJson(json)
        .withSupplied(supplied());
  }

  SuppliedOutputs supplied() {
    return new SuppliedOutputs(pd, gradeColumns());
  }

  ModelJson json(String kind) {
    ModelJson json = ModelJson.kind(kind);
    json = pd == null ? json : json.with("pd", pd);
    json = score == null ? json : json.with("score", score).with("riskier", riskier.word());
    json = grade == null ? json : json.with("grade", grade);
    return before == null ? json : json.with("grade-before-override", before);
  }

  /** The PDs or scores as a scorer that has yet to be put on a scale. */
  public FittedModel unscaled() {
    return new FittedModel(
        table -> scores(table, row -> false), description(json("column")), pd != null);
  }

  /** The final grade, then any grade before override. */
  List<Expression> gradeColumns() {
    return Stream.of(grade, before).filter(Objects::nonNull).toList();
  }

  boolean hasScores() {
    return pd != null || score != null;
  }

  /** The scores, if {@link #hasScores}, with the further rows that are to be left unscored. */
  Scores scores(Table table, IntPredicate unscored) {
    if (pd == null) {
      double[] risks = riskier.risks(table.numbers(Objects.requireNonNull(score)));
      return Scores.ofRisks(blank(risks, unscored));
    }
    double[] pds = blank(pds(table, pd), unscored);
    if (score == null) {
      return Scores.ofPds(pds);
    }
    double[] risks = blank(riskier.risks(table.numbers(score)), row -> Double.isNaN(pds[row]));
    return Scores.of(risks, blank(pds, row -> Double.isNaN(risks[row])));
  }

  private static double[] pds(Table table, Expression pd) {
    double[] pds = table.numbers(pd);
    InvalidRows.refuse(
        table,
        pd,
        row -> pds[row] < 0 || pds[row] > 1,
        row -> Decimals.exact(pds[row]) + " is not a PD from 0 to 1",
        "If the PDs are in percent, write \"pd: " + pd.text() + " / 100\"; else correct the data.");
    return pds;
  }

  private static double[] blank(double[] values, IntPredicate unscored) {
    double[] kept = values;
    for (int row = 0; row < values.length; row++) {
      if (unscored.test(row) && !Double.isNaN(values[row])) {
        kept = kept == values ? Arrays.copyOf(values, values.length) : kept;
        kept[row] = Double.NaN;
      }
    }
    return kept;
  }
}
