package dev.assay.harness.run;

import dev.assay.datasets.Progress;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.models.fit.Candidates;
import dev.assay.models.fit.FitAttempt;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The data and the fitted models of one run.
 *
 * @param fitter absent from a part, which fits nothing
 * @param models those that could be fitted, in the suite's order
 * @param failures those that could not; each analysis leaves its headline measures undefined
 * @param poolings one for each sample
 * @param distributed if the rows lie in parts, a run of each. This run then has no rows of its own:
 *     only the names of periods, segments, samples and grades, and the merged tallies
 */
public record Run(
    Portfolio portfolio,
    @Nullable Candidates fitter,
    String championName,
    List<RatedModel> models,
    List<FitAttempt.Failed> failures,
    List<CohortPooling> poolings,
    Progress progress,
    @Nullable Parts<Run> distributed) {
  /** The reason that a failed model's measures are undefined. */
  public static String reason(FitAttempt.Failed failure) {
    return "the model could not be fitted. " + failure.reason();
  }

  /**
   * The rows, which is the only way to reach them wherever they lie. Each part holds whole obligors
   * and all the names of the whole, and any of its samples may be empty.
   */
  public Parts<Run> parts() {
    return distributed == null ? Parts.of(List.of(this)) : distributed;
  }

  public Candidates candidates() {
    return Objects.requireNonNull(fitter, "a part has no candidates");
  }

  public Run withModels(List<RatedModel> others) {
    return new Run(
        portfolio, fitter, championName, others, failures, poolings, progress, distributed);
  }

  public boolean isDistributed() {
    return distributed != null;
  }

  public List<Sample> samples() {
    return portfolio.samples();
  }

  /** The sample that models are fitted on: {@code in-sample} or {@code all}. */
  public Sample development() {
    return samples().get(0);
  }

  /** The other samples. */
  public List<Sample> heldOut() {
    return samples().subList(1, samples().size());
  }

  /** The champion, unless it could not be fitted. */
  public Optional<RatedModel> champion() {
    return models.stream().filter(model -> model.name().equals(championName)).findFirst();
  }

  /** The rows behind the sample's pooled figures. */
  public CohortPooling pooling(Sample sample) {
    return poolings.get(samples().indexOf(sample));
  }
}
