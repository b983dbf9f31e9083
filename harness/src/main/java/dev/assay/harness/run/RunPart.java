package dev.assay.harness.run;

import dev.assay.datasets.population.Population;
import dev.assay.datasets.population.Sample;
import dev.assay.harness.tally.CohortPooling;
import java.util.List;
import java.util.Optional;

/** Some of a run's rows, or all of them, with what each model predicts for them. */
public class RunPart<P extends Population, M extends ScoredModel> implements RunData.DataPart<P> {
  private final P portfolio;
  private final String championName;
  private final List<M> models;
  private final List<CohortPooling> poolings;

  public RunPart(P portfolio, String championName, List<M> models, List<CohortPooling> poolings) {
    this.portfolio = portfolio;
    this.championName = championName;
    this.models = List.copyOf(models);
    this.poolings = List.copyOf(poolings);
  }

  @Override
  public P portfolio() {
    return portfolio;
  }

  public String championName() {
    return championName;
  }

  /** Those that could be fitted, in the suite's order. */
  public List<M> models() {
    return models;
  }

  /** One for each sample. */
  public List<CohortPooling> poolings() {
    return poolings;
  }

  public RunPart<P, M> withModels(List<M> others) {
    return new RunPart<>(portfolio, championName, others, poolings);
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
  public Optional<M> champion() {
    return models.stream().filter(model -> model.name().equals(championName)).findFirst();
  }

  /** The rows behind the sample's pooled figures. */
  public CohortPooling pooling(Sample sample) {
    return poolings.get(samples().indexOf(sample));
  }
}
