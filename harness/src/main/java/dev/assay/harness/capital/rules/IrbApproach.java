package dev.assay.harness.capital.rules;

import static java.lang.Double.NaN;

import dev.assay.harness.capital.rules.CapitalCharge.Treatment;
import java.io.Serializable;

/**
 * The foundation or advanced IRB approach under one regime.
 *
 * @param lgdAddition added to every LGD, for a sensitivity
 */
record IrbApproach(Regime regime, IrbFormula formula, boolean advanced, double lgdAddition)
    implements Serializable {

  CapitalCharge charge(Exposure exposure, double assignedPd, IrbFunctionCache memo) {
    boolean own = usesOwnEstimates(exposure);
    double factor = conversionFactor(exposure, own);
    double ead = exposure.drawn() + factor * exposure.undrawn();
    double lgd = Math.min(1, (own ? ownLgd(exposure) : supervisoryLgd(exposure)) + lgdAddition);
    if (exposure.obligor().inDefault()) {
      return inDefault(exposure, own, factor, ead, lgd);
    }
    RiskWeightCurve shape = RiskWeightCurve.of(exposure);
    double pd = formula.floored(shape, assignedPd);
    double r = formula.correlation(shape, IrbFormula.smallness(exposure.obligor()), pd, memo);
    double k = lgd * formula.loss(pd, r, memo);
    double maturity = NaN;
    double b = NaN;
    if (shape.hasMaturity()) {
      maturity = maturity(exposure, own);
      b = formula.b(pd, memo);
      k *= IrbFormula.maturityAdjustment(maturity, b);
    }
    double scaling = regime.get(RegimeParameter.SCALING);
    return new CapitalCharge(
        own ? Treatment.ADVANCED : Treatment.FOUNDATION,
        exposure.obligor().rating(),
        factor,
        ead,
        ead,
        assignedPd,
        pd,
        lgd,
        maturity,
        r,
        b,
        k,
        scaling,
        IrbFormula.TO_WEIGHT * k * scaling,
        StandardisedApproach.smeFactor(regime, exposure.obligor()),
        pd * lgd * ead);
  }

  private CapitalCharge inDefault(
      Exposure exposure, boolean own, double factor, double ead, double lgd) {
    double expected = own ? exposure.own().bestEstimate() : lgd;
    if (Double.isNaN(expected)) {
      expected = ead == 0 ? 0 : Math.min(1, exposure.provisions() / ead);
    }
    double k = Math.max(0, lgd - expected);
    double scaling =
        regime.is(RegimeParameter.SCALE_DEFAULTS) ? regime.get(RegimeParameter.SCALING) : 1;
    return new CapitalCharge(
        own ? Treatment.ADVANCED_DEFAULT : Treatment.FOUNDATION_DEFAULT,
        exposure.obligor().rating(),
        factor,
        ead,
        ead,
        NaN,
        1,
        lgd,
        NaN,
        NaN,
        NaN,
        k,
        scaling,
        IrbFormula.TO_WEIGHT * k * scaling,
        1,
        expected * ead);
  }

  /** Retail has no foundation approach: a bank on either approach estimates its own LGD there. */
  private boolean usesOwnEstimates(Exposure exposure) {
    boolean estimated = !Double.isNaN(exposure.own().lgd());
    ExposureClass kind = exposure.obligor().kind();
    if (!kind.isRetail()) {
      return advanced && estimated;
    }
    if (!regime.has(RegimeParameter.MORTGAGE_CORRELATION)) {
      throw new NotCovered(
          "the class %s is not covered by the IRB approaches under %s. Choose a later regime."
              .formatted(kind.key(), regime.name()));
    }
    if (!estimated) {
      throw new NotCovered(
          "the class "
              + kind.key()
              + " has no supervisory LGD, and this exposure has none of its own."
              + " Give one under capital.lgd.");
    }
    return true;
  }

  private double conversionFactor(Exposure exposure, boolean own) {
    double standardised = StandardisedApproach.conversionFactor(regime, exposure);
    double estimate = exposure.own().conversionFactor();
    if (own && !Double.isNaN(estimate)) {
      return Math.max(estimate, standardised * regime.get(RegimeParameter.OWN_FACTOR_FLOOR, 0));
    }
    if (exposure.undrawn() > 0 && exposure.obligor().kind().isRetail()) {
      throw new NotCovered(
          "an undrawn retail amount has no supervisory conversion factor under IRB."
              + " Give one under capital.conversion-factor.");
    }
    return exposure.cancellable()
        ? standardised
        : regime.get(RegimeParameter.FOUNDATION_COMMITMENT_FACTOR, standardised);
  }

  private double supervisoryLgd(Exposure exposure) {
    boolean corporate = exposure.obligor().kind() == ExposureClass.CORPORATE;
    RegimeParameter senior =
        corporate ? RegimeParameter.FOUNDATION_LGD : RegimeParameter.FINANCIAL_LGD;
    double unsecured =
        regime.get(exposure.subordinated() ? RegimeParameter.SUBORDINATED_LGD : senior);
    if (exposure.collateral().isEmpty() || regime.is(RegimeParameter.IGNORE_COLLATERAL)) {
      return unsecured;
    }
    if (!regime.has(RegimeParameter.COLLATERAL_LGDS)) {
      throw new NotCovered(
          "collateral is not covered by the foundation approach under "
              + regime.name()
              + ". Set capital.ignore-collateral to true to take the exposure as unsecured there.");
    }
    return secured(exposure, unsecured, RegimeParameter.COLLATERAL_LGDS);
  }

  private double ownLgd(Exposure exposure) {
    double floor =
        switch (exposure.obligor().kind()) {
          case SOVEREIGN -> 0;
          case MORTGAGE -> regime.get(RegimeParameter.MORTGAGE_LGD_FLOOR, 0);
          case REVOLVING -> regime.get(RegimeParameter.REVOLVING_LGD_FLOOR, 0);
          case OTHER_RETAIL -> securedFloor(exposure, RegimeParameter.OTHER_RETAIL_LGD_FLOOR);
          case CORPORATE, FINANCIAL, BANK -> securedFloor(exposure, RegimeParameter.LGD_FLOOR);
        };
    return Math.max(floor, exposure.own().lgd());
  }

  private double securedFloor(Exposure exposure, RegimeParameter unsecured) {
    double floor = regime.get(unsecured, 0);
    return regime.has(RegimeParameter.COLLATERAL_LGD_FLOORS)
        ? secured(exposure, floor, RegimeParameter.COLLATERAL_LGD_FLOORS)
        : floor;
  }

  /** Collateral is set against the whole commitment, before conversion (CRR Article 223(4)). */
  private double secured(Exposure exposure, double unsecured, RegimeParameter secured) {
    double committed = exposure.drawn() + exposure.undrawn();
    return exposure.collateral().blend(committed, unsecured, secured, regime);
  }

  private double maturity(Exposure exposure, boolean own) {
    double years = exposure.own().maturity();
    return own && !Double.isNaN(years)
        ? Math.min(5, Math.max(1, years))
        : regime.get(RegimeParameter.FOUNDATION_MATURITY);
  }
}
