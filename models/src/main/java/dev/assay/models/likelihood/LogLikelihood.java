package dev.assay.models.likelihood;

import java.util.Arrays;

/** The log-likelihood at one point, with its gradient and its curvature. */
final class LogLikelihood {
  private static final double SMALL = 1e-100;

  final double[] point;
  final boolean isExpected;
  final double logLikelihood;
  final double[] gradient;
  final double[][] information;

  /**
   * Takes one pass over every {@code stride}-th chunk.
   *
   * @param expected whether to take Fisher's information in place of the observed one
   */
  LogLikelihood(
      ModelMatrix matrix, LinkFunction link, double[] point, int stride, boolean expected) {
    int width = matrix.width;
    boolean fisher = expected || link == LinkFunction.LOGIT;
    double[] sums =
        matrix.sum(
            1 + width + matrix.triangle(),
            stride,
            (chunk, part) -> {
              chunk.score(point);
              part[0] += weigh(chunk, matrix.response, link, fisher);
              chunk.addProducts(part, 1);
            });
    this.point = point;
    isExpected = fisher;
    logLikelihood = sums[0];
    gradient = Arrays.copyOfRange(sums, 1, 1 + width);
    information = matrix.unpack(sums, 1 + width);
  }

  /** Sets the chunk's residuals and weights, and gives its log-likelihood. */
  private static double weigh(
      MatrixBlock chunk, BinaryResponse response, LinkFunction link, boolean fisher) {
    LinkFunction.Point at = new LinkFunction.Point();
    double sum = 0;
    // Chances are multiplied for as long as that is safe, which saves a logarithm on most rows.
    double product = 1;
    for (int i = 0; i < chunk.size; i++) {
      double d = response.defaults[chunk.from + i];
      double s = response.survivors[chunk.from + i];
      double score = chunk.scores[i];
      link.evaluate(score, at);
      chunk.residuals[i] = d * at.up - s * at.down;
      chunk.weights[i] =
          fisher
              ? (d + s) * at.up * at.down
              : d * at.up * (at.up + score) + s * at.down * (at.down - score);
      double chance = d == 1 && s == 0 ? at.pd : s == 1 && d == 0 ? at.survival : 0;
      if (chance > SMALL) {
        product *= chance;
        if (product < SMALL) {
          sum += StrictMath.log(product);
          product = 1;
        }
      } else {
        sum += (d > 0 ? d * link.logPd(score) : 0) + (s > 0 ? s * link.logPd(-score) : 0);
      }
    }
    return sum + StrictMath.log(product);
  }
}
