package dev.assay.cli.init;

import dev.assay.foundation.parts.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Inputs for a first logit: the first numeric columns that are mostly there and not nearly a sum of
 * those before. The outcome plays no part, so nothing leaks from held-out rows.
 */
final class StarterInputs {
  private static final double MOST_MISSING = 0.2;

  /** The share of a column's variance that earlier inputs must leave unexplained. */
  private static final double LEAST_NEW = 0.2;

  private static final int FEWEST_VALUES = 3;

  private StarterInputs() {}

  static List<String> choose(ColumnRoles roles, int most) {
    List<String> chosen = new ArrayList<>();
    List<double[]> basis = new ArrayList<>();
    for (String name : roles.free()) {
      if (chosen.size() < most
          && ColumnRoles.passes(name, roles::isNumeric)
          && extend(basis, roles.numbers(name))) {
        chosen.add(name);
      }
    }
    return chosen;
  }

  /** One step of Gram-Schmidt, on the values as the model will prepare them. */
  private static boolean extend(List<double[]> basis, double[] values) {
    if (Arrays.stream(values).filter(Double::isNaN).count() > MOST_MISSING * values.length) {
      return false;
    }
    double[] at = Quantiles.at(values, null, 0.01, 0.5, 0.99);
    double[] rest =
        Arrays.stream(values)
            .map(x -> Double.isNaN(x) ? at[1] : Math.max(at[0], Math.min(at[2], x)))
            .toArray();
    if (Arrays.stream(rest).distinct().limit(FEWEST_VALUES).count() < FEWEST_VALUES) {
      return false;
    }
    double mean = Arrays.stream(rest).average().orElseThrow();
    Arrays.setAll(rest, row -> rest[row] - mean);
    double variance = dot(rest, rest);
    for (double[] earlier : basis) {
      double slope = dot(rest, earlier) / dot(earlier, earlier);
      Arrays.setAll(rest, row -> rest[row] - slope * earlier[row]);
    }
    return dot(rest, rest) > LEAST_NEW * variance && basis.add(rest);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(row -> a[row] * b[row]).sum();
  }
}
