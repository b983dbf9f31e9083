package dev.assay.models.likelihood;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Maximises the log-likelihood by Newton's method, halving any step that lowers it. */
final class NewtonRaphson {
  private static final double TOLERANCE = 1e-10;

  /** A step this small that has stopped shrinking is rounding error. */
  private static final double NOISE = 1e-6;

  /** A rough run stops when twice the gain that is left is below this. */
  private static final double ROUGH = 1e-7;

  /** A run on a part of the rows stops sooner, well within that part's own sampling error. */
  private static final double SAMPLED = 0.1;

  /** One wild outlier can take 50 steps to stop mattering; Firth's steps shrink only linearly. */
  private static final int STEPS = 80;

  private static final int FIRTH_STEPS = 1000;
  private static final int HALVINGS = 30;

  private final ModelMatrix matrix;
  private final Irls method;
  private final int stride;
  private final boolean precise;
  private LogLikelihood current;
  private double[] step;
  private boolean converged;

  NewtonRaphson(ModelMatrix matrix, Irls method, double[] start, int stride, boolean precise) {
    this.matrix = matrix;
    this.method = method;
    this.stride = stride;
    this.precise = precise;
    current = new LogLikelihood(matrix, method.link(), start, stride, false);
    step = new double[matrix.width];
    maximise();
  }

  private void maximise() {
    double[] spreads = new double[matrix.width];
    Arrays.setAll(spreads, j -> Math.sqrt(current.information[j][j] / current.information[0][0]));
    double previous = Double.POSITIVE_INFINITY;
    for (int count = method.firth() ? FIRTH_STEPS : STEPS; count > 0; count--) {
      CholeskyFactor information = CholeskyFactor.of(current.information).orElse(null);
      if (information == null) {
        return;
      }
      double[] gradient = current.gradient;
      if (method.firth()) {
        double[] sums = firthSums(information);
        gradient = Arrays.copyOf(sums, matrix.width);
        information = CholeskyFactor.of(matrix.unpack(sums, matrix.width)).orElse(information);
      }
      step = information.solve(gradient);
      double size = size(spreads);
      converged =
          precise
              ? size <= TOLERANCE || (size < NOISE && size >= previous)
              : CholeskyFactor.dot(step, gradient) < (stride == 1 ? ROUGH : SAMPLED);
      // After a step this small the next pass should be the last, whose information is reported.
      boolean last = precise && size < NOISE && previous >= NOISE;
      LogLikelihood next = converged ? null : lineSearch(CholeskyFactor.dot(step, gradient), last);
      if (next == null) {
        return;
      }
      current = next;
      previous = size;
    }
  }

  /** The largest step, in terms of its effect on the score, and relative for a large effect. */
  private double size(double[] spreads) {
    double size = 0;
    for (int j = 0; j < step.length; j++) {
      double effect = Math.max(1, Math.abs(current.point[j]) * spreads[j]);
      size = Math.max(size, Math.abs(step[j]) * spreads[j] / effect);
    }
    return size;
  }

  private @Nullable LogLikelihood lineSearch(double promised, boolean expected) {
    double objective = objective(current);
    double rounding = 1e-12 * (1 + Math.abs(objective));
    double share = 1;
    for (int halving = 0; halving < HALVINGS; halving++, share /= 2) {
      LogLikelihood next =
          new LogLikelihood(matrix, method.link(), stepped(share), stride, expected);
      // Firth's steps can overshoot to the far side of the peak, so some real gain is asked for.
      if (objective(next) - objective >= 0.1 * share * promised - rounding) {
        return next;
      }
    }
    return null;
  }

  private double objective(LogLikelihood at) {
    if (!method.firth()) {
      return at.logLikelihood;
    }
    return at.logLikelihood
        + CholeskyFactor.of(at.information).map(CholeskyFactor::logDeterminant).orElse(Double.NaN)
            / 2;
  }

  /**
   * The gradient and the information once each row has gained half its leverage in defaults and
   * half in survivors. The plain information would give steps that overshoot on few rows.
   */
  private double[] firthSums(CholeskyFactor information) {
    double[][] inverse = information.inverse();
    BinaryResponse response = matrix.response;
    double[] point = current.point;
    return matrix.sum(
        matrix.width + matrix.triangle(),
        stride,
        (chunk, sums) -> {
          chunk.score(point);
          LinkFunction.Point at = new LinkFunction.Point();
          for (int i = 0; i < chunk.size; i++) {
            LinkFunction.LOGIT.evaluate(chunk.scores[i], at);
            double d = response.defaults[chunk.from + i];
            double s = response.survivors[chunk.from + i];
            double leverage = (d + s) * at.pd * at.survival * chunk.quadratic(inverse, i);
            chunk.residuals[i] = (d + leverage / 2) * at.survival - (s + leverage / 2) * at.pd;
            chunk.weights[i] = (d + s + leverage) * at.pd * at.survival;
          }
          chunk.addProducts(sums, 0);
        });
  }

  private double[] stepped(double share) {
    double[] point = new double[step.length];
    Arrays.setAll(point, j -> current.point[j] + share * step[j]);
    return point;
  }

  boolean converged() {
    return converged;
  }

  /** Where the iteration ended, for the centred terms. */
  double[] point() {
    return current.point;
  }

  /** The same after the step that it worked out last. */
  double[] nextPoint() {
    return stepped(1);
  }

  /** The last step that it worked out. */
  double[] step() {
    return step;
  }

  RegressionEstimate estimate() {
    LogLikelihood last =
        precise && !current.isExpected
            ? new LogLikelihood(matrix, method.link(), current.point, 1, true)
            : current;
    double[][] covariance =
        CholeskyFactor.of(last.information)
            .or(() -> CholeskyFactor.of(current.information))
            .orElseThrow()
            .inverse();
    // Undoing the centring moves only the intercept: first its column, then its row.
    Arrays.setAll(covariance, j -> matrix.centred(covariance[j], -1));
    for (int k = 0; k < matrix.width; k++) {
      for (int j = 1; j < matrix.width; j++) {
        covariance[0][k] -= matrix.centres[j] * covariance[j][k];
      }
    }
    return new RegressionEstimate(matrix.centred(stepped(1), -1), covariance, last.logLikelihood);
  }
}
