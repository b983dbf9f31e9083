package dev.assay.harness.pd.calibration;

import dev.assay.harness.pd.tally.Tally;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** An asset correlation: a number, or Basel's corporate function of the PD. */
public final class AssetCorrelation {
  static final AssetCorrelation BASEL = new AssetCorrelation(AssetCorrelation::basel);

  private final DoubleUnaryOperator ofPd;

  private AssetCorrelation(DoubleUnaryOperator ofPd) {
    this.ofPd = ofPd;
  }

  public static AssetCorrelation fixed(double correlation) {
    return new AssetCorrelation(pd -> correlation);
  }

  /** CRE31, for corporates, without the adjustment for size. */
  private static double basel(double pd) {
    double weight = StrictMath.expm1(-50 * pd) / StrictMath.expm1(-50);
    return 0.12 * weight + 0.24 * (1 - weight);
  }

  public double at(double pd) {
    return ofPd.applyAsDouble(pd);
  }

  /** The law of the defaults of these independent periods, each at its own mean PD. */
  public CorrelatedBinomial law(List<Tally> periods) {
    return CorrelatedBinomial.of(periods.stream().map(Binomial::of).toList(), ofPd);
  }
}
