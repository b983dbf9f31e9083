package dev.assay.harness.quality;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.SplitMix;
import dev.assay.foundation.parts.PartRanks;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.harness.run.RunData;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A column or expression that the run uses, read as its first user reads it. The quartiles are
 * those of the development sample, and are NaN for text.
 */
record ProfiledVariable(
    Expression expression, boolean numeric, double lower, double median, double upper)
    implements Serializable {
  /** Each once. A constant typed into the suite is not data. */
  static List<ProfiledVariable> of(RunData<Portfolio> run) {
    Table none = run.portfolio().table().select(new int[0]);
    Map<String, Need> needs = new LinkedHashMap<>();
    for (Need need : run.portfolio().needs()) {
      if (!needs.containsKey(need.expression().text())
          && !none.columnsOf(need.expression()).isEmpty()) {
        needs.put(need.expression().text(), need);
      }
    }
    List<Expression> numeric =
        needs.values().stream()
            .filter(need -> isNumeric(need, none))
            .map(Need::expression)
            .toList();
    List<double[]> quartiles =
        Quantiles.cuts(
            run.parts(),
            numeric.size(),
            (part, i) -> development(part.portfolio(), numeric.get(i)),
            4);
    List<ProfiledVariable> variables = new ArrayList<>();
    for (Need need : needs.values()) {
      int index = numeric.indexOf(need.expression());
      double[] at =
          index < 0 ? new double[] {Double.NaN, Double.NaN, Double.NaN} : quartiles.get(index);
      variables.add(new ProfiledVariable(need.expression(), index >= 0, at[0], at[1], at[2]));
    }
    return variables;
  }

  /** It reads the column, so that an error in the data is raised in the suite's order. */
  private static boolean isNumeric(Need need, Table none) {
    return switch (need.use()) {
      case NUMBERS -> none.numbers(need.expression()).length == 0;
      case COLUMN -> none.column(need.expression()) instanceof NumberColumn;
      case LABELS, FLAGS -> false;
    };
  }

  private static PartRanks.Values development(Portfolio portfolio, Expression expression) {
    return new PartRanks.Values(
        portfolio.table().numbers(expression),
        portfolio.outcomes().counts(),
        portfolio.samples().get(0).rows());
  }

  String name() {
    return expression.text();
  }

  /** The numbers; for text, a hash that is the same for the same text in every part. */
  double[] values(Table table) {
    if (numeric) {
      return table.numbers(expression);
    }
    TextColumn labels = table.labels(expression);
    double[] hashes = labels.levels().stream().mapToDouble(ProfiledVariable::hash).toArray();
    double[] values = new double[labels.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = labels.isMissing(row) ? Double.NaN : hashes[labels.code(row)];
    }
    return values;
  }

  private static double hash(String text) {
    return (double) (SplitMix.hash(0, text) >> 11);
  }
}
