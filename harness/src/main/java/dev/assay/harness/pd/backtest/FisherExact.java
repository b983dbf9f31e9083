package dev.assay.harness.pd.backtest;

import dev.assay.harness.pd.tally.Tally;

/**
 * Fisher's exact test of two default rates. The libraries' hypergeometric laws stop at 2³¹, so the
 * terms are summed here, outward from the most likely table.
 *
 * @param higher the p-value against the first group having the higher rate
 * @param lower the p-value against its having the lower
 */
record FisherExact(double higher, double lower) {
  static FisherExact of(Tally first, Tally second) {
    return of(first.observations(), first.defaults(), second.observations(), second.defaults());
  }

  static FisherExact of(double n, double d, double otherN, double otherD) {
    double all = d + otherD;
    double mode = Math.floor((n + 1) * (all + 1) / (n + otherN + 2));
    double start = Math.max(Math.max(0, all - otherN), Math.min(Math.min(n, all), mode));
    // The weights of tables with fewer defaults in the first group, as many, and more.
    double[] sums = new double[3];
    sums[side(start, d)] = 1;
    for (int direction = -1; direction <= 1; direction += 2) {
      double term = 1;
      for (double k = start; term > Double.MIN_NORMAL; ) {
        term *=
            direction > 0
                ? (n - k) * (all - k) / ((k + 1) * (otherN - all + k + 1))
                : k * (otherN - all + k) / ((n - k + 1) * (all - k + 1));
        k += direction;
        sums[side(k, d)] += term;
        if (direction * (k - d) > 0 && term < 1e-17 * sums[side(k, d)]) {
          break;
        }
      }
    }
    double total = sums[0] + sums[1] + sums[2];
    return new FisherExact((sums[1] + sums[2]) / total, (sums[0] + sums[1]) / total);
  }

  private static int side(double k, double observed) {
    return 1 + (int) Math.signum(k - observed);
  }

  /** Twice the smaller tail. */
  double twoSided() {
    return Math.min(1, 2 * Math.min(higher, lower));
  }
}
