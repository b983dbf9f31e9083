package dev.assay.harness.capital.rules;

import java.io.Serializable;
import java.util.Locale;

/**
 * One exposure's capital with every step towards it: RWA = amount × weight × SME factor. A step
 * that its treatment does not take is NaN.
 *
 * @param rating the rating that gave a standardised weight, and otherwise the obligor's
 * @param ead drawn + conversion factor × undrawn, before provisions
 * @param amount what the weight applies to: the EAD, less provisions if standardised
 * @param pd after the floor
 */
public record CapitalCharge(
    Treatment treatment,
    AgencyRating rating,
    double conversionFactor,
    double ead,
    double amount,
    double assignedPd,
    double pd,
    double lgd,
    double maturity,
    double correlation,
    double b,
    double k,
    double scaling,
    double weight,
    double smeFactor,
    double expectedLoss)
    implements Serializable {

  /** The rule that was applied, which the exposure can make differ from the approach. */
  public enum Treatment {
    STANDARDISED,
    FOUNDATION,
    ADVANCED,
    FOUNDATION_DEFAULT,
    ADVANCED_DEFAULT;

    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public double rwa() {
    return amount * weight * smeFactor;
  }

  public boolean hasExpectedLoss() {
    return treatment != Treatment.STANDARDISED;
  }

  /** Whether the weight came from the IRB formula and so depends on the PD. */
  boolean isOnCurve() {
    return treatment == Treatment.FOUNDATION || treatment == Treatment.ADVANCED;
  }
}
