package dev.assay.harness.gate;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_AUC_SUPPORT;

import dev.assay.harness.gate.wording.ScreenWording;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Turns the failures that no check of the gate reports into findings, whatever the gate. */
record ScreenFindings(RuleEvaluator examiner, Outline outline, Recorder out) {

  /** A kind of failure at one place. */
  private record Kind(String finding, Address address) {}

  /** Screens the champion, and each other model that the gate judges. */
  void report(List<Check> gate) {
    List<ConditionalRule> clauses = RuleReader.findings();
    Map<String, String> findingOf = new HashMap<>();
    clauses.forEach(clause -> findingOf.put(clause.rule().metric(), clause.finding()));
    Set<Kind> told = new HashSet<>();
    for (Check check : gate) {
      String finding = findingOf.get(check.metric());
      if (finding != null && check.status() != Status.GREEN && check.rule().change() == null) {
        told.add(new Kind(finding, check.address()));
      }
    }
    Map<Kind, List<Check>> found = new LinkedHashMap<>();
    for (String model : judged(gate)) {
      for (ConditionalRule clause : clauses) {
        String finding = Objects.requireNonNull(clause.finding());
        for (Check check : examiner.bareChecks(clause.within(Address.model(model)))) {
          if (check.status() == Status.AMBER && told.add(new Kind(finding, check.address()))) {
            found
                .computeIfAbsent(
                    new Kind(finding, sampleOf(check.address())), kind -> new ArrayList<>())
                .add(check);
          }
        }
      }
    }
    Rule support =
        clauses.stream()
            .map(ConditionalRule::rule)
            .filter(rule -> rule.metric().equals(SCREEN_AUC_SUPPORT.name()))
            .findFirst()
            .orElseThrow();
    for (Check passed : gate) {
      Kind kind =
          new Kind(
              Objects.requireNonNull(findingOf.get(SCREEN_AUC_SUPPORT.name())), passed.address());
      unsupported(passed, support)
          .filter(check -> told.add(kind))
          .ifPresent(
              check ->
                  found
                      .computeIfAbsent(
                          new Kind(kind.finding, sampleOf(kind.address)), key -> new ArrayList<>())
                      .add(check));
    }
    found.forEach(this::report);
  }

  /**
   * The screen counts a sample's defaults, but a rule may pass the AUC of one period or segment.
   */
  private Optional<Check> unsupported(Check passed, Rule support) {
    if (passed.status() != Status.GREEN
        || !Set.of(AUC.name(), AUC_GRADES.name()).contains(passed.metric())) {
      return Optional.empty();
    }
    Address at = passed.address();
    return out.find(DEFAULTS, at)
        .flatMap(
            defaults ->
                out.find(OBSERVATIONS, at)
                    .map(all -> defaults.flatMap(d -> all.map(n -> Math.min(d, n - d)))))
        .map(
            rarer ->
                new LimitJudge(support).level(new Measure(SCREEN_AUC_SUPPORT.name(), at, rarer)))
        .filter(check -> check.status() == Status.AMBER);
  }

  private List<String> judged(List<Check> gate) {
    return outline.models().stream()
        .map(Outline.Model::name)
        .filter(
            name ->
                name.equals(outline.champion())
                    || gate.stream()
                        .anyMatch(check -> name.equals(check.address().get(Coordinate.MODEL))))
        .toList();
  }

  static Address sampleOf(Address at) {
    return Address.NONE
        .with(Coordinate.MODEL, at.get(Coordinate.MODEL))
        .with(Coordinate.SAMPLE, at.get(Coordinate.SAMPLE));
  }

  /** The figures behind a binomial test, which its own check leaves to the first page. */
  private Optional<String> counts(Check check) {
    return out.find(MEAN_PD, check.address())
        .filter(pd -> check.metric().contains("binomial"))
        .map(
            pd ->
                ScreenWording.counts(
                    pd.number(), out.find(DEFAULT_RATE, check.address()).orElseThrow().number()));
  }

  private void report(Kind kind, List<Check> failures) {
    Check first = failures.get(0);
    List<String> facts = new ArrayList<>(examiner.facts(first));
    counts(first).ifPresent(facts::add);
    out.warning(
        Judgements.SCREENED + kind.finding,
        first.address(),
        ScreenWording.finding(failures, facts));
  }
}
