package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import java.io.Serializable;
import java.util.List;

/**
 * What a suite says came of its rows, such as a default or a loss. It is all that the choice of
 * rows knows of the outcome.
 *
 * @param <P> the population together with its outcomes
 */
public interface Target<P extends Population> extends Serializable {
  /** Whether the suite gives an outcome. If not, no row is left out and all are one sample. */
  boolean isDefined();

  /** What it reads from the rows. */
  List<Expression> expressions();

  /** Reads and checks the outcomes of the whole data, or of one part. */
  TargetRows<P> read(KeptRows kept, RemovedRows removed);

  /** A sentence on what to check if no row is left for the only sample. */
  String adviceOnEmptySample(Waterfall waterfall);
}
