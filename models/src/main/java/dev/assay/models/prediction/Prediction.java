package dev.assay.models.prediction;

/**
 * What one model says of each row of a table. Each target has its own kind, which adds the values
 * predicted: {@link Ratings} is the kind for default within a horizon.
 */
public interface Prediction {
  /** The number of rows in the table, scored or not. */
  int rows();

  /** Whether the model says anything of this row. If not, the row is counted but not tested. */
  boolean isScored(int row);
}
