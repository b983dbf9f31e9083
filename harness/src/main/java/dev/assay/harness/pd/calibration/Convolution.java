package dev.assay.harness.pd.calibration;

import java.util.List;

/**
 * The sum of several independent periods' defaults, up to a ceiling. Whatever passes the ceiling is
 * kept as one mass, so that no tail is found by subtraction from 1. It is exact while the counts in
 * play number under {@code points}; beyond that the lattice widens, so the cost stays the same.
 */
final class Convolution {
  private final int points;
  private final double least;
  private final double origin;
  private final double width;
  private final double[] masses;
  private double overflow;

  Convolution(List<OneFactorModel> periods, double ceiling, ConvolutionPrecision precision) {
    points = precision.points;
    double reach = precision.reach;
    least = periods.stream().mapToDouble(period -> DefaultCountLattice.bound(period, -reach)).sum();
    double span = Math.max(0, ceiling - least);
    // An odd width puts the edges of every cell half-way between two counts.
    width = span < points ? 1 : 2 * Math.ceil((span / points - 1) / 2) + 1;
    int spill = width == 1 ? 0 : DefaultCountLattice.SPILL;
    origin = least - periods.size() * spill * width;
    int size = (int) (span / width) + (periods.size() + 2) * spill + 2;
    masses = new double[size];
    masses[0] = 1;
    for (OneFactorModel period : periods) {
      double start = DefaultCountLattice.bound(period, -reach) - spill * width;
      double[] theirs = DefaultCountLattice.masses(period, start, width, size, precision);
      double beyond = period.atLeast(start + (size - 0.5) * width + 0.5);
      // The slope at the last edge is extrapolated from the three masses under it.
      double slope =
          width == 1 ? 0 : 2 * theirs[size - 1] - 3 * theirs[size - 2] + theirs[size - 3];
      add(theirs, beyond + edgeTerm(slope));
    }
  }

  private void add(double[] theirs, double theirOverflow) {
    int size = masses.length;
    double passing = theirOverflow;
    for (int i = 0; i < size; i++) {
      overflow += masses[i] * passing;
      passing += theirs[size - 1 - i];
    }
    double[] sum = new double[size];
    for (int i = 0; i < size; i++) {
      double mass = masses[i];
      if (mass != 0) {
        for (int j = i; j < size; j++) {
          sum[j] += mass * theirs[j - i];
        }
      }
    }
    System.arraycopy(sum, 0, masses, 0, size);
  }

  /** A ceiling safely above the count, if that would show it much more sharply; else infinity. */
  double sharperCeiling(double count) {
    double nearer = count + 4 * DefaultCountLattice.SPILL * width;
    return width > 1 && nearer - least < points * width / 8 ? nearer : Double.POSITIVE_INFINITY;
  }

  /** P(S ≥ count), for a count up to the ceiling. */
  double atLeast(double count) {
    return tail(count, true);
  }

  /** P(S &lt; count), for a count up to the ceiling. */
  double below(double count) {
    return tail(count, false);
  }

  /** Interpolates, by a cubic, between the four nearest edges of cells. */
  private double tail(double count, boolean upper) {
    double position = (count - 0.5 - origin) / width + 0.5;
    if (position <= 0) {
      return upper ? 1 : 0;
    }
    int edge = (int) position;
    double t = position - edge;
    double value =
        t == 0
            ? atEdge(edge, upper)
            : (t + 1) * (t - 2) * ((t - 1) * atEdge(edge, upper) - t * atEdge(edge + 1, upper)) / 2
                + t
                    * (t - 1)
                    * ((t + 1) * atEdge(edge + 2, upper) - (t - 2) * atEdge(edge - 1, upper))
                    / 6;
    return Math.max(0, Math.min(1, value));
  }

  /** The probability to one side of a cell's lower edge. */
  private double atEdge(int edge, boolean upper) {
    double sum = upper ? overflow : 0;
    for (int j = upper ? edge : 0; j < (upper ? masses.length : edge); j++) {
      sum += mass(j);
    }
    double correction = edgeTerm(mass(edge) - mass(edge - 1));
    return upper ? sum - correction : sum + correction;
  }

  /** By Euler-Maclaurin, how far the masses above an edge exceed the probability above it. */
  private double edgeTerm(double slope) {
    return (1 - 1 / (width * width)) * slope / 24;
  }

  private double mass(int j) {
    return j < 0 ? 0 : masses[j];
  }
}
