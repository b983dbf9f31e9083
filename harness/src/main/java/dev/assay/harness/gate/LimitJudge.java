package dev.assay.harness.gate;

import dev.assay.catalogue.Catalogue;
import dev.assay.harness.gate.wording.CheckExplanations;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Applies one rule to measures. */
final class LimitJudge {
  private final Rule rule;
  private final CheckExplanations words;

  LimitJudge(Rule rule) {
    this.rule = rule;
    this.words = new CheckExplanations(rule, Catalogue.metric(rule.metric()));
  }

  /** The check of a measure that the run did not make. */
  Check absent(Address address, String hint) {
    Measure missing = new Measure(rule.metric(), address, Value.undefined("it was not measured"));
    return check(missing, null, Status.UNKNOWN, words.absent(address, hint));
  }

  Check level(Measure measure) {
    if (measure.value() instanceof Value.Undefined undefined) {
      return check(
          measure, null, Status.UNKNOWN, words.undefined(measure.address(), undefined.reason()));
    }
    double value = measure.value().number();
    return judged(measure, null, value, words.level(measure.address(), value));
  }

  Check change(Measure measure, Baseline baseline) {
    Address at = measure.address();
    Value before = baseline.value(rule, at);
    if (measure.value() instanceof Value.Undefined undefined) {
      return check(measure, before, Status.UNKNOWN, words.undefined(at, undefined.reason()));
    }
    if (before instanceof Value.Undefined undefined) {
      return check(measure, before, Status.UNKNOWN, words.noChange(at, undefined.reason()));
    }
    double now = measure.value().number();
    double change = now - before.number();
    if (rule.change() == Rule.Change.RELATIVE && change != 0) {
      if (before.number() == 0) {
        return check(measure, before, Status.UNKNOWN, words.noRelativeChange(at));
      }
      change /= Math.abs(before.number());
    }
    CheckExplanations.Statement moved =
        words.change(at, before.number(), baseline.formerChampion(rule), now, change);
    Check check = judged(measure, before, change, moved);
    return baseline.isComparable() || check.status() == Status.RED
        ? check
        : check(measure, before, Status.UNKNOWN, words.ofOtherData(moved));
  }

  private Check judged(
      Measure measure, @Nullable Value before, double value, CheckExplanations.Statement said) {
    return rule.limits().stream()
        .filter(limit -> limit.isBreachedBy(value))
        .max(Comparator.comparing(Rule.Limit::status))
        .map(limit -> check(measure, before, limit.status(), words.breach(said, limit)))
        .orElseGet(() -> check(measure, before, Status.GREEN, words.withinLimits(said)));
  }

  private Check check(Measure measure, @Nullable Value before, Status status, String explanation) {
    return new Check(
        rule.metric(), measure.address(), measure.value(), before, status, rule, explanation, null);
  }
}
