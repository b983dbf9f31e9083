package dev.assay.models.scorers.column;

import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.FittedScorer;
import dev.assay.models.Training;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.fit.DistributableScorer;
import dev.assay.models.fitted.PortableModel;
import dev.assay.models.fitted.SuppliedOutputs;
import dev.assay.models.scale.GradePds;
import dev.assay.models.scale.GradeSums;
import dev.assay.models.scale.RatingScale;
import dev.assay.models.scale.ScaleRule;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A model of supplied values, which learns nothing but the order and the PDs of its grades.
 *
 * @param defaultGrades the grades that only obligors in default have
 */
record ColumnScorer(SuppliedColumns columns, Setting model, Set<String> defaultGrades)
    implements DistributableScorer {
  @Override
  public List<Need> needs() {
    return columns.needs();
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  public SuppliedOutputs supplied() {
    return columns.supplied();
  }

  @Override
  public ColumnScorer withDefaultGrades(Set<String> grades) {
    return new ColumnScorer(columns, model, grades);
  }

  @Override
  public FittedScorer fitTo(DevelopmentSample development) {
    return columns.grade() == null
        ? columns.unscaled()
        : learn(Parts.of(List.of(development)), development.scale()).system();
  }

  @Override
  public PortableModel<FittedScorer> fitToParts(
      Parts<Training> development, Parts<Table> everywhere, ScaleRule scale) {
    if (columns.grade() == null) {
      return columns::unscaled;
    }
    return learn(development, scale).withAllGrades(everywhere)::system;
  }

  private GivenGrades learn(Parts<Training> development, ScaleRule rule) {
    boolean listed = rule.master().isPresent();
    if (!listed && !columns.hasScores()) {
      throw model
          .get("grade")
          .error(
              "grades alone have no order. List them, safest first, as in"
                  + " \"scale: {grades: [A, B, C]}\", or give a pd or a score too.");
    }
    Setting own = model.get("scale");
    if (!listed && (own.get("method").isPresent() || own.get("grades").isPresent())) {
      throw own.error("the grades are given, so none are cut. List them here, or remove grade.");
    }
    GradeOrder order = GradeOrder.of(columns, rule.master()).learntFrom(development);
    GivenGrades grades = new GivenGrades(order, order, false);
    if (!rule.byCohort() || columns.pd() != null) {
      return grades;
    }
    int size = order.names().size();
    GradeSums sums =
        development.sum(
            rows -> {
              int[] given = grades.rate(rows.table()).grades();
              return GradeSums.of(row -> given[row], size, row -> 0, rows.outcomes());
            },
            GradeSums::plus);
    GradeOrder withPds = order.withScale(byCohort(order.names(), sums));
    return new GivenGrades(withPds, withPds, true);
  }

  /** The grades of default end a listed scale. No sample holds them, and their PD is 1. */
  private RatingScale byCohort(List<String> names, GradeSums sums) {
    int size = names.size();
    for (int grade = size - 1; grade > 0 && sums.observations(grade) == 0; grade--) {
      size = defaultGrades.contains(names.get(grade)) ? grade : size;
    }
    RatingScale performing =
        GradePds.byCohort(new RatingScale(names.subList(0, size), null, null), sums, 1);
    double[] pds = Arrays.copyOf(performing.pds().orElseThrow(), names.size());
    Arrays.fill(pds, size, pds.length, 1);
    return new RatingScale(names, null, pds);
  }
}
