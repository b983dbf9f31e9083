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

/** The development rows as one model meets them, with its scale and the models before it. */
public final class DevelopmentSample implements Training {
  /** The last thing that a model prepared, kept in case the next one wants the same. */
  static final class Shelf {
    private String key = "";
    private @Nullable Object prepared;
  }

  private final Table table;
  private final Outcomes outcomes;
  private final ScaleRule scale;
  private final List<FitAttempt> earlier;
  private final Progress progress;
  private final Shelf shelf;
  private final @Nullable SourceTable whole;
  private final IdentityHashMap<FittedScorer, Supplier<Scores>> shortcuts = new IdentityHashMap<>();

  DevelopmentSample(
      Table table,
      Outcomes outcomes,
      ScaleRule scale,
      List<FitAttempt> earlier,
      Progress progress,
      Shelf shelf,
      @Nullable SourceTable whole) {
    this.whole = whole;
    this.table = table;
    this.outcomes = outcomes;
    this.scale = scale;
    this.earlier = earlier;
    this.progress = progress;
    this.shelf = shelf;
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

  /** Hears of steps within the fitting of this model. */
  public Progress progress() {
    return progress;
  }

  /** Some of the rows, such as those of one segment. */
  public DevelopmentSample select(int[] rows) {
    return new DevelopmentSample(
        table.select(rows), outcomes.select(rows), scale, earlier, progress, new Shelf(), null);
  }

  /** Offers a way to score these rows that need not read them again. */
  public void shortcut(FittedModel model, Supplier<Scores> scores) {
    shortcuts.put(model.scorer(), scores);
  }

  Scores scoresOf(FittedModel model) {
    return shortcuts.getOrDefault(model.scorer(), () -> model.score(table)).get();
  }

  /**
   * A model to be put on a scale, and what the scale is cut from. An equation takes each row by
   * itself, so it scores a table that is about to be rated just once.
   */
  Unscaled unscaled(FittedModel model) {
    if (whole == null || !shortcuts.containsKey(model.scorer())) {
      return new Unscaled(model, scoresOf(model));
    }
    FittedModel scored = whole.scoredBy(model);
    return new Unscaled(scored, whole.development(scored));
  }

  record Unscaled(FittedModel model, Scores scores) {}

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
  public <T> T shared(String key, Class<T> type, Supplier<T> work) {
    synchronized (shelf) {
      Object kept = shelf.prepared;
      if (key.equals(shelf.key) && type.isInstance(kept)) {
        return type.cast(kept);
      }
      shelf.prepared = null;
      T made = work.get();
      shelf.key = key;
      shelf.prepared = made;
      return made;
    }
  }
}
