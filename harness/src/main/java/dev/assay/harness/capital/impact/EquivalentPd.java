package dev.assay.harness.capital.impact;

import dev.assay.harness.capital.rules.CapitalTotals;
import dev.assay.harness.capital.rules.Regime;
import dev.assay.harness.results.Value;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The one PD that, given to every scored and performing exposure, leaves their RWA unchanged
 * (Kubíček 2006, 7.2). RWA rises with the PD and then falls, so the lower of two answers is taken.
 */
final class EquivalentPd {
  private static final int MOST_STEPS = 2000;
  private static final double TOLERANCE = 1e-9;

  /** Every curve is still rising here. */
  private static final double BEFORE_PEAK = 0.2;

  private EquivalentPd() {}

  static Value of(Regime regime, CapitalTotals totals) {
    double target = totals.curveRwa();
    if (target == 0) {
      return Value.undefined("no RWA depends on a PD");
    }
    UnivariateFunction gap = pd -> totals.profile().rwa(regime, pd) / target - 1;
    double lowest = totals.profile().lowestPd(regime);
    double atLowest = gap.value(lowest);
    if (atLowest >= -TOLERANCE) {
      return atLowest <= TOLERANCE
          ? Value.of(lowest)
          : Value.undefined("the PDs are so high that RWA is lower than at the PD floor");
    }
    double highest = gap.value(BEFORE_PEAK) > 0 ? BEFORE_PEAK : peak(gap);
    double atHighest = gap.value(highest);
    if (atHighest <= 0) {
      return atHighest >= -TOLERANCE
          ? Value.of(highest)
          : Value.undefined("no single PD gives as much RWA");
    }
    return Value.of(new BrentSolver(1e-13, 1e-16).solve(MOST_STEPS, gap, lowest, highest));
  }

  private static double peak(UnivariateFunction gap) {
    return new BrentOptimizer(1e-8, 1e-10)
        .optimize(
            new MaxEval(MOST_STEPS),
            new UnivariateObjectiveFunction(gap),
            GoalType.MAXIMIZE,
            new SearchInterval(BEFORE_PEAK, 1))
        .getPoint();
  }
}
