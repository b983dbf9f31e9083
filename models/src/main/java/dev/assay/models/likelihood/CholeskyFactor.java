package dev.assay.models.likelihood;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** A positive definite matrix, factored after scaling so that units of measure play no part. */
public final class CholeskyFactor {
  /** A column is dependent if the earlier ones explain all but this share of its square. */
  private static final double SINGULAR = 1e-12;

  private final double[] scales;
  private final CholeskyDecomposition factors;

  private CholeskyFactor(double[][] matrix) {
    scales = scales(matrix);
    factors = factor(matrix, scales);
  }

  private static double[] scales(double[][] matrix) {
    double[] scales = new double[matrix.length];
    Arrays.setAll(scales, j -> matrix[j][j] > 0 ? 1 / Math.sqrt(matrix[j][j]) : 0);
    return scales;
  }

  private static CholeskyDecomposition factor(double[][] matrix, double[] scales) {
    int size = matrix.length;
    double[][] scaled = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        double value = matrix[j][k] * scales[j] * scales[k];
        scaled[j][k] = Double.isFinite(value) ? value : 0;
        scaled[k][j] = scaled[j][k];
      }
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 0, SINGULAR);
  }

  /** The factored matrix, unless it is singular. It must have a row. */
  public static Optional<CholeskyFactor> of(double[][] matrix) {
    try {
      return Optional.of(new CholeskyFactor(matrix));
    } catch (NonPositiveDefiniteMatrixException e) {
      return Optional.empty();
    }
  }

  /** The first column that the earlier ones explain, or -1. */
  static int firstDependent(double[][] matrix) {
    try {
      if (matrix.length > 0) {
        factor(matrix, scales(matrix));
      }
      return -1;
    } catch (NonPositiveDefiniteMatrixException e) {
      return e.getRow();
    }
  }

  /** Some of a matrix's rows, and the same columns. */
  public static double[][] part(double[][] matrix, int[] indices) {
    return Arrays.stream(indices)
        .mapToObj(j -> Arrays.stream(indices).mapToDouble(k -> matrix[j][k]).toArray())
        .toArray(double[][]::new);
  }

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  public double[] solve(double[] right) {
    ArrayRealVector scale = new ArrayRealVector(scales, false);
    return scale
        .ebeMultiply(
            factors.getSolver().solve(scale.ebeMultiply(new ArrayRealVector(right, false))))
        .toArray();
  }

  /** v'A⁻¹v. */
  double inverseForm(double[] vector) {
    return dot(vector, solve(vector));
  }

  double[][] inverse() {
    double[][] inverse = factors.getSolver().getInverse().getData();
    for (int j = 0; j < scales.length; j++) {
      for (int k = 0; k < scales.length; k++) {
        inverse[j][k] *= scales[j] * scales[k];
      }
    }
    return inverse;
  }

  double logDeterminant() {
    double[][] lower = factors.getL().getData();
    double sum = 0;
    for (int j = 0; j < scales.length; j++) {
      sum += 2 * StrictMath.log(lower[j][j] / scales[j]);
    }
    return sum;
  }
}
