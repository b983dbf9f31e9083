package dev.assay.models.fitted;

import dev.assay.datasets.Need;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.PdHorizon;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.prediction.ArrayRatings;
import dev.assay.models.prediction.Ratings;
import dev.assay.models.prediction.ZoneLimits;
import dev.assay.models.scale.RatingScale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A fitted scorer with its rating scale. */
public final class RatingSystem implements FittedScorer {
  /** The format of saved models that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  /** An input by name. */
  public record Input(String name, Need need) {}

  private final Function<Table, Ratings> rater;
  private final ModelDescription description;
  private final @Nullable FittedModel unscaled;
  private final Function<UnaryOperator<ModelJson>, Optional<String>> file;
  private final @Nullable PortableModel<RatingSystem> portable;

  /** A system that gives its own grades. */
  public RatingSystem(Function<Table, Ratings> rater, ModelDescription description) {
    this(rater, description, null, head -> Optional.empty(), null);
  }

  private RatingSystem(
      Function<Table, Ratings> rater,
      ModelDescription description,
      @Nullable FittedModel unscaled,
      Function<UnaryOperator<ModelJson>, Optional<String>> file,
      @Nullable PortableModel<RatingSystem> portable) {
    this.portable = portable;
    this.rater = rater;
    this.description = description;
    this.unscaled = unscaled;
    this.file = file;
  }

  /** A scorer whose PDs, or failing those its scores, are cut at the scale's bounds. */
  public static RatingSystem of(FittedModel model, RatingScale scale) {
    Function<Table, Ratings> rater =
        table -> {
          Scores scores = model.score(table);
          int[] grades = scale.grades(scores.pds().orElse(scores.risks()));
          return new ArrayRatings(scores, grades, scale, model.ownPds(), null);
        };
    ModelDescription description =
        model
            .description()
            .withJsonInside(
                json -> ModelJson.kind("scaled").with("scorer", json).with("grades", scale.json()));
    return new RatingSystem(rater, description, model, head -> Optional.empty(), null);
  }

  public RatingSystem with(ModelDescription other) {
    return new RatingSystem(rater, other, unscaled, file, portable);
  }

  /** The same under its name, to be saved in terms of the columns behind this table's. */
  public RatingSystem named(String name, String type, Table table) {
    ModelJson head = ModelJson.EMPTY.with("format", FORMAT).with("name", name).with("type", type);
    return new RatingSystem(
        rater,
        description,
        unscaled,
        more ->
            Optional.ofNullable(description.json())
                .map(json -> more.apply(head).with("system", json).text(table::resolved)),
        portable);
  }

  public Ratings rate(Table table) {
    return rater.apply(table);
  }

  @Override
  public Scores score(Table table) {
    Ratings ratings = rate(table);
    if (!ratings.hasPds()) {
      return Scores.ofRisks(ratings.risks());
    }
    double[] pds = new double[table.rows()];
    Arrays.setAll(pds, ratings::pd);
    return Scores.of(ratings.risks(), pds);
  }

  public ModelDescription description() {
    return description;
  }

  /** The scorer without the scale, unless the system gives its own grades. */
  public Optional<FittedModel> unscaled() {
    return Optional.ofNullable(unscaled);
  }

  /** The inputs whose raw distributions are tested for drift, by their {@code variable} names. */
  public List<Input> inputs() {
    return description.inputs();
  }

  /** All that {@link #rate} reads. */
  public List<Need> needs() {
    return description.needs();
  }

  /** Whether its PDs were estimated on this run's development sample. */
  public boolean fittedHere() {
    return description.fittedHere();
  }

  /** The estimated coefficients by their {@code variable} names, in order; maybe none. */
  public Map<String, Double> coefficients() {
    return description.coefficients();
  }

  public Optional<ZoneLimits> zones() {
    return Optional.ofNullable(description.zones());
  }

  /** Counts the conditions that it warns of, such as unknown levels, in rows that it rates. */
  public InputWarningCounts countInputWarnings(Table table, Outcomes outcomes) {
    return new InputWarningCounts(
        description.inputWarnings().stream()
            .map(inputWarning -> inputWarning.counter().apply(table, outcomes))
            .toList());
  }

  /** Reports the diagnostics of the fit, and the input warnings counted in all the rows rated. */
  public void describe(InputWarningCounts seen, Diagnostics out) {
    description.diagnostics().report(out);
    for (int i = 0; i < seen.counts().size(); i++) {
      description.inputWarnings().get(i).reporter().accept(seen.counts().get(i), out);
    }
  }

  /** What gives the same ratings on another machine. Only a system fitted to parts has it. */
  public PortableModel<RatingSystem> portable() {
    return Objects.requireNonNull(portable, "the system was not fitted to parts");
  }

  public RatingSystem withPortable(PortableModel<RatingSystem> handle) {
    return new RatingSystem(rater, description, unscaled, file, handle);
  }

  /** The readable JSON that {@code saved} and {@code assay score} load, if it can be saved. */
  public Optional<String> json() {
    return file.apply(head -> head);
  }

  /** The same, stating the time that its PDs cover. */
  public Optional<String> json(PdHorizon horizon) {
    return file.apply(head -> head.with("horizon", horizon.text()));
  }
}
