package dev.assay.harness.gate;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Rule.Limit;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies one rule to measures. */
final class LimitJudge {
  private final Rule rule;
  private final Metric metric;

  LimitJudge(Rule rule) {
    this.rule = rule;
    this.metric = Catalogue.metric(rule.metric());
  }

  /** The check of a measure that the run did not make. */
  Check absent(Address address, String hint) {
    Measure missing = new Measure(rule.metric(), address, Value.undefined("it was not measured"));
    return check(missing, null, Status.UNKNOWN, " was not measured, so it cannot pass." + hint);
  }

  Check level(Measure measure) {
    if (measure.value() instanceof Value.Undefined undefined) {
      return undefined(measure, null, undefined.reason());
    }
    double value = measure.value().number();
    String shown = CheckWording.value(value, metric.unit(), rule.limits());
    return judged(measure, null, value, metric.unit(), " is " + shown);
  }

  Check change(Measure measure, Baseline baseline) {
    Value before = baseline.value(rule, measure.address());
    if (measure.value() instanceof Value.Undefined undefined) {
      return undefined(measure, before, undefined.reason());
    }
    if (before instanceof Value.Undefined undefined) {
      return unknownChange(measure, before, undefined.reason());
    }
    double now = measure.value().number();
    double change = now - before.number();
    boolean relative = rule.change() == Rule.Change.RELATIVE;
    if (relative && change != 0) {
      if (before.number() == 0) {
        return unknownChange(
            measure, before, "the baseline's value is 0, so no change is relative to it");
      }
      change /= Math.abs(before.number());
    }
    Unit unit = relative ? Unit.RATE : metric.unit() == Unit.P_VALUE ? Unit.NUMBER : metric.unit();
    String moved =
        " went from "
            + metric.unit().format(before.number())
            + baseline.attribution(rule)
            + " to "
            + metric.unit().format(now)
            + ", a change of "
            + (change > 0 ? "+" : "")
            + CheckWording.value(change, unit, rule.limits());
    Check check = judged(measure, before, change, unit, moved);
    return baseline.isComparable() || check.status() == Status.RED
        ? check
        : check(
            measure,
            before,
            Status.UNKNOWN,
            moved + ", but the baseline is of other data, so it cannot pass.");
  }

  private Check judged(
      Measure measure, @Nullable Value before, double value, Unit unit, String said) {
    Optional<Limit> breached =
        rule.limits().stream()
            .filter(limit -> limit.isBreachedBy(value))
            .max(Comparator.comparing(Limit::status));
    if (breached.isEmpty()) {
      return check(
          measure,
          before,
          Status.GREEN,
          said + ", within its limits (" + CheckWording.limits(rule, unit) + ").");
    }
    Limit limit = breached.get();
    String meaning = rule.change() != null ? null : limit.below() ? metric.low() : metric.high();
    return check(
        measure,
        before,
        limit.status(),
        said
            + ", "
            + CheckWording.breach(limit, unit)
            + (meaning == null ? "" : ": " + meaning)
            + ".");
  }

  private Check undefined(Measure measure, @Nullable Value before, String reason) {
    return check(
        measure,
        before,
        Status.UNKNOWN,
        " is undefined, so it cannot pass: " + CheckWording.sentence(reason));
  }

  private Check unknownChange(Measure measure, Value before, String reason) {
    return check(
        measure,
        before,
        Status.UNKNOWN,
        " has no change to judge, so it cannot pass: " + CheckWording.sentence(reason));
  }

  private Check check(Measure measure, @Nullable Value before, Status status, String predicate) {
    String explanation = CheckWording.subject(metric, measure.address()) + predicate;
    return new Check(
        rule.metric(), measure.address(), measure.value(), before, status, rule, explanation, null);
  }
}
