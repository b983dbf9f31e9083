package dev.assay.models.likelihood;

import dev.assay.models.grouping.VectorSums;
import java.util.Arrays;
import java.util.List;

/**
 * A constant and some terms over the rows of a response. Each term is measured from a value near
 * its median, which keeps sums of products accurate even where it has wild outliers.
 */
final class ModelMatrix {
  /** Adds one chunk into the sums of its block. */
  interface BlockVisitor {
    void visit(MatrixBlock chunk, double[] sums);
  }

  final List<RegressionTerm> terms;
  final BinaryResponse response;
  final int width;

  /** What is taken off each column; nothing off the constant. */
  final double[] centres;

  ModelMatrix(List<RegressionTerm> terms, BinaryResponse response) {
    this.terms = terms;
    this.response = response;
    width = terms.size() + 1;
    centres = new double[width];
    double[] one = new double[1];
    double[] probed = new double[response.probes.length];
    for (int j = 1; j < width && probed.length > 0; j++) {
      for (int i = 0; i < probed.length; i++) {
        terms.get(j - 1).values().fill(response.probes[i], 1, one);
        probed[i] = one[0];
      }
      Arrays.sort(probed);
      centres[j] = probed[probed.length / 2];
    }
  }

  /** Sums over every {@code stride}-th chunk of rows. */
  double[] sum(int length, int stride, BlockVisitor visitor) {
    return VectorSums.of(
        response.rows(),
        length,
        (first, end, sums) -> {
          MatrixBlock chunk = new MatrixBlock(this);
          for (int from = first; from < end; from += stride * RegressionTerm.CHUNK) {
            chunk.load(from, Math.min(RegressionTerm.CHUNK, end - from));
            visitor.visit(chunk, sums);
          }
        });
  }

  /** Coefficients of the terms as given, turned into those of the centred ones, or back (-1). */
  double[] centred(double[] coefficients, int direction) {
    double[] turned = coefficients.clone();
    for (int j = 1; j < width; j++) {
      turned[0] += direction * coefficients[j] * centres[j];
    }
    return turned;
  }

  /** The symmetric matrix whose lower triangle {@link MatrixBlock#addProducts} left in the sums. */
  double[][] unpack(double[] sums, int offset) {
    double[][] matrix = new double[width][width];
    for (int j = 0, at = offset; j < width; j++) {
      for (int k = 0; k <= j; k++, at++) {
        matrix[j][k] = sums[at];
        matrix[k][j] = sums[at];
      }
    }
    return matrix;
  }

  int triangle() {
    return width * (width + 1) / 2;
  }
}
