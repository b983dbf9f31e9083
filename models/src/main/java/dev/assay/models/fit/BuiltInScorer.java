package dev.assay.models.fit;

import dev.assay.datasets.population.InputFile;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scorer;
import dev.assay.models.Training;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.fitted.SuppliedOutputs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A scorer that uses more of a run than its rows, or adds to its provenance. */
public interface BuiltInScorer extends Scorer {
  /** Gives a {@link FittedModel} to be put on a scale, or a {@link RatingSystem} that has one. */
  FittedScorer fitTo(DevelopmentSample development);

  @Override
  default FittedScorer fit(Training training) {
    if (training instanceof DevelopmentSample development) {
      return fitTo(development);
    }
    throw new IllegalArgumentException("a built-in scorer is fitted only by running a suite");
  }

  /** Files that it was loaded from. */
  default List<InputFile> files() {
    return List.of();
  }

  /** Its seeds, by their keys. */
  default Map<String, Long> seeds() {
    return Map.of();
  }

  /** The model that it is built on, which the suite must list before it. */
  default Optional<String> base() {
    return Optional.empty();
  }

  /** Whether its grades are settled, so that a {@code scale} of its own would mean nothing. */
  default boolean hasScale() {
    return false;
  }

  /**
   * The key of the one design that it fits, if it needs no other and no earlier model. Neighbours
   * with the same key are fitted side by side, which takes little more memory than fitting one.
   */
  default Optional<String> design() {
    return Optional.empty();
  }

  default SuppliedOutputs supplied() {
    return SuppliedOutputs.NOTHING;
  }

  /** The same, knowing that only obligors in default have these of its supplied grades. */
  default BuiltInScorer withDefaultGrades(Set<String> grades) {
    return this;
  }
}
