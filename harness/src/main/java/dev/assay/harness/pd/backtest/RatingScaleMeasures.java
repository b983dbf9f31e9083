package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.DISTINCTNESS_P;
import static dev.assay.catalogue.BacktestMetrics.GRADES;
import static dev.assay.catalogue.BacktestMetrics.GRADES_USED;
import static dev.assay.catalogue.BacktestMetrics.HOMOGENEITY_HOLM_P;
import static dev.assay.catalogue.BacktestMetrics.HOMOGENEITY_P;
import static dev.assay.catalogue.BacktestMetrics.INVERSIONS;
import static dev.assay.catalogue.BacktestMetrics.MONOTONICITY_HOLM_P;
import static dev.assay.catalogue.BacktestMetrics.MONOTONICITY_P;

import dev.assay.foundation.Holm;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Whether a scale's grades are enough, in order, distinct from each other and alike within. */
final class RatingScaleMeasures {
  private RatingScaleMeasures() {}

  /** Compares each grade that has obligors with the next safer one that has. */
  static void order(Slice slice, Recorder out) {
    GradeTable table = slice.grades();
    int[] used =
        IntStream.range(0, table.size()).filter(i -> !table.grades().get(i).isEmpty()).toArray();
    out.put(GRADES, slice.address(), table.size());
    out.put(GRADES_USED, slice.address(), used.length);
    if (used.length < 2) {
      out.undefined(
          List.of(INVERSIONS, MONOTONICITY_HOLM_P),
          slice.address(),
          "fewer than two grades have observations");
      return;
    }
    int inversions = 0;
    double[] falls = new double[used.length - 1];
    for (int i = 1; i < used.length; i++) {
      Tally grade = table.grades().get(used[i]);
      Tally safer = table.grades().get(used[i - 1]);
      FisherExact test = FisherExact.of(grade, safer);
      Address address = slice.address().grade(table.names().get(used[i]));
      out.put(DISTINCTNESS_P, address, test.higher());
      out.put(MONOTONICITY_P, address, test.lower());
      falls[i - 1] = test.lower();
      inversions += grade.defaultRate() < safer.defaultRate() ? 1 : 0;
    }
    out.put(INVERSIONS, slice.address(), inversions);
    out.put(MONOTONICITY_HOLM_P, slice.address(), Holm.least(falls));
  }

  /**
   * Compares, within each grade, every segment with the rest of the grade. Exact tests are used
   * because a segment of a grade seldom has the defaults that χ² needs.
   *
   * @param address the model, the sample and, as the variable, the segmentation
   */
  static void homogeneity(
      Address address, GradeTable whole, List<GradeTable> segments, Recorder out) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = 0; i < whole.size(); i++) {
      int grade = i;
      Tally total = whole.grades().get(grade);
      List<Tally> parts =
          segments.stream().map(t -> t.grades().get(grade)).filter(t -> !t.isEmpty()).toList();
      if (parts.size() > 1) {
        double p =
            Holm.least(
                parts.stream()
                    .limit(parts.size() == 2 ? 1 : parts.size())
                    .mapToDouble(part -> againstRest(part, total))
                    .toArray());
        out.put(HOMOGENEITY_P, address.grade(whole.names().get(grade)), p);
        all.add(p);
      }
    }
    double[] tested = all.build().toArray();
    out.put(
        HOMOGENEITY_HOLM_P,
        address,
        tested.length == 0
            ? Value.undefined("no grade has observations in two segments")
            : Value.of(Holm.least(tested)));
  }

  private static double againstRest(Tally part, Tally total) {
    double n = part.observations();
    double d = part.defaults();
    return FisherExact.of(n, d, total.observations() - n, total.defaults() - d).twoSided();
  }
}
