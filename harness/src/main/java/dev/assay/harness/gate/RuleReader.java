package dev.assay.harness.gate;

import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_UPPER;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.MetricRange;
import dev.assay.datasets.settings.Resources;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.Lazy;
import dev.assay.harness.keys.GateKeys;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Rule.Limit;
import dev.assay.harness.results.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a suite's {@code gate}, and the policies that it names. */
final class RuleReader {
  /** The policy of the looks that every run takes. */
  static final String SCREEN = "screen";

  private static final List<String> POLICIES = GateKeys.POLICIES.words();

  private static final String MARGIN = "non-inferiority";

  private static final Supplier<List<ConditionalRule>> FINDINGS =
      new Lazy<>(() -> policy("findings"));

  private RuleReader() {}

  static List<ConditionalRule> of(Setting gate) {
    return gate.isPresent() ? read(gate, Rule.SUITE) : policy(POLICIES.get(0));
  }

  /** The rules whose breaches are findings under any gate. */
  static List<ConditionalRule> findings() {
    return FINDINGS.get();
  }

  /** A policy, perhaps for other models, samples or segments than its own rules name. */
  private static List<ConditionalRule> applied(Setting item) {
    item.allow(GateKeys.POLICY);
    Address selectors = RuleSelectors.where(item);
    return policy(item.get("policy").oneOf(POLICIES)).stream()
        .filter(clause -> !(clause.judgesLooks() && selectors.has(Coordinate.SEGMENT)))
        .map(clause -> clause.within(selectors))
        .toList();
  }

  static List<ConditionalRule> policy(String name) {
    return read(Resources.settings("dev/assay/policies/" + name + ".yaml").orElseThrow(), name);
  }

  private static List<ConditionalRule> read(Setting gate, String origin) {
    List<ConditionalRule> clauses = new ArrayList<>();
    for (Setting item : gate.items()) {
      if (!item.isMapping()) {
        clauses.addAll(policy(item.oneOf(POLICIES)));
      } else if (item.get("policy").isPresent()) {
        if (item.get("segment").isPresent() && item.get("policy").text().equals(SCREEN)) {
          throw item.get("segment")
              .error("the screen looks at every segment already. Remove this key.");
        }
        clauses.addAll(applied(item));
      } else {
        Setting rule =
            origin.equals(Rule.SUITE) ? item : item.reserving(List.of("when", "unless", "finding"));
        rule.allow(GateKeys.RULE);
        Set<RulePrecondition> when = occasions(rule.get("when"));
        Set<RulePrecondition> unless = occasions(rule.get("unless"));
        String finding = rule.optional("finding", Setting::text).orElse(null);
        rules(rule, origin)
            .forEach(one -> clauses.add(new ConditionalRule(one, when, unless, finding, false)));
      }
    }
    return clauses.stream().distinct().toList();
  }

  private static Set<RulePrecondition> occasions(Setting list) {
    return list.items().stream()
        .map(item -> item.choice(RulePrecondition.class))
        .collect(Collectors.toSet());
  }

  private static List<Rule> rules(Setting rule, String origin) {
    Metric metric = RuleSelectors.metric(rule);
    Address where = RuleSelectors.where(rule);
    Rule.Change change =
        rule.optional("change", kind -> kind.choice(Rule.Change.class)).orElse(null);
    List<Limit> limits =
        Stream.concat(side(rule, true).stream(), side(rule, false).stream()).toList();
    if (rule.get(MARGIN).isPresent()) {
      if (!metric.equals(AUC_DIFFERENCE) || change != null || !limits.isEmpty()) {
        throw rule.error(
            MARGIN
                + " goes with \"metric: auc.difference\" and no other limit. Write the others"
                + " as rules of their own.");
      }
      return nonInferiority(where, rule.get(MARGIN).number(), origin);
    }
    if (limits.isEmpty()) {
      throw rule.error(
          "this rule has no limit, so it could never fail. Add amber-below, red-below, amber-above"
              + " or red-above.");
    }
    limits.forEach(limit -> requireInRange(rule.get(limit.key()), metric, change));
    return List.of(new Rule(metric.name(), where, limits, change, origin));
  }

  /**
   * Green needs the whole interval of the difference above the margin, and red needs all of it
   * below, so neither comes from noise more than 2.5% of the time.
   */
  private static List<Rule> nonInferiority(Address where, double margin, String origin) {
    Address models =
        where.has(Coordinate.MODEL)
            ? where
            : where.with(Coordinate.MODEL, RuleSelectors.CHALLENGERS);
    return List.of(
        new Rule(
            AUC_DIFFERENCE_LOWER.name(),
            models,
            List.of(new Limit(Status.AMBER, true, 0 - margin)),
            null,
            origin),
        new Rule(
            AUC_DIFFERENCE_UPPER.name(),
            models,
            List.of(new Limit(Status.RED, true, 0 - margin)),
            null,
            origin));
  }

  private static List<Limit> side(Setting rule, boolean below) {
    List<Limit> limits = new ArrayList<>();
    for (Status status : List.of(Status.AMBER, Status.RED)) {
      rule.optional(Limit.key(status, below), Setting::number)
          .ifPresent(bound -> limits.add(new Limit(status, below, bound)));
    }
    if (limits.size() == 2 && limits.get(1).isBreachedBy(limits.get(0).bound())) {
      throw rule.error(
          limits.get(1).key()
              + " ("
              + Decimals.exact(limits.get(1).bound())
              + ") is stricter than "
              + limits.get(0).key()
              + " ("
              + Decimals.exact(limits.get(0).bound())
              + "). Swap them.");
    }
    return limits;
  }

  private static void requireInRange(Setting limit, Metric metric, Rule.@Nullable Change change) {
    boolean relative = change == Rule.Change.RELATIVE;
    MetricRange range =
        change == null
            ? metric.range()
            : relative ? metric.range().ofRelativeChange() : metric.range().ofChange();
    if (!range.contains(limit.number())) {
      throw limit.error(
          "the range of "
              + (change == null ? "" : "the " + change.key() + " change of ")
              + metric.name()
              + " is "
              + range
              + ", so it cannot cross "
              + limit.text()
              + ". "
              + (range.contains(limit.number() / 100)
                  ? "Write the limit as a fraction: 0.05 for 5%."
                  : "Give a limit in that range."));
    }
  }
}
