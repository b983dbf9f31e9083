package dev.assay.harness.engine;

import dev.assay.datasets.Progress;
import dev.assay.datasets.population.DistributedPopulation;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Population;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.ScoredModel;
import java.util.List;
import java.util.Map;

/**
 * A suite's models of one target. It is all that the engine knows of fitting and predicting.
 *
 * @param <P> the population with the target's outcomes
 * @param <M> a model with its predictions
 * @param <R> what the target's analyses are given
 */
public interface TargetModels<P extends Population, M extends ScoredModel, R extends Run<P, M>> {
  /** In the suite's order. */
  List<String> names();

  String champion();

  /** Fits each on the development sample. */
  FittedModels<P, M> fit(P population, Progress progress);

  FittedModels<P, M> fit(DistributedPopulation<P> rows, Progress progress);

  /**
   * Adds what the target's analyses share, such as tallies.
   *
   * @param rows the populations of the run's parts
   */
  R complete(Run<P, M> run, Parts<P> rows);

  /** For the provenance, by the suite key that each belongs to. */
  default Map<String, Long> seeds() {
    return Map.of();
  }

  /** The files that models were read from, for the provenance. */
  default List<InputFile> inputs() {
    return List.of();
  }
}
