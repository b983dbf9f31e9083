package dev.assay.harness.capital.rules;

import java.io.Serializable;

/** Sums over the charges of a set of exposures. Mergeable; not thread-safe. */
public final class CapitalTotals implements Serializable {
  private static final long serialVersionUID = 1L;

  private final RwaProfile profile = new RwaProfile();
  private double exposures;
  private double ead;
  private double rwa;
  private double expectedLoss;
  private double provisions;
  private double curveEad;
  private double curveRwa;
  private double curvePd;
  private double lowestPd = Double.POSITIVE_INFINITY;
  private double highestPd = Double.NEGATIVE_INFINITY;

  /** Adds so many copies of an exposure. */
  public void add(double count, Exposure exposure, CapitalCharge charge) {
    addAmounts(count, exposure, charge);
    if (charge.isOnCurve()) {
      profile.add(count, exposure, charge);
    }
  }

  /** The same, leaving the profile to be merged in from parts that hold the same exposures. */
  public void addAmounts(double count, Exposure exposure, CapitalCharge charge) {
    exposures += count;
    ead += count * charge.ead();
    rwa += count * charge.rwa();
    provisions += count * exposure.provisions();
    if (charge.hasExpectedLoss()) {
      expectedLoss += count * charge.expectedLoss();
    }
    if (charge.isOnCurve()) {
      curveEad += count * charge.ead();
      curveRwa += count * charge.rwa();
      curvePd += count * charge.ead() * charge.pd();
      lowestPd = Math.min(lowestPd, charge.assignedPd());
      highestPd = Math.max(highestPd, charge.assignedPd());
    }
  }

  /** Adds other totals to these. */
  public CapitalTotals merge(CapitalTotals other) {
    exposures += other.exposures;
    ead += other.ead;
    rwa += other.rwa;
    expectedLoss += other.expectedLoss;
    provisions += other.provisions;
    curveEad += other.curveEad;
    curveRwa += other.curveRwa;
    curvePd += other.curvePd;
    lowestPd = Math.min(lowestPd, other.lowestPd);
    highestPd = Math.max(highestPd, other.highestPd);
    profile.merge(other.profile);
    return this;
  }

  public double exposures() {
    return exposures;
  }

  public double ead() {
    return ead;
  }

  public double rwa() {
    return rwa;
  }

  public double expectedLoss() {
    return expectedLoss;
  }

  public double provisions() {
    return provisions;
  }

  /** The EAD of the exposures on the IRB curve: those scored and not in default. */
  public double curveEad() {
    return curveEad;
  }

  /** Their RWA. */
  public double curveRwa() {
    return curveRwa;
  }

  /** Their mean floored PD, weighted by an EAD that is not 0. */
  public double weightedPd() {
    return curvePd / curveEad;
  }

  /** The lowest of their PDs, before the floor; infinite if there are none. */
  public double lowestPd() {
    return lowestPd;
  }

  /** The highest of them. */
  public double highestPd() {
    return highestPd;
  }

  /** Their profile. */
  public RwaProfile profile() {
    return profile;
  }
}
