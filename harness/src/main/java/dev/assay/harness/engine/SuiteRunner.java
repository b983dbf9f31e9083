package dev.assay.harness.engine;

import dev.assay.datasets.Progress;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Population;
import dev.assay.datasets.population.Sample;
import dev.assay.foundation.BackgroundTask;
import dev.assay.harness.gate.Gate;
import dev.assay.harness.gate.GateContext;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Verdict;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.RunData;
import dev.assay.harness.run.ScoredModel;
import dev.assay.models.fit.FitAttempt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes one run from data to verdict. */
public final class SuiteRunner<P extends Population, M extends ScoredModel, R extends Run<P, M>> {
  private final RunPlan<P, M, R> plan;
  private final GateContext circumstances;
  private final Progress progress;
  private final Recorder out = new Recorder();

  public SuiteRunner(RunPlan<P, M, R> plan, GateContext circumstances, Progress progress) {
    this.plan = plan;
    this.circumstances = circumstances;
    this.progress = progress;
  }

  /** Fits, measures and judges on rows that are all here. */
  public Results run(P population) {
    RunData<P> data = RunData.of(population);
    try (AnalysisScheduler<P, R> analyses = new AnalysisScheduler<>(plan.analyses(), population)) {
      analyses.startOnData(data);
      BackgroundTask<String> checksum = BackgroundTask.start(() -> PopulationChecksum.of(data));
      return measure(
          RunBuilder.local(plan.models(), population, progress), analyses, checksum::get);
    }
  }

  /** Measures and judges a run that is built already. */
  public Results measure(R run) {
    try (AnalysisScheduler<P, R> analyses =
        new AnalysisScheduler<>(plan.analyses(), run.portfolio())) {
      return measure(run, analyses, () -> PopulationChecksum.of(run));
    }
  }

  private Results measure(R run, AnalysisScheduler<P, R> analyses, Supplier<String> population) {
    OverlapFindings.record(run, out);
    analyses.measure(run, out);
    progress.step("Judging");
    Outline outline = outline(run);
    Provenance provenance = provenance(run, population.get());
    List<Check> checks =
        plan.gate().judge(run, outline, provenance, comparable(outline, provenance), out);
    return new Results(outline, provenance, out.evidence(), checks, Gate.verdict(checks, outline));
  }

  /** The circumstances, without the figures of a baseline that have been corrected since. */
  private GateContext comparable(Outline outline, Provenance provenance) {
    Results baseline = circumstances.baseline();
    if (baseline == null) {
      return circumstances;
    }
    Results today = new Results(outline, provenance, out.evidence(), List.of(), Verdict.NONE);
    return new GateContext(
        circumstances.clock(),
        plan.comparable().apply(baseline, today),
        circumstances.otherDataAccepted());
  }

  private Outline outline(R run) {
    Map<String, Outline.Model> models = new LinkedHashMap<>();
    for (M model : run.models()) {

      models.put(model.name(), new Outline.Model(model.name(), model.type(), model.grades(), null));
    }
    for (FitAttempt.Failed model : run.failures()) {
      models.put(
          model.name(), new Outline.Model(model.name(), model.type(), List.of(), model.reason()));
    }
    return new Outline(
        plan.name(),
        plan.texts(),
        plan.models().champion(),
        plan.models().names().stream().map(models::get).toList(),
        run.samples().stream().map(Sample::name).toList(),
        run.portfolio().periods().map(Periods::labels).orElse(List.of()));
  }

  private Provenance provenance(R run, String population) {
    P portfolio = run.portfolio();
    List<InputFile> data = new ArrayList<>(portfolio.inputs());
    data.addAll(out.inputs());
    Map<String, Long> seeds = new TreeMap<>(portfolio.seeds());
    seeds.putAll(plan.models().seeds());
    seeds.putAll(out.seeds());
    return new Provenance(
        plan.version(),
        plan.file(),
        data,
        Stream.concat(plan.models().inputs().stream(), plan.jars().stream()).toList(),
        seeds,
        portfolio.waterfall(),
        population);
  }
}
