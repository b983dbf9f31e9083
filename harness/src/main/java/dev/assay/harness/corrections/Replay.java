package dev.assay.harness.corrections;

import dev.assay.datasets.InputException;
import dev.assay.datasets.population.FormerRules;
import dev.assay.datasets.population.Waterfall;
import dev.assay.datasets.settings.Resources;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.DefaultDefinition;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.corrections.Correction.Cost;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Evidence;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.MeasureIndex;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a suite as an earlier release did, by undoing the corrections since then one by one. */
public final class Replay {
  /** The stages of a local run. */
  public interface Engine {
    Portfolio load(Setting data, DefaultDefinition defaults, FormerRules former);

    /** Fits and rates. If there are changes, it applies them and rates afresh on whole scales. */
    PdRun rate(Portfolio portfolio, List<UnaryOperator<PdRun>> changes);

    Results measure(PdRun run);

    /** The results with the checks and the verdict that their measures earn. */
    Results judge(PdRun run, Results results);
  }

  private record State(PdRun run, Results results) {}

  final Results stored;
  final Setting suite;

  // What the next run is made from.
  Setting data;
  DefaultDefinition defaults;
  FormerRules former = FormerRules.NONE;
  final List<UnaryOperator<PdRun>> reratings = new ArrayList<>();

  private final Engine engine;
  private final List<Correction> restated = new ArrayList<>();
  private State state;

  private Replay(Results stored, Setting suite, DefaultDefinition defaults, Engine engine) {
    this.stored = stored;
    this.suite = suite;
    this.data = suite.get("data");
    this.defaults = defaults;
    this.engine = engine;
    state = rerun();
  }

  /** Repeats the run behind the results of an earlier release. */
  public static Repeat of(
      Results stored, Setting suite, DefaultDefinition defaults, Engine engine) {
    return new Replay(stored, suite, defaults, engine).undoAll();
  }

  private Repeat undoAll() {
    Results today = results();
    String list = "dev/assay/releases/" + stored.provenance().version() + ".txt";
    Set<String> names = Resources.text(list).orElseThrow().lines().collect(Collectors.toSet());
    Scope known = (metric, address) -> names.contains(metric);
    List<Correction> pending = new ArrayList<>(Corrections.since(stored));
    List<Repeat.Step> steps = new ArrayList<>();
    Map<String, Scope> unconfirmable = new LinkedHashMap<>();
    // Undoing one may bring out the sign of another, so each search starts from the top.
    for (Optional<Correction> next = due(pending); next.isPresent(); next = due(pending)) {
      Correction correction = next.get();
      pending.remove(correction);
      Results after = results();
      if (undo(correction)) {
        steps.add(0, new Repeat.Step(correction.name(), results(), after, known));
      } else {
        unconfirmable.merge(correction.name(), correction.reach().apply(stored, after), Scope::or);
      }
    }
    // The rules that policies have gained since then apply only where their metric is measured.
    replace(known.negate(), List.of());
    return new Repeat(engine.judge(run(), results()), today, steps, unconfirmable);
  }

  private Optional<Correction> due(List<Correction> pending) {
    return pending.stream().filter(row -> row.cost() != Cost.RUN || reaches(row)).findFirst();
  }

  private boolean reaches(Correction correction) {
    Scope scope = correction.reach().apply(stored, results());
    return results().measures().stream().anyMatch(m -> scope.has(m.metric(), m.address()))
        || results().outline().models().stream()
            .anyMatch(model -> scope.has("grades", Address.model(model.name())));
  }

  /** Says whether that could be done. */
  private boolean undo(Correction correction) {
    if (correction.cost() == Cost.EARLIER_RELEASE) {
      return false;
    }
    Setting dataBefore = data;
    FormerRules rulesBefore = former;
    correction.undo().accept(this);
    if (correction.cost() == Cost.MEASURES) {
      restated.add(correction);
      return true;
    }
    try {
      state = rerun();
    } catch (InputException refused) {
      // Today's reader refuses some rows that the earlier one passed over.
      data = dataBefore;
      former = rulesBefore;
      return false;
    }
    restated.forEach(earlier -> earlier.undo().accept(this));
    return true;
  }

  private State rerun() {
    PdRun run = engine.rate(engine.load(data, defaults, former), reratings);
    return new State(run, engine.measure(run));
  }

  PdRun run() {
    return state.run;
  }

  Results results() {
    return state.results;
  }

  /** Takes out the measures of a scope, and puts these in, in place of any at their addresses. */
  void replace(Scope removed, List<Measure> measures) {
    MeasureIndex given = new MeasureIndex(measures);
    Stream<Measure> others =
        results().measures().stream()
            .filter(m -> !removed.has(m.metric(), m.address()))
            .filter(m -> given.find(m.metric(), m.address()).isEmpty());
    restate(
        results().provenance(),
        Stream.concat(others, measures.stream()).toList(),
        results().evidence().curves());
  }

  void replace(Waterfall waterfall) {
    Provenance now = results().provenance();
    restate(
        new Provenance(
            now.version(),
            now.suite(),
            now.data(),
            now.models(),
            now.seeds(),
            waterfall,
            now.population()),
        results().measures(),
        results().evidence().curves());
  }

  void replaceCurves(List<Curve> curves) {
    restate(results().provenance(), results().measures(), curves);
  }

  private void restate(Provenance provenance, List<Measure> measures, List<Curve> curves) {
    Results now = results();
    Evidence evidence =
        new Evidence(measures, now.findings(), curves, now.evidence().listings(), List.of());
    state =
        new State(
            run(), new Results(now.outline(), provenance, evidence, now.checks(), now.verdict()));
  }
}
