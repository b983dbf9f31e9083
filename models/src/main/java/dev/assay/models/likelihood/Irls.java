package dev.assay.models.likelihood;

import dev.assay.models.FitException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Maximum likelihood by iteratively reweighted least squares, with standard errors from the
 * expected information as in R's {@code glm}.
 *
 * @param firth whether to add half the log-determinant of the information, as in Firth's
 *     correction; for the logit only
 */
public record Irls(LinkFunction link, boolean firth) {
  private static final int SAMPLED_FROM = 100_000;
  private static final int STRIDE = 16;

  /**
   * Fits to full precision. The terms must not be collinear.
   *
   * @throws FitException naming the inputs that separate defaults from survivors
   */
  public RegressionEstimate fit(List<RegressionTerm> terms, BinaryResponse response) {
    ModelMatrix matrix = new ModelMatrix(terms, response.requireBothOutcomes());
    if (response.rows() >= SAMPLED_FROM) {
      // A fit to a part of the rows costs little and saves half the passes over all of them.
      NewtonRaphson rough = new NewtonRaphson(matrix, this, nullModelStart(matrix), STRIDE, false);
      if (rough.converged()) {
        NewtonRaphson solver = new NewtonRaphson(matrix, this, rough.nextPoint(), 1, true);
        if (solver.converged()) {
          return solver.estimate();
        }
      }
    }
    NewtonRaphson solver = new NewtonRaphson(matrix, this, nullModelStart(matrix), 1, true);
    if (!solver.converged()) {
      throw new Separation(matrix, this).explain(solver);
    }
    return solver.estimate();
  }

  /**
   * Fits only as precisely as comparing log-likelihoods needs; empty if it cannot. Separation may
   * go unnoticed, so a model that is to be kept must be fitted again.
   */
  public Optional<RegressionEstimate> trial(
      List<RegressionTerm> terms, BinaryResponse response, double @Nullable [] start) {
    ModelMatrix matrix = new ModelMatrix(terms, response);
    NewtonRaphson solver =
        new NewtonRaphson(
            matrix,
            this,
            start == null ? nullModelStart(matrix) : matrix.centred(start, 1),
            1,
            false);
    if (solver.converged()) {
      return Optional.of(solver.estimate());
    }
    return start == null ? Optional.empty() : trial(terms, response, null);
  }

  /** Rao's score statistic at these coefficients, with the expected information. */
  public double scoreTest(
      List<RegressionTerm> terms, BinaryResponse response, double[] coefficients) {
    ModelMatrix matrix = new ModelMatrix(terms, response);
    LogLikelihood at = new LogLikelihood(matrix, link, matrix.centred(coefficients, 1), 1, true);
    return CholeskyFactor.of(at.information)
        .map(each -> each.inverseForm(at.gradient))
        .orElse(Double.NaN);
  }

  /** The best point with every slope at zero. */
  double[] nullModelStart(ModelMatrix matrix) {
    double[] nullModelStart = new double[matrix.width];
    nullModelStart[0] = link.score(matrix.response.defaults() / matrix.response.total());
    return nullModelStart;
  }
}
