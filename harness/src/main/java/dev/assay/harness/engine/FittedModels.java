package dev.assay.harness.engine;

import dev.assay.foundation.parts.Parts;
import dev.assay.models.fit.FitAttempt;
import java.util.List;

/** How the fitting of a suite's models ended, each list in the suite's order. */
public record FittedModels<P, M>(
    List<Predictor<P, M>> predictors, List<FitAttempt.Failed> failures) {
  /** A fitted model, ready to predict for any rows. */
  public interface Predictor<P, M> {
    M predict(P rows);

    /** The same work, in a form that can be sent to the parts. */
    Parts.Job<P, M> portable();
  }
}
