package dev.assay.harness.capital.rules;

import java.io.Serializable;

/**
 * Sums over exposures from which their IRB RWA follows for any PD that they might all share, with
 * no further pass through them. Mergeable; not thread-safe.
 *
 * <p>Given the curve, RWA is linear in EAD × LGD and in maturity, so two sums for each curve are
 * exact. The SME adjustment varies smoothly with sales and is carried by Chebyshev moments, which
 * reproduce the sum over exposures to ten digits or more.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index private arrays and are never stored.
public final class RwaProfile implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final RiskWeightCurve[] SHAPES = RiskWeightCurve.values();
  private static final int NODES = 14;

  /** T<sub>k</sub> at each Chebyshev node; row 1 holds the nodes themselves. */
  private static final double[][] AT_NODES = atNodes();

  /** By shape: Σ EAD × LGD. */
  private final double[] losses = new double[SHAPES.length];

  /** By shape, then by moment for SMEs: Σ w, w being EAD × LGD × SME factor × scaling. */
  private final double[] weights = new double[SHAPES.length + NODES];

  /** The same for Σ w (M - 2.5). */
  private final double[] tilts = new double[SHAPES.length + NODES];

  /** Adds so many copies of an exposure whose charge is on the curve. */
  void add(double count, Exposure exposure, CapitalCharge charge) {
    RiskWeightCurve shape = RiskWeightCurve.of(exposure);
    double loss = count * charge.ead() * charge.lgd();
    double weight = loss * charge.smeFactor() * charge.scaling();
    double tilt =
        shape.hasMaturity() ? weight * (charge.maturity() - IrbFormula.CENTRAL_MATURITY) : 0;
    losses[shape.ordinal()] += loss;
    double smallness = IrbFormula.smallness(exposure.obligor());
    if (smallness == 0) {
      weights[shape.ordinal()] += weight;
      tilts[shape.ordinal()] += tilt;
      return;
    }
    double x = 2 * smallness - 1;
    double previous = x;
    double current = 1;
    for (int at = SHAPES.length; at < weights.length; at++) {
      weights[at] += weight * current;
      tilts[at] += tilt * current;
      double next = 2 * x * current - previous;
      previous = current;
      current = next;
    }
  }

  /** Adds another profile to this one. */
  public void merge(RwaProfile other) {
    for (int i = 0; i < losses.length; i++) {
      losses[i] += other.losses[i];
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] += other.weights[i];
      tilts[i] += other.tilts[i];
    }
  }

  /** The RWA of the exposures if each had this PD, before its floor. */
  public double rwa(Regime regime, double pd) {
    IrbFormula formula = new IrbFormula(regime);
    IrbFunctionCache memo = IrbFunctionCache.forFew();
    double sum = 0;
    for (RiskWeightCurve shape : SHAPES) {
      int at = shape.ordinal();
      sum += term(formula, shape, 0, pd, weights[at], tilts[at], memo);
    }
    for (int node = 0; node < NODES && weights[SHAPES.length] > 0; node++) {
      double smallness = (AT_NODES[1][node] + 1) / 2;
      sum +=
          term(
              formula,
              RiskWeightCurve.CORPORATE,
              smallness,
              pd,
              share(weights, node),
              share(tilts, node),
              memo);
    }
    return IrbFormula.TO_WEIGHT * sum;
  }

  /** Their expected loss on the same terms. */
  public double expectedLoss(Regime regime, double pd) {
    IrbFormula formula = new IrbFormula(regime);
    double sum = 0;
    for (RiskWeightCurve shape : SHAPES) {
      sum += losses[shape.ordinal()] * formula.floored(shape, pd);
    }
    return sum;
  }

  /** The PD below which floors keep the RWA from falling any further. */
  public double lowestPd(Regime regime) {
    IrbFormula formula = new IrbFormula(regime);
    double lowest = 1;
    for (RiskWeightCurve shape : SHAPES) {
      if (losses[shape.ordinal()] > 0) {
        lowest = Math.min(lowest, formula.floored(shape, 0));
      }
    }
    return lowest;
  }

  private static double term(
      IrbFormula formula,
      RiskWeightCurve shape,
      double smallness,
      double assignedPd,
      double weight,
      double tilt,
      IrbFunctionCache memo) {
    if (weight == 0 && tilt == 0) {
      return 0;
    }
    double pd = formula.floored(shape, assignedPd);
    double loss = formula.loss(pd, formula.correlation(shape, smallness, pd, memo), memo);
    double b = shape.hasMaturity() ? formula.b(pd, memo) : 0;
    return loss
        * IrbFormula.maturityAdjustment(IrbFormula.CENTRAL_MATURITY, b)
        * (weight + tilt * b);
  }

  /** The part of the SMEs' sum that interpolation places at a node. */
  private static double share(double[] sums, int node) {
    double share = sums[SHAPES.length];
    for (int k = 1; k < NODES; k++) {
      share += 2 * sums[SHAPES.length + k] * AT_NODES[k][node];
    }
    return share / NODES;
  }

  private static double[][] atNodes() {
    double[][] values = new double[NODES][NODES];
    for (int k = 0; k < NODES; k++) {
      for (int node = 0; node < NODES; node++) {
        values[k][node] = StrictMath.cos(Math.PI * k * (node + 0.5) / NODES);
      }
    }
    return values;
  }
}
