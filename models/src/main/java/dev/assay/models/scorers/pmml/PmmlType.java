package dev.assay.models.scorers.pmml;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import dev.assay.models.fit.ModelFile;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.scorers.OptionalLibrary;
import dev.assay.models.scorers.PrefittedScorer;
import java.util.List;

/** The scorer type {@code pmml}. */
public final class PmmlType implements ScorerType {
  private static final OptionalLibrary PMML4S =
      new OptionalLibrary("org.pmml4s:pmml4s_2.13:0.9.15", "org.pmml4s.model.Model");

  @Override
  public String name() {
    return "pmml";
  }

  @Override
  public Scorer configure(Setting model) {
    model.allow(ModelKeys.PMML);
    PMML4S.require(model);
    ModelFile file = new ModelFile(model.get("file"));
    PmmlText xml = PmmlText.of(file.bytes(), model.get("file"));
    return new PrefittedScorer(new PmmlModel(xml, model).model(), List.of(file.input()));
  }
}
