package dev.assay.harness.capital.rules;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The costly functions in the IRB formula, remembering recent arguments. A rating scale has few
 * PDs, so most exposures find their values here, and no result changes. Not thread-safe.
 */
public final class IrbFunctionCache {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  final Remembered expm1;
  final Remembered log;
  final Remembered quantile;
  final Remembered cdf;

  private IrbFunctionCache(int slots) {
    expm1 = new Remembered(StrictMath::expm1, slots);
    log = new Remembered(StrictMath::log, slots);
    quantile = new Remembered(NORMAL::inverseCumulativeProbability, slots);
    cdf = new Remembered(NORMAL::cumulativeProbability, slots);
  }

  /** For one thread's run through many exposures. */
  public static IrbFunctionCache forMany() {
    return new IrbFunctionCache(1024);
  }

  static IrbFunctionCache forFew() {
    return new IrbFunctionCache(1);
  }

  /** A function with one remembered argument in each slot of a hash table. */
  static final class Remembered {
    private final DoubleUnaryOperator function;
    private final double[] arguments;
    private final double[] results;

    private Remembered(DoubleUnaryOperator function, int slots) {
      this.function = function;
      arguments = new double[slots];
      results = new double[slots];
      Arrays.fill(arguments, Double.NaN);
    }

    double at(double x) {
      long hash = Double.doubleToRawLongBits(x) * 0x9E3779B97F4A7C15L;
      int slot = (int) (hash >>> 48) & (arguments.length - 1);
      if (arguments[slot] != x) {
        arguments[slot] = x;
        results[slot] = function.applyAsDouble(x);
      }
      return results[slot];
    }
  }
}
