package dev.assay.models.scorers;

import dev.assay.datasets.Need;
import dev.assay.models.FittedScorer;
import dev.assay.models.fit.BuiltInScorer;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.fitted.RatingSystem;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A scorer that is made from an earlier model of the suite, and learns nothing from outcomes. */
public final class DerivedScorer implements BuiltInScorer {
  private final String base;
  private final List<Need> needs;
  private final boolean hasScale;
  private final BiFunction<RatingSystem, DevelopmentSample, FittedScorer> maker;

  /** The needs are its own, beside those of the base. */
  public DerivedScorer(
      String base,
      List<Need> needs,
      boolean hasScale,
      BiFunction<RatingSystem, DevelopmentSample, FittedScorer> maker) {
    this.base = base;
    this.needs = needs;
    this.hasScale = hasScale;
    this.maker = maker;
  }

  @Override
  public List<Need> needs() {
    return needs;
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  public Optional<String> base() {
    return Optional.of(base);
  }

  @Override
  public boolean hasScale() {
    return hasScale;
  }

  @Override
  public FittedScorer fitTo(DevelopmentSample development) {
    return maker.apply(development.base(base), development);
  }
}
