package dev.assay.reports.diff;

import dev.assay.foundation.Decimals;
import dev.assay.harness.corrections.Scope;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import dev.assay.reports.chapters.summary.CheckText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a repeat departs from stored results, among the figures of one scope. */
record RepeatChanges(Results stored, Results repeat, double tolerance, Scope scope) {
  /** The part of an explanation that gives the value and the limit, which no release rewords. */
  private static final Pattern STATEMENT =
      Pattern.compile(" ((?:is|went from) (?:under |over )?[-+<>]? ?\\d.*?)(?::|\\.(?: |$))");

  private static final Pattern ATTRIBUTION =
      Pattern.compile(" \\(the baseline's champion, .*\\)(?= to )");

  /** Adds the lines to those under each heading. */
  void addTo(Differences differences) {
    if (scope.hasPopulation()) {
      differences.add("Data", InputChanges.population(stored.provenance(), repeat.provenance()));
      differences.add("Data", Changes.between(headcounts(stored), headcounts(repeat)));
      differences.add("Data", Changes.between(names(stored), names(repeat)));
    }
    MeasureChanges measures = new MeasureChanges(stored, repeat, tolerance, scope);
    differences.add("Models", Changes.between(models(stored), models(repeat)));
    differences.add("Models", measures.ofModels());
    differences.add("Checks", CheckChanges.between(checks(stored), checks(repeat)));
    differences.add("Checks", contents());
    differences.add("Checks", Changes.between(idleWaivers(stored), idleWaivers(repeat)));
    differences.add("Measures", measures.others());
    differences.add("Curves", curves());
  }

  private static Map<String, String> headcounts(Results results) {
    Map<String, String> counts = new LinkedHashMap<>();
    var waterfall = results.provenance().waterfall();
    waterfall
        .steps()
        .forEach(
            step ->
                waterfall
                    .headcount(step.label())
                    .ifPresent(
                        count -> {
                          counts.put("observations, " + step.label(), "" + count.observations());
                          counts.put("defaults, " + step.label(), "" + count.defaults());
                        }));
    return counts;
  }

  private static Map<String, String> names(Results results) {
    Map<String, String> names = new LinkedHashMap<>();
    names.put("samples", String.join(", ", results.outline().samples()));
    names.put("periods", String.join(", ", results.outline().periods()));
    return names;
  }

  private Map<String, String> models(Results results) {
    Map<String, String> models = new LinkedHashMap<>();
    for (Outline.Model model : results.outline().models()) {
      if (scope.has("grades", Address.model(model.name()))) {
        models.put(
            "model " + model.name(),
            model.type()
                + (model.failure() != null
                    ? ", not fitted"
                    : ", grades " + String.join(", ", model.grades())));
      }
    }
    return models;
  }

  private List<Check> checks(Results results) {
    return results.checks().stream().filter(c -> scope.has(c.metric(), c.address())).toList();
  }

  /** The first thing that differs within each check that both have. */
  private List<String> contents() {
    Map<String, List<Check>> repeated = byName(checks(repeat));
    List<String> lines = new ArrayList<>();
    byName(checks(stored))
        .forEach(
            (name, olds) -> {
              List<Check> news = repeated.getOrDefault(name, List.of());
              for (int i = 0; olds.size() == news.size() && i < olds.size(); i++) {
                Changes.between(content(olds.get(i), news.get(i)), content(news.get(i), null))
                    .stream()
                    .findFirst()
                    .ifPresent(line -> lines.add(name + ", " + line));
              }
            });
    return lines;
  }

  private static Map<String, List<Check>> byName(List<Check> checks) {
    return checks.stream()
        .collect(Collectors.groupingBy(CheckText::name, LinkedHashMap::new, Collectors.toList()));
  }

  /** A value within the tolerance of the other check's is given as that one. */
  private Map<String, String> content(Check check, @Nullable Check other) {
    Value value =
        other == null || MeasureChanges.differ(check.value(), other.value(), tolerance)
            ? check.value()
            : other.value();
    Matcher statement =
        STATEMENT.matcher(ATTRIBUTION.matcher(check.explanation()).replaceFirst(""));
    Map<String, String> content = new LinkedHashMap<>();
    content.put("value", value.isDefined() ? Decimals.exact(value.number()) : "undefined");
    content.put("explanation", value.isDefined() && statement.find() ? statement.group(1) : "none");
    content.put(
        "rule",
        check.rule().metric() + " (" + check.rule().where() + ") of " + check.rule().origin());
    content.put("waiver", Objects.toString(check.waiver(), "none"));
    return content;
  }

  /** A waiver that covers nothing shows that it had not expired, and so makes no check. */
  private Map<String, String> idleWaivers(Results results) {
    return results.findings().stream()
        .filter(finding -> finding.code().equals("waiver-unused"))
        .filter(finding -> scope.has("waiver-unused", finding.address()))
        .map(Finding::address)
        .collect(
            Collectors.toMap(
                at -> "waiver (" + at + ")",
                at -> "in force and unused",
                (first, next) -> first + ", twice",
                LinkedHashMap::new));
  }

  private List<String> curves() {
    Map<String, List<Curve.Point>> old = curves(stored);
    Map<String, List<Curve.Point>> now = curves(repeat);
    List<String> lines = new ArrayList<>();
    now.forEach(
        (name, points) -> {
          List<Curve.Point> before = old.remove(name);
          if (before == null || !same(before, points)) {
            lines.add(name + (before == null ? ": new" : ": its points differ"));
          }
        });
    old.keySet().forEach(name -> lines.add(name + ": gone"));
    return lines;
  }

  private Map<String, List<Curve.Point>> curves(Results results) {
    Map<String, List<Curve.Point>> curves = new LinkedHashMap<>();
    results.evidence().curves().stream()
        .filter(curve -> scope.has(curve.name(), curve.address()))
        .forEach(curve -> curves.put(curve.name() + " (" + curve.address() + ")", curve.points()));
    return curves;
  }

  private boolean same(List<Curve.Point> old, List<Curve.Point> now) {
    return old.size() == now.size()
        && IntStream.range(0, old.size())
            .allMatch(
                i -> same(old.get(i).x(), now.get(i).x()) && same(old.get(i).y(), now.get(i).y()));
  }

  private boolean same(double old, double now) {
    return !MeasureChanges.differ(Value.of(old), Value.of(now), tolerance);
  }
}
