package dev.assay.models.likelihood;

import dev.assay.datasets.Outcomes;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How badly a fit explains each observation, and how much each moves it. Fernandes (2005), appendix
 * 3b.
 */
public final class Influence {
  /**
   * The observations of one row who share an outcome. The figures are those of any one of them.
   *
   * @param observations how many there are
   */
  public record Case(
      int row,
      boolean defaulted,
      double observations,
      double pd,
      double pearson,
      double deviance,
      double leverage) {
    /** As R's {@code rstudent}. The paper prints a minus under the root, where a plus belongs. */
    public double studentised() {
      return Math.copySign(
          Math.sqrt(deviance * deviance + pearson * pearson * leverage / (1 - leverage)), deviance);
    }

    public double dbeta() {
      return pearson * pearson * leverage / ((1 - leverage) * (1 - leverage));
    }
  }

  private final LinkFunction link;
  private final BinaryResponse response;
  private final Outcomes outcomes;
  private final double[] scores;

  /** The variance of each row's score. */
  private final double[] variances;

  public Influence(
      List<RegressionTerm> terms,
      BinaryResponse response,
      Outcomes outcomes,
      LinkFunction link,
      RegressionEstimate estimate) {
    this.link = link;
    this.response = response;
    this.outcomes = outcomes;
    ModelMatrix matrix = new ModelMatrix(terms, response);
    double[] point = matrix.centred(estimate.coefficients(), 1);
    double[][] covariance =
        CholeskyFactor.of(new LogLikelihood(matrix, link, point, 1, true).information)
            .orElseThrow()
            .inverse();
    double[] spreads = new double[response.rows()];
    matrix.sum(
        0,
        1,
        (chunk, none) -> {
          for (int i = 0; i < chunk.size; i++) {
            spreads[chunk.from + i] = chunk.quadratic(covariance, i);
          }
        });
    variances = spreads;
    scores = RegressionTerm.combine(terms, estimate.coefficients(), response.rows());
  }

  /** Every case in the fit, in row order. */
  public Stream<Case> cases() {
    return IntStream.range(0, scores.length)
        .boxed()
        .mapMulti(
            (row, next) -> {
              if (response.defaults[row] > 0) {
                next.accept(of(row, true));
              }
              if (response.survivors[row] > 0) {
                next.accept(of(row, false));
              }
            });
  }

  private Case of(int row, boolean defaulted) {
    double observations =
        defaulted ? outcomes.defaults(row) : outcomes.count(row) - outcomes.defaults(row);
    double weight = (defaulted ? response.defaults[row] : response.survivors[row]) / observations;
    LinkFunction.Point at = new LinkFunction.Point();
    link.evaluate(scores[row], at);
    double sign = defaulted ? 1 : -1;
    return new Case(
        row,
        defaulted,
        observations,
        at.pd,
        sign * Math.sqrt(weight * (defaulted ? at.survival / at.pd : at.pd / at.survival)),
        sign * Math.sqrt(-2 * weight * link.logPd(sign * scores[row])),
        weight * at.up * at.down * variances[row]);
  }
}
