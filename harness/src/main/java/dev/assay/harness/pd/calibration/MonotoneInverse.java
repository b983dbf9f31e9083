package dev.assay.harness.pd.calibration;

import dev.assay.foundation.StandardNormal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts monotone functions. */
public final class MonotoneInverse {
  private static final int MAX_EVALUATIONS = 500;

  private MonotoneInverse() {}

  /**
   * The least whole number from 0 that passes a test which all greater numbers pass too.
   *
   * @param most a number that is taken to pass, without being tried
   */
  static double leastCount(DoublePredicate passes, double guess, double most) {
    double fails = -1;
    double found = most;
    double stride = Math.ceil(Math.sqrt(guess + 1));
    for (double k = Math.floor(guess); k < found; k += stride, stride *= 2) {
      if (passes.test(k)) {
        found = k;
      } else {
        fails = k;
      }
    }
    while (found - fails > 1) {
      double middle = Math.floor(fails + (found - fails) / 2);
      if (middle <= fails || middle >= found) {
        break;
      }
      if (passes.test(middle)) {
        found = middle;
      } else {
        fails = middle;
      }
    }
    return found;
  }

  /**
   * The x from {@code least} to {@code most}, both above 0, at which a rising probability reaches
   * the target, or the nearer end if it never does. The search runs on the normal quantile of the
   * probability against ln x, which is nearly a straight line, since each value may be costly.
   */
  public static double reach(
      DoubleUnaryOperator probability, double target, double guess, double least, double most) {
    double goal = StandardNormal.quantile(target);
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator gap =
        log ->
            known.computeIfAbsent(
                log,
                key -> {
                  double x = Math.min(most, StrictMath.exp(key));
                  double p = probability.applyAsDouble(x);
                  return StandardNormal.quantile(Math.max(1e-300, Math.min(1 - 1e-15, p))) - goal;
                });
    double lowest = StrictMath.log(least);
    double highest = StrictMath.log(most);
    double from = Math.max(lowest, Math.min(highest, StrictMath.log(guess)));
    boolean up = gap.applyAsDouble(from) < 0;
    for (double stride = 0.25; from != (up ? highest : lowest); stride *= 2) {
      double to = up ? Math.min(highest, from + stride) : Math.max(lowest, from - stride);
      if ((gap.applyAsDouble(to) < 0) != up) {
        return StrictMath.exp(
            new BrentSolver(0, 1e-9, 1e-9)
                .solve(
                    MAX_EVALUATIONS, gap::applyAsDouble, Math.min(from, to), Math.max(from, to)));
      }
      from = to;
    }
    return up ? most : least;
  }
}
