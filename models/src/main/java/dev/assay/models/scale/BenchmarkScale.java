package dev.assay.models.scale;

import static dev.assay.catalogue.ModellingMetrics.SCALE_BENCHMARK_DISTANCE;
import static dev.assay.catalogue.ModellingMetrics.SCALE_BENCHMARK_RATE;

import dev.assay.foundation.parts.Parts;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.grouping.OrderedGroups;
import java.util.Arrays;
import java.util.List;

/**
 * Grades whose default rates come nearest, in squares, to those of a benchmark. Each must hold a
 * default. Fernandes (2005), section 6.2.
 *
 * @param benchmark the grades' names, with the rates to aim at as their PDs
 */
record BenchmarkScale(RatingScale benchmark, double leastShare) implements GradingMethod {
  private static final int CANDIDATES = 1000;

  @Override
  public Grading cut(Parts<ScoredRows> parts, double level) {
    ScoredRows rows = ScoredRows.together(parts);
    OrderedGroups steps = OrderedGroups.distinct(rows.values, rows.outcomes);
    if (steps.size() > CANDIDATES) {
      steps = OrderedGroups.quantiles(rows.values, rows.outcomes, CANDIDATES);
    }
    double[] rates = benchmark.pds().orElseThrow();
    double[] observations = new double[steps.size() + 1];
    double[] defaults = new double[observations.length];
    for (int i = 0; i < steps.size(); i++) {
      observations[i + 1] = observations[i] + steps.get(i).observations();
      defaults[i + 1] = defaults[i] + steps.get(i).defaults();
    }
    double least = leastShare * observations[steps.size()];
    double[] best = new double[observations.length];
    Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
    int[][] starts = new int[rates.length][observations.length];
    for (int grade = 0; grade < rates.length; grade++) {
      double[] next = new double[best.length];
      Arrays.fill(next, Double.POSITIVE_INFINITY);
      for (int end = 1; end < next.length; end++) {
        for (int start = 0; start < end; start++) {
          double n = observations[end] - observations[start];
          double d = defaults[end] - defaults[start];
          double gap = level * d / n - rates[grade];
          if (d > 0 && n >= least && best[start] + gap * gap < next[end]) {
            next[end] = best[start] + gap * gap;
            starts[grade][end] = start;
          }
        }
      }
      best = next;
    }
    Grading cut = backtracked(steps, starts, best[steps.size()]);
    return new Grading(cut.scale(), cut.diagnostics().then(steps.noteOfSharedValue("the scores")));
  }

  private Grading backtracked(OrderedGroups steps, int[][] starts, double distance) {
    List<String> names = benchmark.names();
    if (Double.isInfinite(distance)) {
      throw new FitException(
          "The in-sample rows cannot be cut into "
              + names.size()
              + " grades that each hold a default and the least share of observations."
              + " List fewer benchmark grades, or lower min-share.");
    }
    double[] bounds = new double[names.size() - 1];
    int end = steps.size();
    for (int grade = bounds.length; grade > 0; grade--) {
      end = starts[grade][end];
      bounds[grade - 1] = steps.get(end - 1).upperBound();
    }
    double[] rates = benchmark.pds().orElseThrow();
    DeferredDiagnostics diagnostics =
        out -> {
          out.measure(SCALE_BENCHMARK_DISTANCE, Math.sqrt(distance / rates.length));
          for (int i = 0; i < rates.length; i++) {
            out.grade(names.get(i)).measure(SCALE_BENCHMARK_RATE, rates[i]);
          }
        };
    return new Grading(new RatingScale(names, bounds, null), diagnostics);
  }
}
