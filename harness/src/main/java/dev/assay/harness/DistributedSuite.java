package dev.assay.harness;

import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.DistributedPopulation;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.PopulationSource;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Internal;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.engine.RunBuilder;
import dev.assay.harness.gate.GateContext;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.quality.DataQualityAnalysis;
import dev.assay.harness.results.Results;
import java.util.List;
import java.util.Optional;

/**
 * A suite that asks for nothing that needs all rows in one place, ready to run on rows in parts.
 */
@Internal
public final class DistributedSuite {
  private final SuitePlan plan;
  private final GateContext circumstances;

  DistributedSuite(SuitePlan plan, GateContext circumstances) {
    this.plan = plan;
    this.circumstances = circumstances;
    plan.source().requireDistributable();
    plan.candidates().requireDistributable();
    plan.analyses().forEach(PdAnalysis::requireDistributable);
    if (!plan.source().settings().get("id").isPresent()) {
      plan.gate()
          .refuseRulesOn(
              DataQualityAnalysis.LOCAL_ONLY,
              "on a cluster this is measured only with data.id. Set that, or remove the rule.");
    }
  }

  /** The suite's {@code data.file}, which may be absent. */
  public Setting file() {
    return plan.source().settings().get("file");
  }

  /** Those of a source's columns that the run reads. */
  public List<String> columns(List<String> available) {
    return plan.source().columnsNeeded(available, plan.needs());
  }

  /** The column whose equal values must lie in one part, if the suite has obligors. */
  public Optional<String> idColumn(List<String> available) {
    return plan.source().idColumn(available);
  }

  /** Runs on tables that all have the same columns, any of which may have no rows. */
  public Results run(Parts<Table> tables, InputFile input, Progress progress) {
    PopulationSource<Portfolio> source = plan.source();
    DistributedPopulation<Portfolio> rows = source.load(tables, plan.needs(), input, progress);
    PdRun run = RunBuilder.distributed(plan.models(), rows, progress);
    // The run holds all that these do, and a cluster would count the memory twice.
    tables.release();
    rows.parts().release();
    return plan.runner(run, circumstances, progress).measure(run);
  }
}
