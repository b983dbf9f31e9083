package dev.assay.models.scorers.points;

import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import dev.assay.models.Training;
import dev.assay.models.fit.DistributableScorer;
import dev.assay.models.fitted.PortableModel;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.scale.ScaleRule;
import dev.assay.models.scorers.PrefittedScorer;
import java.util.List;

/** The scorer type {@code scorecard}. */
public final class ScorecardType implements ScorerType {
  @Override
  public String name() {
    return "scorecard";
  }

  @Override
  public Scorer configure(Setting model) {
    return new ScorecardScorer(model.allow(ModelKeys.SCORECARD));
  }

  private static final class ScorecardScorer extends PrefittedScorer
      implements DistributableScorer {
    private final Setting setting;

    ScorecardScorer(Setting setting) {
      super(new Scorecard(setting).model(), List.of());
      this.setting = setting;
    }

    @Override
    public PortableModel<FittedScorer> fitToParts(
        Parts<Training> development, Parts<Table> everywhere, ScaleRule scale) {
      Setting sent = setting;
      return () -> new Scorecard(sent).model();
    }
  }
}
