package dev.assay.models.fit;

import dev.assay.datasets.Need;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.DefaultDefinition.SuppliedPd;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.BackgroundTask;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.Scorer;
import dev.assay.models.Training;
import dev.assay.models.ratios.RatioCatalogue;
import dev.assay.models.scale.ScaleRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A suite's models and scales, checked but not yet fitted. Immutable. */
public final class Candidates {

  private final List<Candidate> models;

  private Candidates(List<Candidate> models) {
    this.models = List.copyOf(models);
  }

  /** Checks the settings, finding scorer types through the class loader. */
  public static Candidates read(Setting suite, ClassLoader plugins) {
    return read(suite, plugins, Map.of());
  }

  /** As above, with further scorers by the {@code type} that stands for each. */
  public static Candidates read(Setting suite, ClassLoader plugins, Map<String, Scorer> extra) {
    ScorerTypes types = new ScorerTypes(plugins, extra);
    RatioCatalogue.check(suite.get("statements"));
    ScaleRule scale = new ScaleRule(suite.get("scale"));
    List<Candidate> models = new ArrayList<>();
    for (Setting model : suite.get("models").items()) {
      List<String> earlier = models.stream().map(Candidate::name).toList();
      models.add(Candidate.read(model, suite.get("statements"), types, scale, earlier));
    }
    if (models.isEmpty()) {
      throw suite
          .get("models")
          .error("there is no model. List one, such as {name: live, type: column, pd: pd}.");
    }
    return new Candidates(models);
  }

  /** The models' names in the suite's order. */
  public List<String> names() {
    return models.stream().map(Candidate::name).toList();
  }

  /** The model that this one is built on, if any. */
  public Optional<String> baseOf(String name) {
    return builtIn(models.get(names().indexOf(name))).flatMap(BuiltInScorer::base);
  }

  public List<Need> needs() {
    return models.stream().flatMap(model -> model.scorer().needs().stream()).toList();
  }

  /** Where the data can give a model a PD of exactly 1. */
  public List<SuppliedPd> suppliedPds() {
    return models.stream().flatMap(model -> model.suppliedPd().stream()).toList();
  }

  /** The supplied grades of a model, or of its base, that only rows in default have. */
  public Set<String> defaultGrades(String name, Parts<Portfolio> parts) {
    return baseOf(name)
        .map(base -> defaultGrades(base, parts))
        .orElseGet(
            () -> DefaultGrades.of(models.get(names().indexOf(name)).supplied().grades(), parts));
  }

  /** Files that the models were loaded from. */
  public List<InputFile> inputs() {
    return models.stream()
        .flatMap(model -> builtIn(model).stream())
        .flatMap(scorer -> scorer.files().stream())
        .distinct()
        .toList();
  }

  /** The seeds used, by the suite key that they belong to. */
  public Map<String, Long> seeds() {
    Map<String, Long> seeds = new LinkedHashMap<>();
    for (Candidate model : models) {
      builtIn(model)
          .map(BuiltInScorer::seeds)
          .orElse(Map.of())
          .forEach((key, seed) -> seeds.put("models." + model.name() + "." + key, seed));
    }
    return seeds;
  }

  private static Optional<BuiltInScorer> builtIn(Candidate model) {
    return model.scorer() instanceof BuiltInScorer scorer ? Optional.of(scorer) : Optional.empty();
  }

  /** Fits every model on these rows of the portfolio and on no others. One attempt per model. */
  public List<FitAttempt> fit(Portfolio portfolio, int[] rows, Progress progress) {
    return fit(portfolio, rows, progress, null);
  }

  /** As above on the first sample, for a caller that goes on to rate the performing rows. */
  public List<FitAttempt> fit(Portfolio portfolio, Progress progress) {
    int[] rows = portfolio.samples().get(0).rows();
    SourceTable whole =
        portfolio.inDefault().isEmpty() ? new SourceTable(portfolio.table(), rows) : null;
    return fit(portfolio, rows, progress, whole);
  }

  private List<FitAttempt> fit(
      Portfolio portfolio, int[] rows, Progress progress, @Nullable SourceTable whole) {
    if (!portfolio.hasOutcomes()) {
      models.forEach(Candidate::refuseIfItNeedsOutcomes);
    }
    Parts<Portfolio> all = Parts.of(List.of(portfolio));
    return new Candidates(models.stream().map(model -> model.withDefaultGradesOf(all)).toList())
        .fit(portfolio.table().select(rows), portfolio.outcomes().select(rows), progress, whole);
  }

  /** Refuses, by name, whatever cannot be fitted to rows that lie in parts. */
  public void requireDistributable() {
    models.forEach(PartsFit::require);
  }

  /**
   * Fits every model on the first sample of all parts together. Each system is {@link
   * RatingSystem#portable}.
   *
   * @param outline a portfolio with the parts' columns and no rows
   */
  public List<FitAttempt> fit(Parts<Portfolio> parts, Portfolio outline, Progress progress) {
    return fit(parts, outline, Portfolio::table, progress);
  }

  /** As above, where {@code rated} gives the rows of a part that will be rated. */
  public List<FitAttempt> fit(
      Parts<Portfolio> parts,
      Portfolio outline,
      Parts.Job<Portfolio, Table> rated,
      Progress progress) {
    requireDistributable();
    if (!outline.hasOutcomes()) {
      models.forEach(Candidate::refuseIfItNeedsOutcomes);
    }
    Parts<Training> development = PartsFit.development(parts);
    Parts<Table> everywhere = parts.map(rated);
    try {
      List<FitAttempt> attempts = new ArrayList<>();
      for (Candidate model : models) {
        progress.step("Fitting " + model.name());
        attempts.add(
            model.attempt(
                () ->
                    PartsFit.fit(
                        model.withDefaultGradesOf(parts), development, everywhere, outline.table()),
                outline.table()));
      }
      return attempts;
    } finally {
      development.release();
      everywhere.release();
    }
  }

  /** Fits every model on all rows of the table. */
  public List<FitAttempt> fit(Table table, Outcomes outcomes, Progress progress) {
    return fit(table, outcomes, progress, null);
  }

  private List<FitAttempt> fit(
      Table table, Outcomes outcomes, Progress progress, @Nullable SourceTable whole) {
    DevelopmentSample.DesignCache cache = new DevelopmentSample.DesignCache();
    List<FitAttempt> attempts = new ArrayList<>();
    while (attempts.size() < models.size()) {
      List<FitAttempt> earlier = List.copyOf(attempts);
      List<Candidate> group = sharingDesign(attempts.size());
      String fitting = "Fitting " + String.join(", ", group.stream().map(Candidate::name).toList());
      progress.step(fitting);
      Progress within = step -> progress.step(fitting + ": " + step);
      attempts.addAll(
          BackgroundTask.map(
              group,
              model ->
                  model.fit(
                      new DevelopmentSample(
                          table, outcomes, model.scale(), earlier, within, cache, whole))));
    }
    return attempts;
  }

  /** The model at this index, with those after it that share its design. */
  private List<Candidate> sharingDesign(int first) {
    Optional<String> design = design(first);
    int end = first + 1;
    while (design.isPresent() && end < models.size() && design(end).equals(design)) {
      end++;
    }
    return models.subList(first, end);
  }

  private Optional<String> design(int index) {
    return builtIn(models.get(index)).flatMap(BuiltInScorer::design);
  }
}
