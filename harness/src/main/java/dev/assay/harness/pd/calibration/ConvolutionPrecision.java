package dev.assay.harness.pd.calibration;

/** How closely a convolution is worked out. */
enum ConvolutionPrecision {
  /** Five significant digits of any upper tail, and of a lower tail down to 1e-10. */
  FINE(1024, 9, 0),
  /** The same of any lower tail. */
  REMOTE(1024, OneFactorModel.FARTHEST, 0),
  /** Five decimal places, for a search that stays away from the tails. */
  COARSE(192, 6.5, 1e-11);

  /** The size of the lattice. */
  final int points;

  /** Factors and counts more than this many standard deviations down are left out. */
  final double reach;

  /** A probability up to this is left out, wherever it lies. */
  final double negligible;

  ConvolutionPrecision(int points, double reach, double negligible) {
    this.points = points;
    this.reach = reach;
    this.negligible = negligible;
  }
}
