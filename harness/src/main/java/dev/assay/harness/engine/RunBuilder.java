package dev.assay.harness.engine;

import dev.assay.datasets.Progress;
import dev.assay.datasets.population.DistributedPopulation;
import dev.assay.datasets.population.Population;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.RunPart;
import dev.assay.harness.run.ScoredModel;
import dev.assay.harness.tally.CohortPooling;
import java.util.List;
import java.util.stream.IntStream;

/** Fits a target's models and has them predict for every row, giving a run to be measured. */
public final class RunBuilder {
  private RunBuilder() {}

  public static <P extends Population, M extends ScoredModel, R extends Run<P, M>> R local(
      TargetModels<P, M, R> models, P population, Progress progress) {
    FittedModels<P, M> fitted = models.fit(population, progress);
    Parts<P> all = Parts.of(List.of(population));
    List<CohortPooling.Choice> choices = choices(population, all);
    RunPart<P, M> rows = here(fitted, models.champion(), population, choices, progress);
    return models.complete(Run.local(rows, fitted.failures(), progress), all);
  }

  public static <P extends Population, M extends ScoredModel, R extends Run<P, M>> R distributed(
      TargetModels<P, M, R> models, DistributedPopulation<P> rows, Progress progress) {
    return models.complete(
        inParts(models.fit(rows, progress), models.champion(), rows, progress), rows.parts());
  }

  /** The predictions of models that are fitted already, for rows in parts. */
  public static <P extends Population, M extends ScoredModel> Run<P, M> inParts(
      FittedModels<P, M> fitted,
      String champion,
      DistributedPopulation<P> rows,
      Progress progress) {
    List<CohortPooling.Choice> choices = choices(rows.outline(), rows.parts());
    List<Parts.Job<P, M>> portable =
        fitted.predictors().stream().map(FittedModels.Predictor::portable).toList();
    Parts<RunPart<P, M>> parts =
        rows.parts()
            .map(
                part ->
                    new RunPart<>(
                        part,
                        champion,
                        portable.stream().map(model -> model.run(part)).toList(),
                        poolings(part, choices)));
    return Run.distributed(
        here(fitted, champion, rows.outline(), choices, progress),
        parts,
        fitted.failures(),
        progress);
  }

  private static <P extends Population, M extends ScoredModel> RunPart<P, M> here(
      FittedModels<P, M> fitted,
      String champion,
      P population,
      List<CohortPooling.Choice> choices,
      Progress progress) {
    progress.step("Scoring");
    List<M> models = fitted.predictors().stream().map(model -> model.predict(population)).toList();
    return new RunPart<>(population, champion, models, poolings(population, choices));
  }

  private static <P extends Population> List<CohortPooling.Choice> choices(
      P outline, Parts<P> parts) {
    return IntStream.range(0, outline.samples().size())
        .mapToObj(
            sample ->
                CohortPooling.choose(outline, parts, part -> part.samples().get(sample).rows()))
        .toList();
  }

  private static List<CohortPooling> poolings(
      Population population, List<CohortPooling.Choice> choices) {
    return IntStream.range(0, choices.size())
        .mapToObj(
            sample ->
                CohortPooling.of(population, population.samples().get(sample), choices.get(sample)))
        .toList();
  }
}
