package dev.assay.harness.gate;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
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
  private static final int MOST_NAMED = 8;
  private static final String SUPPORT = "screen.auc.support";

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
            .filter(rule -> rule.metric().equals(SUPPORT))
            .findFirst()
            .orElseThrow();
    for (Check passed : gate) {
      Kind kind = new Kind(Objects.requireNonNull(findingOf.get(SUPPORT)), passed.address());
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
    if (passed.status() != Status.GREEN || !Set.of("auc", "auc.grades").contains(passed.metric())) {
      return Optional.empty();
    }
    Address at = passed.address();
    return out.find("defaults", at)
        .flatMap(
            defaults ->
                out.find("observations", at)
                    .map(all -> defaults.flatMap(d -> all.map(n -> Math.min(d, n - d)))))
        .map(rarer -> new LimitJudge(support).level(new Measure(SUPPORT, at, rarer)))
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

  private static String place(Check check) {
    return check.address().with(Coordinate.MODEL, null).with(Coordinate.SAMPLE, null).toString();
  }

  /** The figures behind a binomial test, which its own check leaves to the first page. */
  private Optional<String> counts(Check check) {
    return out.find("mean-pd", check.address())
        .filter(pd -> check.metric().contains("binomial"))
        .map(
            pd ->
                "The mean PD is "
                    + Unit.RATE.format(pd.number())
                    + " and the default rate "
                    + Unit.RATE.format(
                        out.find("default-rate", check.address()).orElseThrow().number())
                    + ".");
  }

  private void report(Kind kind, List<Check> failures) {
    Check first = failures.get(0);
    Metric metric = Catalogue.metric(first.metric());
    boolean low = first.rule().limits().get(0).below();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "For "
            + CheckWording.place(first.address()).substring(" for ".length())
            + ", "
            + (low ? metric.low() : metric.high())
            + ": the "
            + metric.title()
            + " is "
            + metric.unit().format(first.value().number())
            + ".");
    sentences.addAll(examiner.facts(first));
    counts(first).ifPresent(sentences::add);
    List<String> others =
        failures.stream()
            .skip(1)
            .map(ScreenFindings::place)
            .filter(place -> !place.isEmpty())
            .toList();
    if (!others.isEmpty()) {
      sentences.add(
          "The same holds for "
              + String.join("; ", others.subList(0, Math.min(MOST_NAMED, others.size())))
              + (others.size() > MOST_NAMED
                  ? "; and " + (others.size() - MOST_NAMED) + " more."
                  : "."));
    }
    out.warning(Judgements.SCREENED + kind.finding, first.address(), String.join(" ", sentences));
  }
}
