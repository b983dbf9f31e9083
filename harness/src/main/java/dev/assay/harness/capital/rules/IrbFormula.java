package dev.assay.harness.capital.rules;

import dev.assay.datasets.InputException;
import java.io.Serializable;

/** The terms of the IRB risk-weight function under one regime (CRE31). */
final class IrbFormula implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Turns a capital requirement into a risk weight. */
  static final double TO_WEIGHT = 12.5;

  /** The maturity, in years, on which the adjustment is centred. */
  static final double CENTRAL_MATURITY = 2.5;

  private static final double CORPORATE_SPAN = StrictMath.expm1(-50);
  private static final double RETAIL_SPAN = StrictMath.expm1(-35);

  private final Regime regime;
  private final double stress;
  private final double pdFloor;
  private final double intercept;
  private final double slope;
  private final double smeCorrelation;
  private final boolean deducts;

  IrbFormula(Regime regime) {
    this.regime = regime;
    stress = IrbFunctionCache.forFew().quantile.at(regime.get(RegimeParameter.CONFIDENCE));
    pdFloor = regime.get(RegimeParameter.PD_FLOOR);
    intercept = regime.get(RegimeParameter.MATURITY_INTERCEPT);
    slope = regime.get(RegimeParameter.MATURITY_SLOPE);
    smeCorrelation = regime.get(RegimeParameter.SME_CORRELATION);
    deducts = regime.is(RegimeParameter.DEDUCT_EXPECTED_LOSS);
    if (1.5 * b(0, IrbFunctionCache.forFew()) >= 1) {
      throw new InputException(
          "capital: under "
              + regime.name()
              + ", maturity-intercept and maturity-slope make 1 - 1.5b negative at low PDs."
              + " Lower them.");
    }
  }

  double floored(RiskWeightCurve shape, double pd) {
    return switch (shape) {
      case SOVEREIGN -> pd;
      case REVOLVER ->
          Math.max(Math.max(pd, pdFloor), regime.get(RegimeParameter.REVOLVER_PD_FLOOR, 0));
      default -> Math.max(pd, pdFloor);
    };
  }

  /** 1 for a corporate with sales of EUR 5m or less, falling to 0 at EUR 50m or if not known. */
  static double smallness(Exposure.Obligor obligor) {
    if (obligor.kind() != ExposureClass.CORPORATE || !(obligor.sales() < 50e6)) {
      return 0;
    }
    return 1 - (Math.max(5, obligor.sales() / 1e6) - 5) / 45;
  }

  double correlation(RiskWeightCurve shape, double smallness, double pd, IrbFunctionCache memo) {
    return switch (shape) {
      case CORPORATE, SOVEREIGN -> corporate(pd, memo) - smeCorrelation * smallness;
      case LARGE_FINANCIAL ->
          corporate(pd, memo) * regime.get(RegimeParameter.FINANCIAL_MULTIPLIER, 1);
      case MORTGAGE -> regime.get(RegimeParameter.MORTGAGE_CORRELATION);
      case REVOLVER, TRANSACTOR -> regime.get(RegimeParameter.REVOLVING_CORRELATION);
      case OTHER_RETAIL -> between(0.16, 0.03, memo.expm1.at(-35 * pd) / RETAIL_SPAN);
    };
  }

  private static double corporate(double pd, IrbFunctionCache memo) {
    return between(0.24, 0.12, memo.expm1.at(-50 * pd) / CORPORATE_SPAN);
  }

  private static double between(double safest, double riskiest, double weight) {
    return riskiest * weight + safest * (1 - weight);
  }

  /** The slope of the maturity adjustment. */
  double b(double pd, IrbFunctionCache memo) {
    double root =
        intercept - slope * memo.log.at(Math.max(pd, CapitalCalculator.LOWEST_MATURITY_PD));
    return root * root;
  }

  static double maturityAdjustment(double maturity, double b) {
    return (1 + (maturity - CENTRAL_MATURITY) * b) / (1 - 1.5 * b);
  }

  /** K for an LGD of 1, before the maturity adjustment. */
  double loss(double pd, double correlation, IrbFunctionCache memo) {
    double shifted = memo.quantile.at(pd) + Math.sqrt(correlation) * stress;
    double stressed = memo.cdf.at(shifted / Math.sqrt(1 - correlation));
    return deducts ? Math.max(0, stressed - pd) : stressed;
  }
}
