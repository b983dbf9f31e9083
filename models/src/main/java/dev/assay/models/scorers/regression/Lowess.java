package dev.assay.models.scorers.regression;

import dev.assay.datasets.Outcomes;
import dev.assay.foundation.CutPointIndex;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.grouping.OrderedGroups;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.NumberInput;
import dev.assay.models.likelihood.BinaryResponse;
import dev.assay.models.likelihood.CholeskyFactor;
import dev.assay.models.likelihood.LinkFunction;
import dev.assay.models.likelihood.RegressionEstimate;
import dev.assay.models.likelihood.RegressionTerm;
import dev.assay.models.scale.GradeSums;
import dev.assay.models.scale.RatingScale;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Curves that show whether an input has the right form: the default rate smoothed along it, the
 * model's PDs smoothed alike, and the fitted function with the rest of the score at its mean.
 */
final class Lowess {
  private static final int POINTS = 100;
  private static final double SPAN = 0.5;
  private static final int LEAST_POINTS = 8;

  private Lowess() {}

  static void report(
      DesignMatrix design,
      LinkFunction link,
      RegressionEstimate estimate,
      Outcomes outcomes,
      Diagnostics out) {
    BinaryResponse response = design.response();
    List<RegressionTerm> terms = design.terms();
    int rows = response.rows();
    double[] scores = RegressionTerm.combine(terms, estimate.coefficients(), rows);
    double[] pds = link.pds(scores);
    Outcomes weighted =
        Outcomes.ofCounts(
            IntStream.range(0, rows)
                .mapToDouble(row -> response.defaults(row) + response.survivors(row))
                .toArray(),
            IntStream.range(0, rows).mapToDouble(response::defaults).toArray());
    for (DesignMatrix.InputTerms part : design.parts()) {
      if (ContinuousInput.of(part, response).isEmpty()) {
        continue;
      }
      double[] values = ((NumberInput) part.input()).prepared(part.values());
      Arrays.setAll(values, row -> response.uses(row) ? values[row] : Double.NaN);
      double[] bounds = OrderedGroups.quantiles(values, outcomes, POINTS).bounds();
      int size = bounds.length + 1;
      if (size < LEAST_POINTS) {
        continue;
      }
      CutPointIndex index = new CutPointIndex(bounds);
      IntUnaryOperator groups =
          row -> Double.isNaN(values[row]) ? RatingScale.NONE : index.group(values[row]);
      Function<double[], double[]> means =
          each -> GradeSums.of(groups, size, row -> each[row], weighted).means();
      GradeSums sums = GradeSums.of(groups, size, row -> values[row], weighted);
      double[] xs = sums.means();
      double[] weights =
          IntStream.range(0, size)
              .mapToDouble(i -> sums.observations(i) / response.total())
              .toArray();
      double[] own = new double[part.terms().size() + 1];
      Arrays.setAll(
          own, j -> j == 0 ? 0 : estimate.coefficient(1 + terms.indexOf(part.terms().get(j - 1))));
      double[] effect = means.apply(RegressionTerm.combine(part.terms(), own, rows));
      double rest =
          CholeskyFactor.dot(weights, means.apply(scores)) - CholeskyFactor.dot(weights, effect);
      Diagnostics at = out.variable(part.name());
      at.curve("lowess-observed", xs, smooth(xs, sums.defaultRates(), weights));
      at.curve("lowess-fitted", xs, smooth(xs, means.apply(pds), weights));
      at.curve("fitted-function", xs, Arrays.stream(effect).map(e -> link.pd(e + rest)).toArray());
    }
  }

  /**
   * Cleveland's local lines with tricube weights. There are no robustness steps, which would take
   * every default for an outlier. Commons Math's smoother moves its window by one point at a time,
   * and so lags where the values are skewed.
   */
  private static double[] smooth(double[] xs, double[] ys, double[] weights) {
    double[] smooth = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      double centre = xs[i];
      double[] offsets = Arrays.stream(xs).map(x -> x - centre).toArray();
      double reach =
          Arrays.stream(offsets).map(Math::abs).sorted().toArray()[(int) (SPAN * xs.length) - 1];
      double total = 0;
      double x = 0;
      double y = 0;
      double xx = 0;
      double xy = 0;
      for (int j = 0; j < xs.length; j++) {
        double gap = offsets[j] / reach;
        double near = Math.max(0, 1 - Math.abs(gap * gap * gap));
        double weight = weights[j] * near * near * near;
        total += weight;
        x += weight * gap;
        y += weight * ys[j];
        xx += weight * gap * gap;
        xy += weight * gap * ys[j];
      }
      double spread = xx - x * x / total;
      double slope = spread > 1e-12 * total ? (xy - x * y / total) / spread : 0;
      smooth[i] = (y - slope * x) / total;
    }
    return smooth;
  }
}
