package dev.assay.harness;

import dev.assay.datasets.Background;
import dev.assay.datasets.Progress;
import dev.assay.datasets.portfolio.InputFile;
import dev.assay.datasets.portfolio.Periods;
import dev.assay.datasets.portfolio.Portfolio;
import dev.assay.datasets.portfolio.PortfolioSource;
import dev.assay.datasets.portfolio.Sample;
import dev.assay.harness.catalogue.Unit;
import dev.assay.harness.gate.Circumstances;
import dev.assay.harness.gate.Gate;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Attachment;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.harness.run.RatedModel;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.tally.Cohort;
import dev.assay.harness.tally.Pooling;
import dev.assay.models.rating.Attempt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes one run from data to verdict. */
final class Runner {
  private final Plan plan;
  private final PortfolioSource source;
  private final Circumstances circumstances;
  private final Progress progress;
  private final Recorder out = new Recorder();

  Runner(Plan plan, PortfolioSource source, Circumstances circumstances, Progress progress) {
    this.circumstances = circumstances;
    this.plan = plan;
    this.source = source;
    this.progress = progress;
  }

  Results run() {
    Portfolio portfolio = source.load(plan.needs(), progress);
    try (Analyses analyses = new Analyses(plan.analyses(), portfolio)) {
      Run unrated =
          new Run(
              portfolio, null, plan.champion(), List.of(), List.of(), List.of(), progress, null);
      analyses.startOnData(unrated);
      Background<String> population = Background.start(() -> Fingerprints.of(unrated));
      return measure(Assembly.local(plan, portfolio, progress), analyses, population::get);
    }
  }

  Results measure(Run run) {
    try (Analyses analyses = new Analyses(plan.analyses(), run.portfolio())) {
      return measure(run, analyses, () -> Fingerprints.of(run));
    }
  }

  private Results measure(Run run, Analyses analyses, Supplier<String> population) {
    run.poolings().forEach(pooling -> warnOfOverlap(run, pooling));
    run.models().forEach(this::save);

    analyses.measure(run, out);
    progress.step("Judging");
    Outline outline = outline(run);
    Provenance provenance = provenance(run, population.get());
    List<Check> checks = plan.gate().judge(run, outline, provenance, circumstances, out);
    return new Results(outline, provenance, out.evidence(), checks, Gate.verdict(checks, outline));
  }

  private void warnOfOverlap(Run run, Pooling pooling) {
    if (pooling.cohortsLeftOut() == 0 || run.models().isEmpty() || !run.portfolio().hasOutcomes()) {
      return;
    }
    double pooled = 0;
    double all = 0;
    for (Cohort cohort : run.models().get(0).slice(pooling.sample()).cohorts()) {
      double obligors = cohort.grades().total().plus(cohort.grades().unscored()).observations();
      pooled += cohort.pooled() ? obligors : 0;
      all += obligors;
    }
    String sample = pooling.sample().name();
    boolean fitted =
        pooling.sample().equals(run.development())
            && run.models().stream().anyMatch(m -> m.system().fittedHere());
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

  private void save(RatedModel model) {
    model
        .system()
        .json()
        .ifPresent(
            json ->
                out.attach(
                    new Attachment("models", model.name() + ".json", file -> file.write(json))));
  }

  private Outline outline(Run run) {
    Map<String, Outline.Model> models = new LinkedHashMap<>();
    for (RatedModel model : run.models()) {
      List<String> grades = model.ratings().gradeNames();
      models.put(model.name(), new Outline.Model(model.name(), model.type(), grades, null));
    }
    for (Attempt.Failed model : run.failures()) {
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
