package dev.assay.models.fit;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Table;
import dev.assay.models.FitException;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scorer;
import dev.assay.models.Scores;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.ModelDescription;

/** Runs a scorer that Assay did not write, so that its faults are reported as its own. */
final class CustomScorer {
  private CustomScorer() {}

  static FittedModel fit(Scorer scorer, String name, DevelopmentSample development) {
    FittedScorer fitted;
    try {
      fitted = scorer.fit(development);
    } catch (FitException | InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new FitException("Its own code failed with " + describe(e) + ". Mend the scorer.");
    }
    ModelDescription description =
        ModelDescription.reading(scorer.needs()).withFittedHere(scorer.learns());
    return new FittedModel(table -> score(fitted, name, table), description);
  }

  private static Scores score(FittedScorer fitted, String name, Table table) {
    try {
      Scores scores = fitted.score(table);
      if (scores.risks().length == table.rows()) {
        return scores;
      }
      throw new InputException(
          "Model "
              + name
              + " gave "
              + scores.risks().length
              + " scores for "
              + table.rows()
              + " rows. Make the scorer give one for each row, with NaN for none.");
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(
          "Model " + name + " failed while scoring, with " + describe(e) + ". Mend the scorer.", e);
    }
  }

  private static String describe(Throwable fault) {
    return fault.getClass().getSimpleName() + " (" + fault.getMessage() + ")";
  }
}
