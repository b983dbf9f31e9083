package dev.assay.harness.gate;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.gate.wording.GateWarnings;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Verdict;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A suite's rules and waivers. */
public final class Gate {

  private final List<ConditionalRule> clauses;
  private final Waivers waivers;
  private final boolean correlated;
  private final Setting suite;

  private Gate(Setting suite) {
    this.suite = suite;
    clauses = RuleReader.of(suite.get("gate"));
    waivers = new Waivers(suite.get("waivers"));
    correlated = suite.get("tests").get("correlation").isPresent();
    for (Setting item : suite.get("gate").items()) {
      if (item.isMapping()
          && item.get("policy").isPresent()
          && item.get("segment").isPresent()
          && suite.get("data").get("segments").items().isEmpty()) {
        throw item.get("segment")
            .error("the suite has no segments. Name their columns in data.segments.");
      }
    }
  }

  public static Gate read(Setting suite) {
    return new Gate(suite);
  }

  /** Refuses a rule or waiver of the suite's own that names a model or sample that it lacks. */
  public void checkNames(List<String> models) {
    List<String> samples = new ArrayList<>(suite.get("samples").entries().keySet());
    samples.add(0, samples.isEmpty() ? Sample.ALL : Sample.IN_SAMPLE);
    samples.addAll(suite.get("compare").entries().keySet());
    samples.addAll(List.of(RuleSelectors.HELD_OUT, RuleSelectors.EACH));
    List<String> names = new ArrayList<>(models);
    names.addAll(List.of(RuleSelectors.CHALLENGERS, RuleSelectors.EACH));
    for (String key : List.of("gate", "waivers")) {
      for (Setting item : suite.get(key).items()) {
        if (item.isMapping()) {
          item.optional("model", name -> name.oneOf(names));
          item.optional("against", name -> name.oneOf(names));
          item.optional("sample", name -> name.oneOf(samples));
        }
      }
    }
  }

  /** Refuses a rule of the suite's own on one of these metrics. */
  public void refuseRulesOn(List<Metric> metrics, String why) {
    for (Setting item : suite.get("gate").items()) {
      if (item.isMapping()
          && item.optional("metric", Setting::text)
              .flatMap(Catalogue::find)
              .filter(metrics::contains)
              .isPresent()) {
        throw item.get("metric").error(why);
      }
    }
  }

  /**
   * Checks what the recorder holds, and adds to it what the screen finds, and any finding on the
   * baseline or the waivers.
   */
  public List<Check> judge(
      Run<?, ?> run, Outline outline, Provenance provenance, GateContext given, Recorder out) {
    Baseline baseline = new Baseline(given, outline, provenance);
    RuleEvaluator examiner = new RuleEvaluator(run, outline, baseline, correlated, out);
    List<Check> checks =
        standing(clauses.stream().flatMap(clause -> examiner.checks(clause).stream()).toList());
    new ScreenFindings(examiner, outline, out).report(checks);
    baseline.report(clauses.stream().anyMatch(clause -> clause.rule().change() != null), out);
    List<Check> judged = waivers.apply(checks, outline, LocalDate.now(given.clock()), out);
    warnOfDoubts(judged, examiner, out);
    warnOfShortPeriod(judged, run, out);
    warnOfBlankLimits(out);
    return judged;
  }

  /** With dates for periods, the last period is one day's loans and not the latest year's. */
  private static void warnOfShortPeriod(List<Check> checks, Run<?, ?> run, Recorder out) {
    Periods periods = run.portfolio().periods().orElse(null);
    Address at =
        checks.stream()
            .filter(check -> RuleSelectors.LAST.equals(check.rule().where().get(Coordinate.PERIOD)))
            .map(Check::address)
            .findFirst()
            .orElse(Address.NONE);
    int last =
        periods == null || !at.has(Coordinate.PERIOD)
            ? -1
            : periods.labels().indexOf(at.get(Coordinate.PERIOD));
    if (periods != null
        && last > 0
        && periods.overlap(last - 1, last)
        && run.poolings().stream()
            .anyMatch(
                pooling ->
                    pooling.holds(last) && pooling.holds(last - 1) && pooling.pools(last - 1))) {
      out.warning(
          "short-last-period",
          Address.NONE,
          GateWarnings.shortLastPeriod(periods.labels().get(last)));
    }
  }

  private void warnOfBlankLimits(Recorder out) {
    suite.get("gate").items().stream()
        .filter(Setting::isMapping)
        .flatMap(rule -> rule.entries().entrySet().stream())
        .filter(entry -> entry.getKey().matches("(amber|red)-.*") && !entry.getValue().isPresent())
        .forEach(
            blank ->
                out.warning(
                    "blank-limit",
                    Address.NONE,
                    blank.getValue().place()
                        + ": this limit has no value, so it is not applied. Give one, or remove the key."));
  }

  private static void warnOfDoubts(List<Check> checks, RuleEvaluator examiner, Recorder out) {
    List<Check> red = checks.stream().filter(check -> check.status() == Status.RED).toList();
    long doubted = red.stream().filter(check -> examiner.doubt(check).isPresent()).count();
    if (doubted > 0) {
      out.warning(
          Judgements.UNCONFIRMED, Address.NONE, GateWarnings.unconfirmed(doubted, red.size()));
    }
  }

  public static Verdict verdict(List<Check> checks, Outline outline) {
    Set<Status> statuses = EnumSet.noneOf(Status.class);
    checks.forEach(check -> statuses.add(check.status()));
    if (statuses.contains(Status.RED)
        || outline.models().stream().anyMatch(m -> m.failure() != null)) {
      return Verdict.RED;
    }
    if (statuses.contains(Status.UNKNOWN)) {
      return Verdict.UNKNOWN;
    }
    if (statuses.contains(Status.AMBER) || statuses.contains(Status.WAIVED)) {
      return Verdict.AMBER;
    }
    return statuses.isEmpty() ? Verdict.NONE : Verdict.GREEN;
  }

  private record Judged(String metric, Address address, Rule.@Nullable Change change) {
    static Judged ofSample(Check check) {
      return new Judged(
          check.metric(), ScreenFindings.sampleOf(check.address()), check.rule().change());
    }

    static Judged by(Check check) {
      return new Judged(check.metric(), check.address(), check.rule().change());
    }
  }

  /** A policy's check gives way to the suite's, or to a later policy's, on the same measure. */
  private static List<Check> standing(List<Check> checks) {
    Set<Judged> taken = new HashSet<>();
    checks.stream().filter(Gate::isOwn).map(Judged::by).forEach(taken::add);
    Set<Judged> screened =
        checks.stream()
            .filter(check -> isOwn(check) && ConditionalRule.judgesLooks(check.rule()))
            .map(Judged::ofSample)
            .collect(Collectors.toSet());
    List<Check> standing = new ArrayList<>();
    for (int i = checks.size() - 1; i >= 0; i--) {
      Check check = checks.get(i);
      if (isOwn(check)
          || (!screened.contains(Judged.ofSample(check)) && taken.add(Judged.by(check)))) {
        standing.add(check);
      }
    }
    Collections.reverse(standing);
    return standing;
  }

  private static boolean isOwn(Check check) {
    return check.rule().origin().equals(Rule.SUITE);
  }
}
