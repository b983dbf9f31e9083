package dev.assay.models.scorers.rescale;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.scorers.DerivedScorer;
import java.util.List;

/** The scorer type {@code rescale}: another model's scores and PDs, on a scale of its own. */
public final class RescaleType implements ScorerType {
  @Override
  public String name() {
    return "rescale";
  }

  @Override
  public Scorer configure(Setting model) {
    String base = model.allow(ModelKeys.RESCALE).get("base").text();
    return new DerivedScorer(
        base,
        List.of(),
        /* hasScale= */ false,
        (system, development) -> {
          FittedModel scorer =
              system
                  .unscaled()
                  .orElseThrow(
                      () ->
                          model
                              .get("base")
                              .error(
                                  base
                                      + " gives its own grades, so it has no score to cut anew. Name another model."));
          return scorer.with(scorer.description().withoutDiagnostics());
        });
  }
}
