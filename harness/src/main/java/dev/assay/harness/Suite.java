package dev.assay.harness;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Need;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.PopulationSource;
import dev.assay.datasets.population.Waterfall;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Internal;
import dev.assay.foundation.Sha256;
import dev.assay.harness.corrections.Corrections;
import dev.assay.harness.corrections.Repeat;
import dev.assay.harness.corrections.Replay;
import dev.assay.harness.gate.GateContext;
import dev.assay.harness.gate.StoredCircumstances;
import dev.assay.harness.results.Results;
import dev.assay.harness.run.RunData;
import dev.assay.models.Scorer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Data, samples, models and rules, checked and ready to run. Immutable: each {@code with} method
 * returns a copy. A mistake in the suite or its data is an {@link InputException}.
 */
public final class Suite {
  private final Setting text;
  private final SuitePlan plan;

  /** Puts in whatever stands in for {@code data.file}. */
  private final UnaryOperator<PopulationSource<Portfolio>> rows;

  private final GateContext circumstances;

  private Suite(
      Setting text,
      SuitePlan plan,
      UnaryOperator<PopulationSource<Portfolio>> rows,
      GateContext circumstances) {
    this.text = text;
    this.plan = plan;
    this.rows = rows;
    this.circumstances = circumstances;
  }

  /** Reads a YAML or JSON suite. */
  public static Suite load(Path file) {
    return load(file, Map.of());
  }

  /**
   * Reads a suite whose models may give, as their {@code type}, the name of one of these scorers.
   */
  public static Suite load(Path file, Map<String, Scorer> scorers) {
    return load(file, Plugins.of(scorers));
  }

  private static Suite load(Path file, Plugins plugins) {
    Setting suite = Setting.read(file);
    try {
      return of(suite, new InputFile(String.valueOf(file.getFileName()), Sha256.of(file)), plugins);
    } catch (IOException e) {
      throw new InputException(file + ": the file cannot be read (" + e.getMessage() + ").", e);
    }
  }

  /** Reads a suite that may use the scorer types in these jars, or folders of jars. */
  @Internal
  public static Suite loadWithPlugins(Path file, List<Path> jars) {
    return load(file, Plugins.from(jars));
  }

  /** Reads a suite from YAML text. Its paths are relative to the folder. */
  public static Suite parse(String yaml, Path folder) {
    return parse(yaml, folder, Map.of());
  }

  static Suite parse(String yaml, Path folder, Map<String, Scorer> scorers) {
    InputFile file = new InputFile("suite.yaml", Sha256.ofText(yaml));
    return of(Setting.parse(yaml, file.name(), folder), file, Plugins.of(scorers));
  }

  /** Starts a suite on rows held in memory. */
  public static SuiteBuilder builder(String name, Table table) {
    return new SuiteBuilder(name, table);
  }

  private static Suite of(Setting text, InputFile file, Plugins plugins) {
    return new Suite(
        text,
        SuitePlan.read(text, file, plugins),
        source -> source,
        new GateContext(Clock.systemUTC(), null, false));
  }

  /** The same suite with this file in place of {@code data.file}. */
  public Suite withData(Path file) {
    return new Suite(text, plan, source -> source.withFile(file), circumstances);
  }

  /** The same suite with these rows in place of {@code data.file}. */
  public Suite withData(Table table) {
    return new Suite(text, plan, source -> source.withTable(table), circumstances);
  }

  /** The same suite with earlier results, made on the same data, for its rules on change. */
  public Suite withBaseline(Results baseline) {
    return new Suite(text, plan, rows, new GateContext(circumstances.clock(), baseline, false));
  }

  /** As {@link #withBaseline}, accepting that the baseline may have been made on other data. */
  public Suite withBaselineOfOtherData(Results baseline) {
    return new Suite(text, plan, rows, new GateContext(circumstances.clock(), baseline, true));
  }

  /** The same suite with its waivers judged on this day, in place of today's date in UTC. */
  public Suite withToday(LocalDate today) {
    Clock clock = Clock.fixed(today.atStartOfDay(ZoneOffset.UTC).toInstant(), ZoneOffset.UTC);
    return new Suite(
        text,
        plan,
        rows,
        new GateContext(clock, circumstances.baseline(), circumstances.otherDataAccepted()));
  }

  /**
   * Refuses a rule that names a model or sample that the suite lacks, which a run calls unknown.
   */
  @Internal
  public void checkRules() {
    plan.gate().checkNames(plan.candidates().names());
  }

  /** Loads the data as a run would, and says what became of its rows. */
  @Internal
  public Waterfall checkData(Progress progress) {
    Portfolio portfolio = rows.apply(plan.source()).load(plan.needs(), progress);
    Table table = portfolio.table();
    for (Need need : plan.needs()) {
      switch (need.use()) {
        case NUMBERS -> table.numbers(need.expression());
        case LABELS -> table.labels(need.expression());
        case FLAGS -> table.flags(need.expression());
        case COLUMN -> table.column(need.expression());
      }
    }
    return portfolio.waterfall();
  }

  /** The suite for rows in parts, unless it asks for something that needs them in one place. */
  @Internal
  public DistributedSuite distributed() {
    return new DistributedSuite(plan, circumstances);
  }

  /** Loads the data, fits the models, measures them and judges the measures. */
  public Results run() {
    return run(Progress.SILENT);
  }

  /** As {@link #run()}, telling the listener of each step. */
  public Results run(Progress progress) {
    Portfolio portfolio = rows.apply(plan.source()).load(plan.needs(), progress);
    return plan.runner(RunData.of(portfolio), circumstances, progress).run(portfolio);
  }

  /**
   * Runs again as the release that made these results did, on their day and with their baseline.
   *
   * @hidden the javadoc tool of JDK 17 fails on a record that it does not document
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know that standard tag.
  public Repeat repeat(Results stored, Progress progress) {
    GateContext then = StoredCircumstances.of(stored);
    if (!Corrections.isEarlier(stored)) {
      return Repeat.of(new Suite(text, plan, rows, then).run(progress));
    }
    return Replay.of(
        stored,
        text,
        SuitePlan.defaults(text, plan.candidates()),
        new ReplayEngine(plan, text.get("samples"), rows, then, progress));
  }
}
