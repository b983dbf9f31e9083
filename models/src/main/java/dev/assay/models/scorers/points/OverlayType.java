package dev.assay.models.scorers.points;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.scorers.DerivedScorer;

/** The scorer type {@code overlay}. */
public final class OverlayType implements ScorerType {
  @Override
  public String name() {
    return "overlay";
  }

  @Override
  public Scorer configure(Setting model) {
    model.allow(ModelKeys.OVERLAY);
    String base = model.get("base").text();
    Overlay overlay = Overlay.read(model);
    return new DerivedScorer(
        base,
        overlay.needs(),
        /* hasScale= */ true,
        (system, development) -> {
          overlay.check(system.rate(development.table().select(new int[0])).gradeNames());
          return overlay.on(system);
        });
  }
}
