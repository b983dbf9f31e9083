package dev.assay.harness.pd.tally;

import java.io.Serializable;

/**
 * Sums over the observations' own PDs that one statistic needs. They are kept in every {@link
 * Tally}, in the same pass over the rows as all others. Implement it as an enum of one constant, so
 * that it is still the same object after a trip to a cluster.
 */
public interface PdSums extends Serializable {
  /** How many sums there are. */
  int width();

  /**
   * Adds {@code n} observations with {@code d} defaults and one PD to the sums that start at {@code
   * at}.
   */
  void add(double[] sums, int at, double n, double d, double pd);
}
