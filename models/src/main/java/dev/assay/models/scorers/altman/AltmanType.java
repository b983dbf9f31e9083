package dev.assay.models.scorers.altman;

import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scorer;
import dev.assay.models.fit.BuiltInScorer;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.fit.SuiteScorerType;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.InputPreparation;
import dev.assay.models.inputs.InputSource;
import dev.assay.models.inputs.StatementColumns;
import dev.assay.models.keys.ModelKeys;
import java.util.ArrayList;
import java.util.List;

/** The scorer types {@code altman-z}, {@code altman-z-prime} and {@code altman-z-double-prime}. */
public abstract class AltmanType implements SuiteScorerType {
  private final AltmanVariant variant;

  private AltmanType(AltmanVariant variant) {
    this.variant = variant;
  }

  @Override
  public String name() {
    return variant.type;
  }

  @Override
  public Scorer configure(Setting model, Setting statements) {
    Setting ratios =
        model.allow(ModelKeys.altman(ModelKeys.ALTMAN_RATIOS)).get("ratios").allow(variant.keys());
    StatementColumns items = new StatementColumns(statements);
    List<InputSource> sources = new ArrayList<>();
    for (String key : variant.keys()) {
      Setting ratio = ratios.get(key);
      sources.add(
          ratio.isPresent() || !items.isPresent()
              ? InputSource.ExpressionSource.of(ratio.expression(), Need.Use.NUMBERS)
              : items.source(variant.catalogueNames().get(sources.size()), ratios));
    }
    InputPreparation preparation = InputPreparation.read(model);
    return new BuiltInScorer() {
      @Override
      public List<Need> needs() {
        return sources.stream().flatMap(source -> source.needs().stream()).toList();
      }

      @Override
      public FittedScorer fitTo(DevelopmentSample development) {
        return AltmanScore.fit(
            variant, DesignMatrix.prepare(sources, preparation, development), development);
      }
    };
  }

  /** For listed manufacturers, with the market value of equity. */
  public static final class Z extends AltmanType {
    public Z() {
      super(AltmanVariant.Z);
    }
  }

  /** For private firms, with the book value of equity. */
  public static final class ZPrime extends AltmanType {
    public ZPrime() {
      super(AltmanVariant.Z_PRIME);
    }
  }

  /** For firms outside manufacturing, without sales. */
  public static final class ZDoublePrime extends AltmanType {
    public ZDoublePrime() {
      super(AltmanVariant.Z_DOUBLE_PRIME);
    }
  }
}
