package dev.assay.models.fit;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.models.FitException;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;
import dev.assay.models.Training;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.scale.ScaleRule;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows that one model is fitted to, with its scale and the suite's earlier models. */
public final class DevelopmentSample implements Training {
  /** The last thing that a model prepared, kept in case the next one wants the same. */
  static final class DesignCache {
    private String key = "";
    private @Nullable Object prepared;
  }

  private final Table table;
  private final Outcomes outcomes;
  private final ScaleRule scale;
  private final List<FitAttempt> earlier;
  private final Progress progress;
  private final DesignCache cache;
  private final @Nullable SourceTable whole;
  private final IdentityHashMap<FittedScorer, Supplier<Scores>> offeredScores =
      new IdentityHashMap<>();

  DevelopmentSample(
      Table table,
      Outcomes outcomes,
      ScaleRule scale,
      List<FitAttempt> earlier,
      Progress progress,
      DesignCache cache,
      @Nullable SourceTable whole) {
    this.whole = whole;
    this.table = table;
    this.outcomes = outcomes;
    this.scale = scale;
    this.earlier = earlier;
    this.progress = progress;
    this.cache = cache;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public Outcomes outcomes() {
    return outcomes;
  }

  public ScaleRule scale() {
    return scale;
  }

  /** Receives the steps within the fitting of this model. */
  public Progress progress() {
    return progress;
  }

  /** Some of the rows, such as those of one segment. */
  public DevelopmentSample select(int[] rows) {
    return new DevelopmentSample(
        table.select(rows),
        outcomes.select(rows),
        scale,
        earlier,
        progress,
        new DesignCache(),
        null);
  }

  /** Offers a way to score these rows that need not read them again. */
  public void offerScores(FittedModel model, Supplier<Scores> scores) {
    offeredScores.put(model.scorer(), scores);
  }

  Scores scoresOf(FittedModel model) {
    return offeredScores.getOrDefault(model.scorer(), () -> model.score(table)).get();
  }

  /**
   * A model to be put on a scale, and what the scale is cut from. An equation takes each row by
   * itself, so it scores a table that is about to be rated just once.
   */
  ScoredModel unscaled(FittedModel model) {
    if (whole == null || !offeredScores.containsKey(model.scorer())) {
      return new ScoredModel(model, scoresOf(model));
    }
    FittedModel scored = whole.scoredBy(model);
    return new ScoredModel(scored, whole.development(scored));
  }

  record ScoredModel(FittedModel model, Scores scores) {}

  /** An earlier model of the suite, fitted to the same rows. */
  public RatingSystem base(String name) {
    for (FitAttempt attempt : earlier) {
      if (attempt.name().equals(name) && attempt instanceof FitAttempt.Fitted fitted) {
        return fitted.system();
      }
    }
    throw new FitException("Its base, " + name + ", could not be fitted. Mend that model first.");
  }

  /**
   * What the work gives, or gave last time if the key is the same. Only one result is kept, so that
   * memory does not grow with the number of models.
   */
  public <T> T cached(String key, Class<T> type, Supplier<T> work) {
    synchronized (cache) {
      Object kept = cache.prepared;
      if (key.equals(cache.key) && type.isInstance(kept)) {
        return type.cast(kept);
      }
      cache.prepared = null;
      T made = work.get();
      cache.key = key;
      cache.prepared = made;
      return made;
    }
  }
}
