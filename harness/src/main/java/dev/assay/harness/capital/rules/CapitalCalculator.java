package dev.assay.harness.capital.rules;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The capital of one exposure under a regime and approach. Immutable, pure and serialisable. */
public final class CapitalCalculator implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * Lower PDs take the maturity slope b of this one. The adjustment divides by 1 - 1.5b, which
   * reaches 0 near a PD of 0.0003%: without a floor, weights would soar there and then turn
   * negative.
   */
  public static final double LOWEST_MATURITY_PD = 1e-5;

  /** The relative slack that keeps a value typed exactly at a limit on its side of it. */
  public static final double ROUNDING = 1e-12;

  private final Regime regime;
  private final Approach approach;
  private final @Nullable IrbApproach irb;
  private final @Nullable RatingTable pdsByRating;
  private final int notches;

  private CapitalCalculator(
      Regime regime,
      Approach approach,
      @Nullable RatingTable pdsByRating,
      int notches,
      double lgdAddition) {
    this.regime = regime;
    this.approach = approach;
    this.pdsByRating = pdsByRating;
    this.notches = notches;
    this.irb =
        approach.isIrb()
            ? new IrbApproach(
                regime, new IrbFormula(regime), approach == Approach.ADVANCED, lgdAddition)
            : null;
  }

  /** For an approach that the regime offers. */
  public static CapitalCalculator of(Regime regime, Approach approach) {
    return new CapitalCalculator(regime, approach, null, 0, 0);
  }

  /** The standardised approach, giving each unrated exposure the rating that its PD points to. */
  public static CapitalCalculator mapping(Regime regime, RatingTable pdsByRating) {
    return new CapitalCalculator(regime, Approach.STANDARDISED, pdsByRating, 0, 0);
  }

  /** The same with agency ratings so many notches worse and this much added to each LGD. */
  public CapitalCalculator stressed(int downgrade, double lgdAddition) {
    return new CapitalCalculator(regime, approach, pdsByRating, downgrade, lgdAddition);
  }

  public Regime regime() {
    return regime;
  }

  public Approach approach() {
    return approach;
  }

  /** Whether its results depend on a model's PDs. */
  public boolean usesPds() {
    return irb != null || pdsByRating != null;
  }

  /**
   * The charge on an exposure.
   *
   * @param pd before the floor, or NaN if the exposure is unscored. It then takes its standardised
   *     charge, unless it is in default and so needs no PD.
   * @throws NotCovered if there is no rule for the exposure
   */
  public CapitalCharge charge(Exposure exposure, double pd) {
    return charge(exposure, pd, IrbFunctionCache.forFew());
  }

  /** The same result as {@link #charge(Exposure, double)}, sooner when PDs repeat. */
  public CapitalCharge charge(Exposure exposure, double pd, IrbFunctionCache memo) {
    boolean scored = !Double.isNaN(pd);
    if (irb != null && (scored || exposure.obligor().inDefault())) {
      return irb.charge(exposure, pd, memo);
    }
    AgencyRating rating = exposure.obligor().rating();
    if (pdsByRating != null && scored && !rating.isRated()) {
      return StandardisedApproach.charge(regime, exposure, pdsByRating.ratingOf(pd));
    }
    return StandardisedApproach.charge(regime, exposure, rating.downgraded(notches));
  }
}
