package dev.assay.reports.formats.ci;

import dev.assay.foundation.Decimals;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A check, or a model's failure to fit, as a test.
 *
 * @param group the subject, such as "calibration"
 * @param name distinct within the run, and the same from one run to the next
 * @param fails whether it stops the gate
 * @param parameters the coordinates, the value with all its digits, the limits and the status
 * @param check null for a model that could not be fitted
 */
public record TestCase(
    String group,
    String name,
    Status status,
    boolean fails,
    String message,
    Map<String, String> parameters,
    @Nullable Check check) {

  /** A test for each failed model, then one for each check. */
  public static List<TestCase> of(Results results) {
    return of(results, false);
  }

  /** The same, for a gate that amber may fail too. */
  public static List<TestCase> of(Results results, boolean failOnAmber) {
    List<TestCase> tests = new ArrayList<>();
    for (Outline.Model model : VerdictSummary.failedModels(results)) {
      tests.add(
          new TestCase(
              "modelling",
              "fit (" + model.name() + ")",
              Status.RED,
              true,
              VerdictSummary.failure(model),
              Map.of("model", model.name()),
              null));
    }
    Map<String, Integer> seen = new HashMap<>();
    for (Check check : results.checks()) {
      String name = CheckText.name(check);
      int copy = seen.merge(name, 1, Integer::sum);
      tests.add(
          new TestCase(
              Words.metric(check.metric()).subject(),
              copy == 1 ? name : name + " #" + copy,
              check.status(),
              CheckText.fails(check) || (failOnAmber && check.status() == Status.AMBER),
              CheckText.sentence(check),
              parameters(check),
              check));
    }
    return tests;
  }

  private static Map<String, String> parameters(Check check) {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("metric", check.metric());
    check.address().coordinates().forEach((key, value) -> parameters.put(key.key(), value));
    parameters.put("value", exact(check.value()));
    Value baseline = check.baseline();
    if (baseline != null) {
      parameters.put("baseline", exact(baseline));
    }
    parameters.put("limits", CheckText.limits(check.rule()));
    parameters.put("status", check.status().key());
    return Collections.unmodifiableMap(parameters);
  }

  private static String exact(Value value) {
    return value instanceof Value.Undefined undefined
        ? "undefined: " + undefined.reason()
        : Decimals.exact(value.number());
  }
}
