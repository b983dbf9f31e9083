package dev.assay.harness.gate.wording;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Rule;
import java.util.Optional;

/** The explanations of the checks of one rule. */
public record CheckExplanations(Rule rule, Metric metric) {
  /** What was measured, in words that a judgement can follow, and the unit of the limits. */
  public record Statement(String text, Unit unit) {}

  public Statement level(Address at, double value) {
    return new Statement(
        subject(at) + " is " + CheckWording.value(value, metric.unit(), rule.limits()),
        metric.unit());
  }

  /** {@code formerChampion} is the baseline's champion, where it is not today's. */
  public Statement change(
      Address at, double before, Optional<String> formerChampion, double now, double change) {
    boolean relative = rule.change() == Rule.Change.RELATIVE;
    Unit unit = relative ? Unit.RATE : metric.unit() == Unit.P_VALUE ? Unit.NUMBER : metric.unit();
    return new Statement(
        subject(at)
            + " went from "
            + metric.unit().format(before)
            + formerChampion.map(name -> " (the baseline's champion, " + name + ")").orElse("")
            + " to "
            + metric.unit().format(now)
            + ", a change of "
            + (change > 0 ? "+" : "")
            + CheckWording.value(change, unit, rule.limits()),
        unit);
  }

  public String withinLimits(Statement said) {
    return said.text + ", within its limits (" + CheckWording.limits(rule, said.unit) + ").";
  }

  public String breach(Statement said, Rule.Limit limit) {
    String meaning = rule.change() != null ? null : limit.below() ? metric.low() : metric.high();
    return said.text
        + ", "
        + CheckWording.breach(limit, said.unit)
        + (meaning == null ? "" : ": " + meaning)
        + ".";
  }

  public String ofOtherData(Statement said) {
    return said.text + ", but the baseline is of other data, so it cannot pass.";
  }

  /** The hint is empty, or a sentence of {@link AbsenceHints}. */
  public String absent(Address at, String hint) {
    return subject(at)
        + " was not measured, so it cannot pass."
        + (hint.isEmpty() ? "" : " " + hint);
  }

  public String undefined(Address at, String reason) {
    return subject(at) + " is undefined, so it cannot pass: " + CheckWording.sentence(reason);
  }

  public String noChange(Address at, String reason) {
    return subject(at)
        + " has no change to judge, so it cannot pass: "
        + CheckWording.sentence(reason);
  }

  public String noRelativeChange(Address at) {
    return noChange(at, "the baseline's value is 0, so no change is relative to it");
  }

  private String subject(Address at) {
    return CheckWording.subject(metric, at);
  }
}
