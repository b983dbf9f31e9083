package dev.assay.models.scorers.regression;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.Scorer;
import dev.assay.models.fit.SuiteScorerType;
import dev.assay.models.likelihood.LinkFunction;
import org.jspecify.annotations.Nullable;

/** The scorer types {@code logit}, {@code probit} and {@code discriminant}. */
public abstract class RegressionType implements SuiteScorerType {
  private final @Nullable LinkFunction link;

  private RegressionType(@Nullable LinkFunction link) {
    this.link = link;
  }

  @Override
  public String name() {
    return link == null ? "discriminant" : link.word();
  }

  @Override
  public Scorer configure(Setting model, Setting statements) {
    return new Regression(model, statements, link);
  }

  /** Logistic regression. */
  public static final class Logit extends RegressionType {
    public Logit() {
      super(LinkFunction.LOGIT);
    }
  }

  /** Probit regression. */
  public static final class Probit extends RegressionType {
    public Probit() {
      super(LinkFunction.PROBIT);
    }
  }

  /** Linear discriminant analysis. */
  public static final class Discriminant extends RegressionType {
    public Discriminant() {
      super(null);
    }
  }
}
