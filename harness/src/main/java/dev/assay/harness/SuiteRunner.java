package dev.assay.harness;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Progress;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.PopulationSource;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.BackgroundTask;
import dev.assay.harness.corrections.Corrections;
import dev.assay.harness.gate.Gate;
import dev.assay.harness.gate.GateContext;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Verdict;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.RatedModel;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.models.fit.FitAttempt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes one run from data to verdict. */
final class SuiteRunner {
  private final SuitePlan plan;
  private final PopulationSource<Portfolio> source;
  private final GateContext circumstances;
  private final Progress progress;
  private final Recorder out = new Recorder();

  SuiteRunner(
      SuitePlan plan,
      PopulationSource<Portfolio> source,
      GateContext circumstances,
      Progress progress) {
    this.circumstances = circumstances;
    this.plan = plan;
    this.source = source;
    this.progress = progress;
  }

  Results run() {
    Portfolio portfolio = source.load(plan.needs(), progress);
    Run unrated =
        new Run(portfolio, null, plan.champion(), List.of(), List.of(), List.of(), progress, null);
    List<Analysis> apart = onFullRatings(unrated);
    try (AnalysisScheduler analyses = allBut(apart, portfolio)) {
      analyses.startOnData(unrated);
      BackgroundTask<String> population =
          BackgroundTask.start(() -> PopulationChecksum.of(unrated));
      return measure(RunBuilder.local(plan, portfolio, progress), analyses, apart, population::get);
    }
  }

  Results measure(Run run) {
    List<Analysis> apart = onFullRatings(run);
    try (AnalysisScheduler analyses = allBut(apart, run.portfolio())) {
      return measure(run, analyses, apart, () -> PopulationChecksum.of(run));
    }
  }

  /**
   * Capital, if it may take as performing some rows that the tests take as in default. It then
   * needs the ratings of those rows too.
   */
  private List<Analysis> onFullRatings(Run run) {
    Optional<String> flag = run.portfolio().inDefault().flag().map(Expression::text);
    return plan.capital().stream()
        .filter(capital -> flag.isEmpty() || !flag.equals(plan.capitalFlag()))
        .filter(
            capital ->
                run.parts()
                    .sum(part -> !part.portfolio().inDefault().isEmpty(), Boolean::logicalOr))
        .toList();
  }

  private AnalysisScheduler allBut(List<Analysis> apart, Portfolio portfolio) {
    return new AnalysisScheduler(
        plan.analyses().stream().filter(analysis -> !apart.contains(analysis)).toList(), portfolio);
  }

  private Results measure(
      Run run, AnalysisScheduler analyses, List<Analysis> apart, Supplier<String> population) {
    OverlapFindings.record(run, out);
    analyses.measure(run, out);
    apart.forEach(analysis -> analysis.measure(RunBuilder.ratedInFull(plan, run), out));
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
    if (baseline == null || !Corrections.isEarlier(baseline)) {
      return circumstances;
    }
    Results today = new Results(outline, provenance, out.evidence(), List.of(), Verdict.NONE);
    return new GateContext(
        circumstances.clock(),
        Corrections.comparable(baseline, today),
        circumstances.otherDataAccepted());
  }

  private Outline outline(Run run) {
    Map<String, Outline.Model> models = new LinkedHashMap<>();
    for (RatedModel model : run.models()) {
      List<String> grades = model.ratings().gradeNames();
      models.put(model.name(), new Outline.Model(model.name(), model.type(), grades, null));
    }
    for (FitAttempt.Failed model : run.failures()) {
      models.put(
          model.name(), new Outline.Model(model.name(), model.type(), List.of(), model.reason()));
    }
    return new Outline(
        plan.name(),
        plan.texts(),
        plan.champion(),
        plan.candidates().names().stream().map(models::get).toList(),
        run.samples().stream().map(Sample::name).toList(),
        run.portfolio().periods().map(Periods::labels).orElse(List.of()));
  }

  private Provenance provenance(Run run, String population) {
    Portfolio portfolio = run.portfolio();
    List<InputFile> data = new ArrayList<>(portfolio.inputs());
    data.addAll(out.inputs());
    Map<String, Long> seeds = new TreeMap<>(portfolio.seeds());
    seeds.putAll(plan.candidates().seeds());
    seeds.putAll(out.seeds());
    return new Provenance(
        Release.version(),
        plan.file(),
        data,
        Stream.concat(plan.candidates().inputs().stream(), plan.jars().stream()).toList(),
        seeds,
        portfolio.waterfall(),
        population);
  }
}
