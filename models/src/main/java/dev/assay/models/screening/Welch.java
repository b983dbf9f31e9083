package dev.assay.models.screening;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Welch's t-test of the defaults' mean against the survivors', as in Stará (2016), section 6.2.2.
 */
record Welch(double t, double p) {
  /** One group; the variance is over n - 1. */
  record SampleMoments(double size, double mean, double variance) {
    static SampleMoments of(double[] values, IntToDoubleFunction counts) {
      double size = 0;
      double mean = 0;
      double squares = 0;
      for (int row = 0; row < values.length; row++) {
        double count = counts.applyAsDouble(row);
        if (count > 0 && !Double.isNaN(values[row])) {
          double gap = values[row] - mean;
          size += count;
          mean += gap * (count / size);
          squares += count * gap * (values[row] - mean);
        }
      }
      return new SampleMoments(size, mean, squares / (size - 1));
    }
  }

  /** Both figures are NaN if a group has under two members or neither varies. */
  static Welch of(SampleMoments defaults, SampleMoments survivors) {
    double first = defaults.variance / defaults.size;
    double second = survivors.variance / survivors.size;
    double degrees =
        (first + second)
            * (first + second)
            / (first * first / (defaults.size - 1) + second * second / (survivors.size - 1));
    if (!(degrees > 0 && Double.isFinite(degrees))) {
      return new Welch(Double.NaN, Double.NaN);
    }
    double t = (defaults.mean - survivors.mean) / Math.sqrt(first + second);
    return new Welch(t, 2 * TDistribution.of(degrees).survivalProbability(Math.abs(t)));
  }
}
