package dev.assay.harness.gate;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Rule;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rule with the occasions on which it applies. A suite's own rules always apply.
 *
 * @param finding the kind of finding that a breach is if no check reports it, for the screen's
 *     rules
 * @param bySegment whether it is a policy's rule that the suite applies to segments
 */
record ConditionalRule(
    Rule rule,
    Set<RulePrecondition> when,
    Set<RulePrecondition> unless,
    @Nullable String finding,
    boolean bySegment) {
  boolean appliesTo(Set<RulePrecondition> offered) {
    return offered.containsAll(when) && Collections.disjoint(offered, unless);
  }

  boolean judgesLooks() {
    return judgesLooks(rule);
  }

  /**
   * Whether a rule covers all of the screen's looks, by naming its metric and no part of a sample.
   */
  static boolean judgesLooks(Rule rule) {
    return rule.metric().startsWith(RuleReader.SCREEN + ".")
        && rule.change() == null
        && ScreenFindings.sampleOf(rule.where()).equals(rule.where());
  }

  /** The same clause for the models, samples or segments that these selectors name. */
  ConditionalRule within(Address selectors) {
    Address where = rule.where();
    for (Map.Entry<Coordinate, String> selector : selectors.coordinates().entrySet()) {
      where = where.with(selector.getKey(), selector.getValue());
    }
    Rule narrowed = new Rule(rule.metric(), where, rule.limits(), rule.change(), rule.origin());
    return new ConditionalRule(narrowed, when, unless, finding, selectors.has(Coordinate.SEGMENT));
  }
}
