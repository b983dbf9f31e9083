package dev.assay.models.scorers.trees;

import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scorer;
import dev.assay.models.fit.BuiltInScorer;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.fit.SuiteScorerType;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.InputList;
import dev.assay.models.inputs.InputPreparation;
import dev.assay.models.keys.RegressionKeys;
import dev.assay.models.scorers.OptionalLibrary;
import java.util.List;
import java.util.Map;

/** The scorer types {@code boosting} and {@code forest}. */
public abstract class TreeType implements SuiteScorerType {
  private static final OptionalLibrary SMILE =
      new OptionalLibrary(
          "com.github.haifengl:smile-core:2.6.0", "smile.classification.GradientTreeBoost");

  private final boolean boosted;

  private TreeType(boolean boosted) {
    this.boosted = boosted;
  }

  @Override
  public String name() {
    return boosted ? "boosting" : "forest";
  }

  @Override
  public Scorer configure(Setting model, Setting statements) {
    model.allow(boosted ? RegressionKeys.BOOSTING : RegressionKeys.FOREST);
    SMILE.require(model);
    InputList inputs = InputList.read(model, statements);
    InputPreparation preparation = InputPreparation.read(model);
    TreeSettings settings = TreeSettings.read(model, boosted);
    return new BuiltInScorer() {
      @Override
      public List<Need> needs() {
        return inputs.needs();
      }

      @Override
      public Map<String, Long> seeds() {
        return Map.of("seed", settings.seed());
      }

      @Override
      public FittedScorer fitTo(DevelopmentSample development) {
        return TreeEnsemble.fit(
            DesignMatrix.prepare(inputs.sources(), preparation, development), settings);
      }
    };
  }

  /** Gradient-boosted trees. */
  public static final class Boosting extends TreeType {
    public Boosting() {
      super(true);
    }
  }

  /** A random forest. */
  public static final class Forest extends TreeType {
    public Forest() {
      super(false);
    }
  }
}
