package dev.assay.harness.engine;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.population.Population;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.population.Waterfall;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.ScoredModel;
import dev.assay.harness.tally.CohortPooling;
import java.util.Arrays;

/** Says what was done about horizons that overlap. */
final class OverlapFindings {
  private OverlapFindings() {}

  static void record(Run<?, ?> run, Recorder out) {
    if (run.models().isEmpty() || !run.portfolio().hasOutcomes()) {
      return;
    }
    run.poolings().stream()
        .filter(pooling -> pooling.cohortsLeftOut() > 0)
        .forEach(pooling -> warnOfCohorts(run, pooling, out));
    run.portfolio()
        .waterfall()
        .headcount(Waterfall.OVERLAP)
        .ifPresent(
            lost ->
                out.note(
                    "overlapping-rows",
                    Address.NONE,
                    "An observation that starts within the horizon of the same obligor's earlier"
                        + " one is in no sample, so that no default counts twice. That leaves out "
                        + Plurals.of(lost.observations(), "observation")
                        + ", with "
                        + Plurals.of(lost.defaults(), "default")
                        + "."));
    if (run.poolings().stream().anyMatch(CohortPooling::isUnchecked)) {
      out.warning(
          "overlap-unchecked",
          Address.NONE,
          "The dates are not regular snapshots, so each observation is taken to be another"
              + " obligor's, and all are pooled. If an obligor can appear twice within one horizon,"
              + " set data.id, or its default may count twice.");
    }
  }

  private static <P extends Population, M extends ScoredModel> void warnOfCohorts(
      Run<P, M> run, CohortPooling pooling, Recorder out) {
    int index = run.poolings().indexOf(pooling);
    double pooled =
        run.parts()
            .sum(
                part -> observations(part.portfolio(), part.poolings().get(index).rows()),
                Double::sum);
    double all = run.sum(part -> observations(part, part.samples().get(index).rows()), Double::sum);
    String sample = pooling.sample().name();
    boolean fitted =
        pooling.sample().equals(run.development())
            && run.models().stream().anyMatch(ScoredModel::fittedHere);
    out.warning(
        "overlapping-cohorts",
        Address.NONE.sample(sample),
        "The "
            + (sample.equals(Sample.ALL) ? "" : sample + " ")
            + "cohorts overlap, so one default may count in several."
            + " Pooled figures and the verdict rest on "
            + pooling.cohorts()
            + " of "
            + (pooling.cohorts() + pooling.cohortsLeftOut())
            + " cohorts, counting back from the latest: "
            + Unit.COUNT.format(pooled)
            + " of "
            + Unit.COUNT.format(all)
            + " observations. The rest are measured by period only."
            + (fitted
                ? " Models are fitted on all of them, so their coefficients look surer than they are."
                : "")
            + (run.portfolio().obligors().isPresent()
                ? ""
                : " If the periods hold different obligors, set data.id, or make the period a year."));
  }

  private static double observations(Population population, int[] rows) {
    return Arrays.stream(rows).mapToDouble(population::count).sum();
  }
}
