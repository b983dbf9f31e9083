package dev.assay.models.likelihood;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The two functions that fitting and scoring spend their time in, each as a short Taylor series
 * about the nearest of some tabled points. The tables are the libraries' values, so the results are
 * as accurate as theirs, and have the same bits on every JDK.
 *
 * <p>Commons is as fast in a whole run, but moves measures by up to 5e-13, which fails verify.
 */
final class FastLinkFunctions {
  /** Points to the unit: a power of two, so that the distance to a point is exact. */
  private static final int POINTS_PER_UNIT = 64;

  private FastLinkFunctions() {}

  /** e<sup>-x</sup>. */
  static final class NegativeExponential {
    private static final int END = 16;
    private static final double[] AT = new double[END * POINTS_PER_UNIT + 1];

    static {
      Arrays.setAll(AT, point -> StrictMath.exp(-(double) point / POINTS_PER_UNIT));
    }

    private NegativeExponential() {}

    /** For x of 0 or more. */
    static double of(double x) {
      if (!(x < END)) {
        return StrictMath.exp(-x);
      }
      int point = (int) (x * POINTS_PER_UNIT + 0.5);
      double h = (double) point / POINTS_PER_UNIT - x;
      double square = h * h;
      double rise =
          h
              + square
                  * ((1.0 / 2 + h * (1.0 / 6))
                      + square * (1.0 / 24 + h * (1.0 / 120) + square * (1.0 / 720)));
      return AT[point] + AT[point] * rise;
    }
  }

  /** The standard normal distribution. */
  static final class NormalTail {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private static final int END = 6;
    private static final int TERMS = 10;

    /** For each point, the coefficients of the upper tail. */
    private static final double[] SERIES = series();

    private NormalTail() {}

    /** The density f has f' = -xf, which gives each of its coefficients from the two before. */
    private static double[] series() {
      double[] series = new double[(END * POINTS_PER_UNIT + 1) * TERMS];
      for (int point = 0; point <= END * POINTS_PER_UNIT; point++) {
        double x = (double) point / POINTS_PER_UNIT;
        series[point * TERMS] = NORMAL.survivalProbability(x);
        double before = 0;
        double term = NORMAL.density(x);
        for (int k = 1; k < TERMS; k++) {
          series[point * TERMS + k] = -term / k;
          double next = -(x * term + before) / k;
          before = term;
          term = next;
        }
      }
      return series;
    }

    /** The chance of exceeding x, for x of 0 or more. */
    static double probability(double x) {
      if (!(x < END)) {
        return Double.isNaN(x) ? x : NORMAL.survivalProbability(x);
      }
      int point = (int) (x * POINTS_PER_UNIT + 0.5);
      double h = x - (double) point / POINTS_PER_UNIT;
      double[] c = SERIES;
      int at = point * TERMS;
      double square = h * h;
      double odd =
          c[at + 1]
              + square
                  * (c[at + 3] + square * (c[at + 5] + square * (c[at + 7] + square * c[at + 9])));
      double even = c[at + 2] + square * (c[at + 4] + square * (c[at + 6] + square * c[at + 8]));
      return c[at] + (h * odd + square * even);
    }

    /** The density at x, for x of 0 or more: the slope of the same series. */
    static double density(double x) {
      if (!(x < END)) {
        return NORMAL.density(x);
      }
      int point = (int) (x * POINTS_PER_UNIT + 0.5);
      double h = x - (double) point / POINTS_PER_UNIT;
      double[] c = SERIES;
      int at = point * TERMS;
      double square = h * h;
      double odd =
          3 * c[at + 3]
              + square * (5 * c[at + 5] + square * (7 * c[at + 7] + square * (9 * c[at + 9])));
      double even =
          2 * c[at + 2]
              + square * (4 * c[at + 4] + square * (6 * c[at + 6] + square * (8 * c[at + 8])));
      return -(c[at + 1] + (h * even + square * odd));
    }
  }
}
