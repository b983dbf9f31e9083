package dev.assay.reports;

import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Waterfall;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Attachment;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Evidence;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Listing;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.harness.results.Verdict;
import dev.assay.harness.results.Waiver;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Builds results by hand, so that a test states every figure that it expects to see. */
public final class Made {
  private final List<Outline.Model> models = new ArrayList<>();
  private final List<Measure> measures = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Attachment> attachments = new ArrayList<>();
  private final List<InputFile> inputs = new ArrayList<>();

  public static Address at(String model) {
    return Address.model(model).sample("out-of-time");
  }

  /** A champion that ranks well and whose PDs are too low, and one challenger. */
  public static Made typical() {
    return new Made()
        .model("logit", 0.8891)
        .model("z", 0.7934)
        .check("auc", at("logit"), 0.8891, Status.GREEN, 0.7)
        .check("binomial.p", at("logit"), 2.5e-9, Status.RED, 0.01);
  }

  public Made model(String name, double auc) {
    models.add(new Outline.Model(name, "logit", List.of("1", "2"), null));
    attachments.add(new Attachment("models", name + ".json", out -> out.write("{} " + name)));
    return measure("auc", at(name), Value.of(auc))
        .measure("auc.lower", at(name), Value.of(auc - 0.02))
        .measure("mean-pd", at(name), Value.of(0.0061))
        .measure("default-rate", at(name), Value.of(0.0093));
  }

  public Made failed(String name, String reason) {
    models.add(new Outline.Model(name, "logit", List.of(), reason));
    return measure("auc", at(name), Value.undefined(reason));
  }

  public Made measure(String metric, Address at, Value value) {
    measures.removeIf(each -> each.metric().equals(metric) && each.address().equals(at));
    measures.add(new Measure(metric, at, value));
    return this;
  }

  /** A measure with a check against one lower limit. */
  public Made check(String metric, Address at, double value, Status status, double limit) {
    Status breach = status == Status.AMBER ? Status.AMBER : Status.RED;
    Rule rule = new Rule(metric, at, List.of(new Rule.Limit(breach, true, limit)), null, "default");
    Waiver waiver =
        status == Status.WAIVED
            ? new Waiver("Recalibration is under way", "Credit risk", LocalDate.of(2099, 6, 30))
            : null;
    String explanation = "The " + metric + " at " + at + " is " + status.key() + ".";
    checks.add(new Check(metric, at, Value.of(value), null, status, rule, explanation, waiver));
    return measure(metric, at, Value.of(value));
  }

  /** A red check on a fall in the AUC since the baseline. */
  public Made change(String model, double baseline, double value) {
    List<Rule.Limit> limits = List.of(new Rule.Limit(Status.RED, true, -0.01));
    Rule rule = new Rule("auc", at(model), limits, Rule.Change.ABSOLUTE, Rule.SUITE);
    checks.add(
        new Check(
            "auc",
            at(model),
            Value.of(value),
            Value.of(baseline),
            Status.RED,
            rule,
            "It fell.",
            null));
    return this;
  }

  public Made warning(String code, Address at, String text) {
    findings.add(new Finding(code, Finding.Severity.WARNING, at, text));
    return this;
  }

  public Made attach(Attachment attachment) {
    attachments.add(attachment);
    return this;
  }

  public Made input(String name, String sha256) {
    inputs.add(new InputFile(name, sha256));
    return this;
  }

  public Results results() {
    String champion = models.get(0).name();
    Outline outline =
        new Outline(
            "Made by hand",
            Map.of("description", "Synthetic figures."),
            champion,
            models,
            List.of("in-sample", "out-of-time"),
            List.of("2023", "2024"));
    Waterfall waterfall =
        new Waterfall(
            10,
            List.of(
                new Waterfall.Step("no outcome", 1, false),
                new Waterfall.Step("in-sample", 9, true)));
    Provenance provenance =
        new Provenance(
            "0.1.0",
            new InputFile("suite.yaml", "a".repeat(64)),
            List.of(new InputFile("data.csv", "b".repeat(64))),
            inputs,
            Map.of("split", Long.MAX_VALUE),
            waterfall,
            "c".repeat(64));
    List<Curve.Point> roc =
        List.of(new Curve.Point(0, 0), new Curve.Point(0.1, 2.0 / 3), new Curve.Point(1, 1));
    Evidence evidence =
        new Evidence(
            measures,
            findings,
            List.of(new Curve("roc", at(champion), roc)),
            List.of(
                new Listing("made", Address.NONE, List.of("a", "b"), List.of(List.of("1", "")))),
            attachments);
    return new Results(outline, provenance, evidence, checks, verdict());
  }

  private Verdict verdict() {
    if (checks.stream().anyMatch(check -> check.status() == Status.RED)
        || models.stream().anyMatch(model -> model.failure() != null)) {
      return Verdict.RED;
    }
    boolean green = checks.stream().allMatch(check -> check.status() == Status.GREEN);
    return checks.isEmpty() ? Verdict.NONE : green ? Verdict.GREEN : Verdict.AMBER;
  }
}
