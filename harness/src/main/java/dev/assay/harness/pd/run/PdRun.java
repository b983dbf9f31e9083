package dev.assay.harness.pd.run;

import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.run.Run;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.models.fit.Candidates;
import java.util.List;

/** A run of PD models, which some analyses fit again on other rows. */
public final class PdRun extends Run<Portfolio, RatedModel> {
  private final Candidates candidates;

  public PdRun(Run<Portfolio, RatedModel> run, Candidates candidates) {
    super(run);
    this.candidates = candidates;
  }

  public Candidates candidates() {
    return candidates;
  }

  @Override
  public PdRun withModels(List<RatedModel> others) {
    return new PdRun(super.withModels(others), candidates);
  }

  @Override
  public PdRun withPoolings(List<CohortPooling> others) {
    return new PdRun(super.withPoolings(others), candidates);
  }
}
