package dev.assay.models.scorers.outside;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import dev.assay.models.fit.ModelFile;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.scorers.PrefittedScorer;
import java.util.List;

/** The scorer type {@code pmml}. */
public final class PmmlType implements ScorerType {
  @Override
  public String name() {
    return "pmml";
  }

  @Override
  public Scorer configure(Setting model) {
    model.allow(ModelKeys.PMML);
    OptionalLibrary.PMML4S.require(model);
    ModelFile file = new ModelFile(model.get("file"));
    PmmlText xml = PmmlText.of(file.bytes(), model.get("file"));
    return new PrefittedScorer(new PmmlModel(xml, model).model(), List.of(file.input()));
  }
}
