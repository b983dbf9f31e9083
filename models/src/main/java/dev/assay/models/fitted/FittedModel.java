package dev.assay.models.fitted;

import dev.assay.datasets.Table;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;

/**
 * A fitted scorer that can describe itself.
 *
 * @param ownPds whether its PDs were supplied, so that each row keeps its own as its assigned PD
 */
public record FittedModel(FittedScorer scorer, ModelDescription description, boolean ownPds)
    implements FittedScorer {
  public FittedModel(FittedScorer scorer, ModelDescription description) {
    this(scorer, description, false);
  }

  @Override
  public Scores score(Table table) {
    return scorer.score(table);
  }

  public FittedModel with(ModelDescription other) {
    return new FittedModel(scorer, other, ownPds);
  }
}
