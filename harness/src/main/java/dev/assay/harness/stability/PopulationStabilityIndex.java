package dev.assay.harness.stability;

import dev.assay.harness.results.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The stability index of two sets of counts over the same bins: Σ (a - b) ln(a/b) of the shares.
 */
public final class PopulationStabilityIndex {
  /** What a bin that is empty on one side counts there. The totals stay as they are. */
  private static final double STAND_IN = 0.5;

  private final double before;
  private final double after;
  private final List<Integer> oneSided = new ArrayList<>();
  private double sum;
  private int bins;

  /** Bins that are empty on both sides play no part. */
  public PopulationStabilityIndex(double[] reference, double[] current) {
    before = Arrays.stream(reference).sum();
    after = Arrays.stream(current).sum();
    for (int i = 0; i < reference.length; i++) {
      if (reference[i] > 0 || current[i] > 0) {
        double a = (current[i] > 0 ? current[i] : STAND_IN) / after;
        double b = (reference[i] > 0 ? reference[i] : STAND_IN) / before;
        sum += (a - b) * StrictMath.log(a / b);
        bins++;
        if (reference[i] == 0 || current[i] == 0) {
          oneSided.add(i);
        }
      }
    }
  }

  public Value index() {
    return before > 0 && after > 0
        ? Value.of(sum)
        : Value.undefined("one of the two sets has no observation to compare");
  }

  /** The bins that are empty on one side only. */
  List<Integer> oneSided() {
    return index().isDefined() ? List.copyOf(oneSided) : List.of();
  }

  /** The chance of so large an index if both sets are independent draws from one population. */
  Value p() {
    return index().map(index -> bins < 2 ? 1 : law().survivalProbability(index / scale()));
  }

  /** The index at which {@link #p} reaches this level. */
  public Value limit(double level) {
    return index().map(index -> bins < 2 ? 0 : scale() * law().inverseSurvivalProbability(level));
  }

  private ChiSquaredDistribution law() {
    return ChiSquaredDistribution.of(bins - 1);
  }

  private double scale() {
    return 1 / before + 1 / after;
  }
}
