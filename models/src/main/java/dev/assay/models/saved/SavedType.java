package dev.assay.models.saved;

import dev.assay.datasets.Table;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import dev.assay.models.Training;
import dev.assay.models.fit.DistributableScorer;
import dev.assay.models.fit.ModelFile;
import dev.assay.models.fitted.PortableModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.scale.ScaleRule;
import dev.assay.models.scorers.PrefittedScorer;
import dev.assay.models.scorers.column.GivenGrades;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The scorer type {@code saved}. */
public final class SavedType implements ScorerType {
  @Override
  public String name() {
    return "saved";
  }

  @Override
  public Scorer configure(Setting model) {
    ModelFile file = new ModelFile(model.allow(ModelKeys.SAVED).get("file"));
    Setting saved =
        SavedModel.open(new String(file.bytes(), StandardCharsets.UTF_8), file.input().name());
    return new SavedScorer(saved, SavedModel.system(saved, grades -> grades), file.input());
  }

  private static final class SavedScorer extends PrefittedScorer implements DistributableScorer {
    private final Setting saved;

    SavedScorer(Setting saved, RatingSystem system, InputFile file) {
      super(system, system.needs(), List.of(file));
      this.saved = saved;
    }

    @Override
    public PortableModel<FittedScorer> fitToParts(
        Parts<Training> development, Parts<Table> everywhere, ScaleRule scale) {
      Setting sent = saved;
      GivenGrades withAllGrades =
          SavedModel.givenGrades(sent).map(grades -> grades.withAllGrades(everywhere)).orElse(null);
      return () -> SavedModel.system(sent, grades -> Objects.requireNonNull(withAllGrades));
    }
  }
}
