package dev.assay.harness;

import dev.assay.catalogue.Catalogue;
import dev.assay.datasets.Progress;
import dev.assay.datasets.population.FormerRules;
import dev.assay.datasets.population.PopulationSource;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.DefaultDefinition;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import dev.assay.harness.corrections.Replay;
import dev.assay.harness.engine.RunBuilder;
import dev.assay.harness.gate.Gate;
import dev.assay.harness.gate.GateContext;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Evidence;
import dev.assay.harness.results.Results;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Lends the stages of a run to a replay.
 *
 * @param rows puts in whatever stands in for {@code data.file}
 */
record ReplayEngine(
    SuitePlan plan,
    Setting samples,
    UnaryOperator<PopulationSource<Portfolio>> rows,
    GateContext circumstances,
    Progress progress)
    implements Replay.Engine {
  @Override
  public Portfolio load(Setting data, DefaultDefinition defaults, FormerRules former) {
    PopulationSource<Portfolio> source = rows.apply(PortfolioSource.read(data, samples, defaults));
    return source.load(plan.needs(), progress, former);
  }

  @Override
  public PdRun rate(Portfolio portfolio, List<UnaryOperator<PdRun>> changes) {
    PdRun run = RunBuilder.local(plan.models(), portfolio, progress);
    for (UnaryOperator<PdRun> change : changes) {
      run = change.apply(run);
    }
    return changes.isEmpty() ? run : plan.models().ratedInFull(run);
  }

  @Override
  public Results measure(PdRun run) {
    return plan.runner(run, circumstances, progress).measure(run);
  }

  @Override
  public Results judge(PdRun run, Results results) {
    Recorder out = new Recorder();
    results.measures().forEach(m -> out.put(Catalogue.metric(m.metric()), m.address(), m.value()));
    List<Check> checks =
        plan.gate().judge(run, results.outline(), results.provenance(), circumstances, out);
    Evidence evidence =
        new Evidence(
            results.measures(),
            out.evidence().findings(),
            results.evidence().curves(),
            List.of(),
            List.of());
    return new Results(
        results.outline(),
        results.provenance(),
        evidence,
        checks,
        Gate.verdict(checks, results.outline()));
  }
}
