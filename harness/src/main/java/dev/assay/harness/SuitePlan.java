package dev.assay.harness;

import dev.assay.datasets.Need;
import dev.assay.datasets.Progress;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.PopulationSource;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.DefaultDefinition;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import dev.assay.harness.corrections.Corrections;
import dev.assay.harness.engine.RunPlan;
import dev.assay.harness.engine.SuiteRunner;
import dev.assay.harness.gate.Gate;
import dev.assay.harness.gate.GateContext;
import dev.assay.harness.keys.SuiteKeys;
import dev.assay.harness.keys.TestKeys;
import dev.assay.harness.pd.fit.PdModels;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.RunData;
import dev.assay.models.fit.Candidates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A suite file with every part of it checked. */
record SuitePlan(
    String name,
    InputFile file,
    List<InputFile> jars,
    Map<String, String> texts,
    PopulationSource<Portfolio> source,
    Candidates candidates,
    String champion,
    List<PdAnalysis> analyses,
    Gate gate) {
  private static final int FORMAT = 1;
  private static final String IN_DEFAULT = "in-default";

  static SuitePlan read(Setting suite, InputFile file, Plugins plugins) {
    checkFormat(suite.get("format"));
    suite.allow(SuiteKeys.SUITE);
    suite.get("tests").allow(TestKeys.TESTS);
    // Mistakes in the data's keys are reported before those in the models, which add to them.
    PortfolioSource.read(suite.get("data"), suite.get("samples"));
    Candidates candidates = Candidates.read(suite, plugins.loader(), plugins.scorers());
    List<String> models = candidates.names();
    String champion = suite.optional("champion", name -> name.oneOf(models)).orElse(models.get(0));
    List<PdAnalysis> analyses =
        Subjects.ALL.stream().map(subject -> subject.configure(suite)).toList();
    return new SuitePlan(
        suite.optional("name", Setting::text).orElse(file.name()),
        file,
        plugins.jars(),
        texts(suite),
        PortfolioSource.read(suite.get("data"), suite.get("samples"), defaults(suite, candidates)),
        candidates,
        champion,
        analyses,
        Gate.read(suite));
  }

  static DefaultDefinition defaults(Setting suite, Candidates candidates) {
    return new DefaultDefinition(
        suite.get("capital").optional(IN_DEFAULT, Setting::expression).orElse(null),
        candidates.suppliedPds(),
        suite.get("tests").optional("technical-default", Setting::expression).orElse(null));
  }

  PdModels models() {
    return new PdModels(candidates, champion);
  }

  /** A runner for one run on this data. */
  SuiteRunner<Portfolio, RatedModel, PdRun> runner(
      RunData<Portfolio> data, GateContext circumstances, Progress progress) {
    List<PdAnalysis> due =
        analyses.stream()
            .map(analysis -> CapitalOnFullRatings.ifNeeded(analysis, data, models()))
            .toList();
    return new SuiteRunner<>(
        new RunPlan<>(
            name,
            file,
            jars,
            texts,
            Release.version(),
            models(),
            due,
            gate,
            (baseline, today) ->
                Corrections.isEarlier(baseline)
                    ? Corrections.comparable(baseline, today)
                    : baseline),
        circumstances,
        progress);
  }

  List<Need> needs() {
    List<Need> needs = new ArrayList<>(candidates.needs());
    analyses.forEach(analysis -> needs.addAll(analysis.needs()));
    return needs;
  }

  private static void checkFormat(Setting format) {
    if (!format.isPresent()) {
      throw format.error("this is missing. Start the suite with \"format: " + FORMAT + "\".");
    }
    if (format.integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.error(
          "format "
              + format.text()
              + " is newer than this release reads ("
              + FORMAT
              + "). Upgrade Assay.");
    }
  }

  private static Map<String, String> texts(Setting suite) {
    Map<String, String> texts = new LinkedHashMap<>();
    suite.optional("description", Setting::text).ifPresent(text -> texts.put("description", text));
    suite
        .get("report")
        .allow(SuiteKeys.REPORT)
        .entries()
        .forEach((key, value) -> texts.put(key, value.text()));
    return texts;
  }
}
