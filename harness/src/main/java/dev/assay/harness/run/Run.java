package dev.assay.harness.run;

import dev.assay.datasets.Progress;
import dev.assay.datasets.population.Population;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.models.fit.FitAttempt;
import java.util.List;
import java.util.Optional;

/**
 * The data and the fitted models of one run. If the rows lie in parts, the run has no rows of its
 * own: only the names of periods, segments, samples and grades.
 */
public class Run<P extends Population, M extends ScoredModel> extends RunPart<P, M>
    implements RunData<P> {
  private final List<FitAttempt.Failed> failures;
  private final Progress progress;
  private final Optional<Parts<RunPart<P, M>>> distributed;

  private Run(
      RunPart<P, M> whole,
      List<FitAttempt.Failed> failures,
      Progress progress,
      Optional<Parts<RunPart<P, M>>> distributed) {
    super(whole.portfolio(), whole.championName(), whole.models(), whole.poolings());
    this.failures = List.copyOf(failures);
    this.progress = progress;
    this.distributed = distributed;
  }

  /** For a target that adds to its run. */
  protected Run(Run<P, M> run) {
    this(run, run.failures, run.progress, run.distributed);
  }

  public static <P extends Population, M extends ScoredModel> Run<P, M> local(
      RunPart<P, M> rows, List<FitAttempt.Failed> failures, Progress progress) {
    return new Run<>(rows, failures, progress, Optional.empty());
  }

  public static <P extends Population, M extends ScoredModel> Run<P, M> distributed(
      RunPart<P, M> outline,
      Parts<RunPart<P, M>> parts,
      List<FitAttempt.Failed> failures,
      Progress progress) {
    return new Run<>(outline, failures, progress, Optional.of(parts));
  }

  /** The reason that a failed model's measures are undefined. */
  public static String reason(FitAttempt.Failed failure) {
    return "the model could not be fitted. " + failure.reason();
  }

  /**
   * The rows, which is the only way to reach them wherever they lie. Each part holds whole obligors
   * and all the names of the whole, and any of its samples may be empty.
   */
  @Override
  public Parts<RunPart<P, M>> parts() {
    return distributed.orElseGet(() -> Parts.of(List.of(this)));
  }

  @Override
  public boolean isDistributed() {
    return distributed.isPresent();
  }

  /**
   * The models that could not be fitted. Each analysis leaves their headline measures undefined.
   */
  public List<FitAttempt.Failed> failures() {
    return failures;
  }

  public Progress progress() {
    return progress;
  }

  /** The same run with other models. Distributed parts keep theirs. */
  @Override
  public Run<P, M> withModels(List<M> others) {
    return new Run<>(super.withModels(others), failures, progress, distributed);
  }

  /** The same run with other cohorts pooled. Distributed parts keep theirs. */
  public Run<P, M> withPoolings(List<CohortPooling> others) {
    return new Run<>(
        new RunPart<>(portfolio(), championName(), models(), others),
        failures,
        progress,
        distributed);
  }

  /** The run with the models replaced, here and in every part. This run is of no further use. */
  public Run<P, M> mapModels(Parts.Job<List<M>, List<M>> change) {
    Optional<Parts<RunPart<P, M>>> changed =
        distributed.map(parts -> parts.map(part -> part.withModels(change.run(part.models()))));
    distributed.ifPresent(Parts::release);
    return new Run<>(super.withModels(change.run(models())), failures, progress, changed);
  }
}
