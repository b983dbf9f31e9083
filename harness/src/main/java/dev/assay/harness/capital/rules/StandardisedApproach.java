package dev.assay.harness.capital.rules;

import static java.lang.Double.NaN;

import dev.assay.harness.capital.rules.Exposure.Obligor;

/** The standardised approach, and the rules of it that the IRB approaches share. */
final class StandardisedApproach {
  private StandardisedApproach() {}

  static CapitalCharge charge(Regime regime, Exposure exposure, AgencyRating rating) {
    double factor = conversionFactor(regime, exposure);
    double ead = exposure.drawn() + factor * exposure.undrawn();
    return new CapitalCharge(
        CapitalCharge.Treatment.STANDARDISED,
        rating,
        factor,
        ead,
        Math.max(0, ead - exposure.provisions()),
        NaN,
        NaN,
        NaN,
        NaN,
        NaN,
        NaN,
        NaN,
        NaN,
        weight(regime, exposure, rating, ead),
        smeFactor(regime, exposure.obligor()),
        NaN);
  }

  static double conversionFactor(Regime regime, Exposure exposure) {
    if (exposure.cancellable()) {
      return regime.get(RegimeParameter.CANCELLABLE_FACTOR);
    }
    double factor = regime.get(RegimeParameter.COMMITMENT_FACTOR);
    return exposure.shortTerm()
        ? regime.get(RegimeParameter.SHORT_COMMITMENT_FACTOR, factor)
        : factor;
  }

  /** CRR Article 501. */
  static double smeFactor(Regime regime, Obligor obligor) {
    boolean eligible = obligor.kind() == ExposureClass.CORPORATE || obligor.kind().isRetail();
    if (!regime.has(RegimeParameter.SME_FACTOR)
        || !eligible
        || obligor.inDefault()
        || !isSme(regime, obligor)) {
      return 1;
    }
    double limit = regime.get(RegimeParameter.SME_FACTOR_LIMIT);
    double share = obligor.owed() <= limit ? 1 : limit / obligor.owed();
    return regime.get(RegimeParameter.SME_FACTOR) * share
        + regime.get(RegimeParameter.SME_FACTOR_ABOVE) * (1 - share);
  }

  private static boolean isSme(Regime regime, Obligor obligor) {
    return obligor.sales()
        <= regime.get(RegimeParameter.SME_SALES) * (1 + CapitalCalculator.ROUNDING);
  }

  private static double weight(Regime regime, Exposure exposure, AgencyRating rating, double ead) {
    double performing = exposure.own().standardisedWeight();
    if (Double.isNaN(performing)) {
      performing = tabled(regime, exposure, rating);
    }
    if (!exposure.obligor().inDefault() || !regime.has(RegimeParameter.DEFAULT_WEIGHT)) {
      return performing;
    }
    double enough =
        regime.get(RegimeParameter.PROVISIONED_SHARE) * ead * (1 - CapitalCalculator.ROUNDING);
    return regime.get(
        exposure.provisions() >= enough
            ? RegimeParameter.PROVISIONED_DEFAULT_WEIGHT
            : RegimeParameter.DEFAULT_WEIGHT);
  }

  private static double tabled(Regime regime, Exposure exposure, AgencyRating rating) {
    Obligor obligor = exposure.obligor();
    RegimeParameter weights =
        switch (obligor.kind()) {
          case CORPORATE, FINANCIAL -> RegimeParameter.CORPORATE_WEIGHTS;
          case BANK -> RegimeParameter.BANK_WEIGHTS;
          case SOVEREIGN -> RegimeParameter.SOVEREIGN_WEIGHTS;
          case MORTGAGE, REVOLVING, OTHER_RETAIL -> null;
        };
    if (weights == null || !regime.has(weights)) {
      throw new NotCovered(
          "the class "
              + obligor.kind().key()
              + " is not covered by the standardised approach under "
              + regime.name()
              + ". Give its weight under capital.standardised-weight, or leave that approach out"
              + " with capital.approaches; an unscored exposure always needs the weight.");
    }
    if (exposure.subordinated() && regime.has(RegimeParameter.SUBORDINATED_WEIGHT)) {
      return regime.get(RegimeParameter.SUBORDINATED_WEIGHT);
    }
    if (!rating.isRated()
        && obligor.kind() == ExposureClass.CORPORATE
        && regime.has(RegimeParameter.UNRATED_SME_WEIGHT)
        && isSme(regime, obligor)) {
      return regime.get(RegimeParameter.UNRATED_SME_WEIGHT);
    }
    return regime.part(weights, rating.band());
  }
}
