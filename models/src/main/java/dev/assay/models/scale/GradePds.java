package dev.assay.models.scale;

import dev.assay.foundation.Plurals;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** The two ways to give a grade its PD. Kubíček (2006), section 5.2. */
public final class GradePds {
  private GradePds() {}

  /** Each grade's mean in-sample PD. An empty grade takes its PD from its bounds. */
  static ScaleRule.FittedScale byMean(RatingScale scale, GradeSums sums, boolean quiet) {
    double[] means = Arrays.copyOf(sums.means(), scale.names().size());
    List<String> empty = named(scale, means, Double::isNaN);
    double[] bounds = scale.bounds().orElseThrow();
    double[] pds = means.clone();
    for (int i = 0; i < pds.length; i++) {
      if (Double.isNaN(pds[i])) {
        double low = i == 0 ? 0 : bounds[i - 1];
        pds[i] = i == bounds.length ? low : (low + bounds[i]) / 2;
      }
    }
    DeferredDiagnostics diagnostics =
        out ->
            out.note(
                "empty-grade",
                "No in-sample observation is in grade "
                    + Plurals.shortList(empty)
                    + ". Such a grade takes the middle of its bounds as its PD, or its lower"
                    + " bound if it is the worst.");
    return new ScaleRule.FittedScale(
        scale.withPds(pds), empty.isEmpty() || quiet ? DeferredDiagnostics.NONE : diagnostics);
  }

  /** Each grade's in-sample default rate, multiplied by the level. */
  public static RatingScale byCohort(RatingScale scale, GradeSums sums, double level) {
    double[] rates = Arrays.copyOf(sums.defaultRates(), scale.names().size());
    List<String> empty = named(scale, rates, Double::isNaN);
    if (!empty.isEmpty()) {
      throw new FitException(
          "No in-sample observation is in grade "
              + Plurals.shortList(empty)
              + ", so there is no default rate to be its PD. Use fewer grades, or \"pd: mean\".");
    }
    for (int i = 0; i < rates.length; i++) {
      rates[i] = Math.min(1, level * rates[i]);
    }
    return scale.withPds(rates);
  }

  /** Warns of the grades whose PD by cohort is 0. */
  public static DeferredDiagnostics warnOfZeros(RatingScale scale) {
    List<String> clean = named(scale, scale.pds().orElseThrow(), rate -> rate == 0);
    DeferredDiagnostics diagnostics =
        out ->
            out.warning(
                "zero-cohort-pd",
                "There is no in-sample default in grade "
                    + Plurals.shortList(clean)
                    + ", so the PD by cohort is 0 and any later default there rejects it.");
    return clean.isEmpty() ? DeferredDiagnostics.NONE : diagnostics;
  }

  private static List<String> named(RatingScale scale, double[] values, DoublePredicate test) {
    return IntStream.range(0, values.length)
        .filter(i -> test.test(values[i]))
        .mapToObj(scale.names()::get)
        .toList();
  }
}
