package dev.assay.models;

import dev.assay.foundation.Internal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a scorer says of each row. NaN leaves a row unscored, and such rows are counted. The arrays
 * are not copied and must not be changed.
 */
public final class Scores {
  private final double[] risks;
  private final double @Nullable [] pds;

  private Scores(double[] risks, double @Nullable [] pds) {
    this.risks = risks;
    this.pds = pds;
  }

  /** Probabilities of default, from 0 to 1, which also rank the rows. */
  public static Scores ofPds(double[] pds) {
    return of(pds, pds);
  }

  /** Scores that only rank, higher being riskier. */
  public static Scores ofRisks(double[] risks) {
    for (int row = 0; row < risks.length; row++) {
      if (Double.isInfinite(risks[row])) {
        throw new IllegalArgumentException("score " + (row + 1) + " is not finite");
      }
    }
    return new Scores(risks, null);
  }

  /** Scores that rank, higher being riskier, and PDs. Both must be NaN in the same rows. */
  public static Scores of(double[] risks, double[] pds) {
    if (risks.length != pds.length) {
      throw new IllegalArgumentException(
          "there are " + risks.length + " scores but " + pds.length + " PDs");
    }
    for (int row = 0; row < pds.length; row++) {
      if (pds[row] < 0 || pds[row] > 1) {
        throw new IllegalArgumentException("PD " + (row + 1) + " is not from 0 to 1: " + pds[row]);
      }
      if (Double.isNaN(risks[row]) != Double.isNaN(pds[row])) {
        throw new IllegalArgumentException("row " + (row + 1) + " has only one of score and PD");
      }
    }
    return new Scores(ofRisks(risks).risks, pds);
  }

  /** As {@link #of}, for scores and PDs that are sound by construction. */
  @Internal
  public static Scores unchecked(double[] risks, double[] pds) {
    return new Scores(risks, pds);
  }

  /** The scores that rank the rows, higher being riskier. */
  public double[] risks() {
    return risks;
  }

  /** The PDs, unless the scorer only ranks. */
  public Optional<double[]> pds() {
    return Optional.ofNullable(pds);
  }
}
