package dev.assay.models.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A fitted binary regression. Coefficient 0 is the intercept, and term j has coefficient j + 1. */
public final class RegressionEstimate {
  private final double[] coefficients;
  private final double[][] covariance;
  private final double logLikelihood;

  RegressionEstimate(double[] coefficients, double[][] covariance, double logLikelihood) {
    this.coefficients = coefficients;
    this.covariance = covariance;
    this.logLikelihood = logLikelihood;
  }

  public double[] coefficients() {
    return coefficients.clone();
  }

  public double coefficient(int index) {
    return coefficients[index];
  }

  public double standardError(int index) {
    return Math.sqrt(covariance[index][index]);
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** The Wald statistic of the hypothesis that all these coefficients are zero. */
  public double wald(int... indices) {
    double[] tested = Arrays.stream(indices).mapToDouble(j -> coefficients[j]).toArray();
    return CholeskyFactor.of(CholeskyFactor.part(covariance, indices))
        .map(part -> part.inverseForm(tested))
        .orElse(Double.NaN);
  }

  /**
   * A start for fitting other terms: new ones at zero, and the rest where they would be, to second
   * order, once the terms that are gone are held at zero.
   */
  public double[] startFor(List<RegressionTerm> own, List<RegressionTerm> other) {
    int[] gone =
        IntStream.range(0, own.size())
            .filter(j -> !other.contains(own.get(j)))
            .map(j -> j + 1)
            .toArray();
    double[] moved = coefficients.clone();
    if (gone.length > 0) {
      double[] dropped = Arrays.stream(gone).mapToDouble(j -> coefficients[j]).toArray();
      double[] pull =
          CholeskyFactor.of(CholeskyFactor.part(covariance, gone))
              .map(part -> part.solve(dropped))
              .orElse(new double[gone.length]);
      for (int j = 0; j < moved.length; j++) {
        for (int k = 0; k < gone.length; k++) {
          moved[j] -= covariance[j][gone[k]] * pull[k];
        }
      }
    }
    double[] start = new double[other.size() + 1];
    start[0] = moved[0];
    for (int j = 0; j < other.size(); j++) {
      int at = own.indexOf(other.get(j));
      start[j + 1] = at < 0 ? 0 : moved[at + 1];
    }
    return start;
  }
}
