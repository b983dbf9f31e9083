package dev.assay.datasets.table;

/** How the rows of a panel follow one another. A row that is not there is -1. */
public interface PanelLinks {
  /** For every row, the same obligor's row one horizon earlier. */
  int[] previous();

  /** For every row, the same obligor's row one horizon later. */
  int[] next();

  /** For every row, whether the flag is set in any of the obligor's rows within its horizon. */
  double[] withinHorizon(double[] flags);
}
