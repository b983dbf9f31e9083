package dev.assay.models.fit;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import java.nio.file.Path;

/** A scorer type that also reads the suite's {@code statements}. */
public interface SuiteScorerType extends ScorerType {
  Scorer configure(Setting model, Setting statements);

  @Override
  default Scorer configure(Setting model) {
    return configure(model, Setting.parse("", "the suite", Path.of("")));
  }
}
