package dev.assay.models.likelihood;

import java.util.Arrays;

/** A few rows of a matrix, column by column, with room to work on them. */
final class MatrixBlock {
  private static final int ROWS = 3;
  private static final int COLUMNS = 4;

  final double[][] columns;
  final double[] scores = new double[RegressionTerm.CHUNK];
  final double[] weights = new double[RegressionTerm.CHUNK];
  final double[] residuals = new double[RegressionTerm.CHUNK];
  int from;
  int size;

  private final ModelMatrix matrix;
  private final double[][] weighted = new double[ROWS][RegressionTerm.CHUNK];

  MatrixBlock(ModelMatrix matrix) {
    this.matrix = matrix;
    columns = new double[matrix.width][RegressionTerm.CHUNK];
    Arrays.fill(columns[0], 1);
  }

  /** Rows that are left out become zeros, since they may hold NaN. */
  void load(int first, int rows) {
    from = first;
    size = rows;
    for (int j = 1; j < columns.length; j++) {
      matrix.terms.get(j - 1).values().fill(first, rows, columns[j]);
      RegressionTerm.addMultiple(-matrix.centres[j], columns[0], columns[j], rows);
    }
    for (int i = 0; !matrix.response.usesAll() && i < rows; i++) {
      if (!matrix.response.uses(first + i)) {
        for (int j = 1; j < columns.length; j++) {
          columns[j][i] = 0;
        }
      }
    }
  }

  void score(double[] coefficients) {
    Arrays.fill(scores, coefficients[0]);
    for (int j = 1; j < columns.length; j++) {
      RegressionTerm.addMultiple(coefficients[j], columns[j], scores, size);
    }
  }

  /**
   * Adds each column times the residuals, and after those the lower triangle of the columns'
   * weighted products, row by row. Three rows and four columns of it are summed at a time, since
   * sums that do not wait for each other run side by side. The residuals take the place of one more
   * row.
   */
  void addProducts(double[] sums, int offset) {
    int width = columns.length;
    for (int top = width; top >= 0; top -= ROWS) {
      for (int r = 0; r < ROWS && r <= top; r++) {
        weigh(top - r, weighted[r]);
      }
      for (int left = 0; left <= Math.min(top, width - 1); left += COLUMNS) {
        addTile(tile(left), top, left, sums, offset);
      }
    }
  }

  private void weigh(int row, double[] out) {
    if (row == columns.length) {
      System.arraycopy(residuals, 0, out, 0, size);
      return;
    }
    double[] column = columns[row];
    double[] factors = weights;
    for (int i = 0, end = size; i < end; i++) {
      out[i] = factors[i] * column[i];
    }
  }

  private double[] tile(int left) {
    int last = columns.length - 1;
    double[] a = columns[left];
    double[] b = columns[Math.min(left + 1, last)];
    double[] c = columns[Math.min(left + 2, last)];
    double[] d = columns[Math.min(left + 3, last)];
    double[] x = weighted[0];
    double[] y = weighted[1];
    double[] z = weighted[2];
    double xa = 0;
    double xb = 0;
    double xc = 0;
    double xd = 0;
    double ya = 0;
    double yb = 0;
    double yc = 0;
    double yd = 0;
    double za = 0;
    double zb = 0;
    double zc = 0;
    double zd = 0;
    for (int i = 0, end = size; i < end; i++) {
      xa += x[i] * a[i];
      xb += x[i] * b[i];
      xc += x[i] * c[i];
      xd += x[i] * d[i];
      ya += y[i] * a[i];
      yb += y[i] * b[i];
      yc += y[i] * c[i];
      yd += y[i] * d[i];
      za += z[i] * a[i];
      zb += z[i] * b[i];
      zc += z[i] * c[i];
      zd += z[i] * d[i];
    }
    return new double[] {xa, xb, xc, xd, ya, yb, yc, yd, za, zb, zc, zd};
  }

  private void addTile(double[] tile, int top, int left, double[] sums, int offset) {
    int width = columns.length;
    for (int row = top; row >= 0 && row > top - ROWS; row--) {
      int start = row == width ? offset : offset + width + row * (row + 1) / 2;
      for (int k = left; k < left + COLUMNS && k <= row && k < width; k++) {
        sums[start + k] += tile[(top - row) * COLUMNS + k - left];
      }
    }
  }

  /** x'Ax for one row. */
  double quadratic(double[][] form, int row) {
    double total = 0;
    for (int j = 0; j < columns.length; j++) {
      double sum = 0;
      for (int k = 0; k < j; k++) {
        sum += form[j][k] * columns[k][row];
      }
      total += columns[j][row] * (2 * sum + form[j][j] * columns[j][row]);
    }
    return total;
  }
}
