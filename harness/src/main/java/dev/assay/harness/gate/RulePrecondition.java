package dev.assay.harness.gate;

import dev.assay.datasets.population.Sample;
import dev.assay.harness.run.Run;
import java.util.EnumSet;
import java.util.Set;

/** Something that a run must offer, or must lack, for a policy's rule to apply. */
public enum RulePrecondition {
  /** The suite defines an outcome. */
  OUTCOMES,
  /** There is a held-out sample, and so an in-sample to compare it with. */
  HELD_OUT,
  /** The model gives PDs. One that could not be fitted is taken to. */
  PDS,
  /** The sample pools two periods or more. */
  SEVERAL_PERIODS,
  /** The data has obligors and periods. */
  PANEL,
  /** The suite sets {@code tests.correlation}. */
  CORRELATION,
  /** The run made the rule's measure, with or without a value. */
  MEASURED;

  /** What the run offers for one model on one sample, the last two constants aside. */
  static Set<RulePrecondition> offered(Run<?, ?> run, String model, String sample) {
    Set<RulePrecondition> offered = EnumSet.noneOf(RulePrecondition.class);
    if (run.portfolio().hasOutcomes()) {
      offered.add(OUTCOMES);
    }
    if (!run.heldOut().isEmpty()) {
      offered.add(HELD_OUT);
    }
    if (run.models().stream().noneMatch(m -> m.name().equals(model) && !m.givesEstimates())) {
      offered.add(PDS);
    }
    if (run.portfolio().obligors().isPresent() && run.portfolio().periods().isPresent()) {
      offered.add(PANEL);
    }
    for (Sample candidate : run.samples()) {
      if (candidate.name().equals(sample) && run.pooling(candidate).cohorts() > 1) {
        offered.add(SEVERAL_PERIODS);
      }
    }
    return offered;
  }
}
