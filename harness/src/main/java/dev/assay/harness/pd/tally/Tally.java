package dev.assay.harness.pd.tally;

import dev.assay.foundation.parts.Merges;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The counts of a set of scored observations, with the sums that statistics have asked for. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Observations, defaults and assigned PDs, which stand before the statistics' own sums. */
  static final int COUNTS = 3;

  public static final Tally EMPTY = new Tally(List.of(), new double[COUNTS]);

  private final List<PdSums> owners;
  private final double[] sums;

  Tally(List<PdSums> owners, double[] sums) {
    this.owners = owners;
    this.sums = sums;
  }

  /** Observations that share one PD. */
  public static Tally of(double observations, double defaults, double pd, PdSums... owners) {
    GradeLayout layout = new GradeLayout(List.of(""), List.of(owners));
    double[] sums = new double[layout.width()];
    layout.add(sums, 0, observations, defaults, pd, pd);
    return layout.table(sums).grades().get(0);
  }

  public double observations() {
    return sums[0];
  }

  public double defaults() {
    return sums[1];
  }

  /** The sum of the assigned PDs, which is the expected number of defaults. */
  public double assignedPd() {
    return sums[2];
  }

  /** One of the sums that a statistic keeps. */
  public double sum(PdSums owner, int index) {
    int at = COUNTS;
    for (PdSums kept : owners) {
      if (kept.equals(owner)) {
        return sums[at + index];
      }
      at += kept.width();
    }
    if (isEmpty()) {
      return 0;
    }
    throw new IllegalArgumentException(owner.getClass().getName() + " was not tallied");
  }

  /** The sum with a tally that is empty or keeps the same sums. */
  public Tally plus(Tally other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    if (!owners.equals(other.owners)) {
      throw new IllegalArgumentException("the tallies keep different sums");
    }
    return new Tally(owners, Merges.add(sums, other.sums));
  }

  public boolean isEmpty() {
    return observations() == 0;
  }

  /** The mean assigned PD of a tally that is not empty. */
  public double meanPd() {
    return Math.min(1, assignedPd() / observations());
  }

  /** The default rate of a tally that is not empty. */
  public double defaultRate() {
    return defaults() / observations();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tally tally
        && Arrays.equals(sums, tally.sums)
        && owners.equals(tally.owners);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sums);
  }
}
