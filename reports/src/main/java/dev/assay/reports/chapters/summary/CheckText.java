package dev.assay.reports.chapters.summary;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.harness.results.Waiver;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.StatusMarks;
import dev.assay.reports.document.Words;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Checks, rules and waivers in words. */
public final class CheckText {
  static final String LAPSE = ", expired waiver";

  private CheckText() {}

  /** Those that are not green: the worst first, then the widest, then the latest sample's. */
  public static List<Check> notGreen(Results results) {
    List<String> samples = results.outline().samples();
    return results.checks().stream()
        .filter(check -> check.status() != Status.GREEN)
        .sorted(
            Comparator.comparing(Check::status, StatusMarks.WORST_FIRST)
                .thenComparingInt(check -> check.address().coordinates().size())
                .thenComparingInt(
                    check ->
                        -samples.indexOf(String.valueOf(check.address().get(Coordinate.SAMPLE)))))
        .toList();
  }

  /** As {@link #notGreen}, less those that are unknown only because their model has no fit. */
  public static List<Check> worthTelling(Results results) {
    return notGreen(results).stream()
        .filter(
            check ->
                VerdictSummary.failedModels(results).stream()
                    .noneMatch(model -> follows(check, model)))
        .toList();
  }

  static boolean follows(Check check, Outline.Model failed) {
    return check.status() == Status.UNKNOWN
        && failed.name().equals(check.address().get(Coordinate.MODEL));
  }

  /** Whether a check stands for an expired waiver, and so says nothing of its measure. */
  public static boolean isLapse(Check check) {
    return check.rule().limits().isEmpty();
  }

  public static Metric metric(Check check) {
    return Words.metric(check.metric());
  }

  /** Whether a stored name is that of one of the screen's metrics. */
  public static boolean isScreen(String metric) {
    return metric.startsWith("screen.");
  }

  /** Whether a check stops the gate. */
  public static boolean fails(Check check) {
    return check.status() == Status.RED || check.status() == Status.UNKNOWN;
  }

  public static long count(Results results, Status status) {
    return results.checks().stream().filter(check -> check.status() == status).count();
  }

  /** "26 checks: 9 red, 1 amber and 16 green". */
  public static String tally(Results results) {
    List<String> counts =
        StatusMarks.ORDER.stream()
            .filter(status -> count(results, status) > 0)
            .map(status -> Unit.COUNT.format((double) count(results, status)) + " " + status.key())
            .toList();
    return counts.isEmpty()
        ? "No checks"
        : Plurals.of(results.checks().size(), "check") + ": " + Plurals.list(counts);
  }

  /** "logit, out-of-time, grade 9". A run's only sample goes without saying. */
  public static String where(Address address) {
    return address.coordinates().entrySet().stream()
        .filter(entry -> entry.getKey() != Coordinate.SAMPLE || !entry.getValue().equals("all"))
        .map(
            entry ->
                switch (entry.getKey()) {
                  case MODEL, SAMPLE, SEGMENT, REGIME, APPROACH -> entry.getValue();
                  default -> entry.getKey().key() + " " + entry.getValue();
                })
        .collect(Collectors.joining(", "));
  }

  /** What is checked: "AUC", or "change in AUC". */
  public static String subject(Rule rule) {
    Rule.Change change = rule.change();
    String title = Words.metric(rule.metric()).title();
    return change == null
        ? title
        : (change == Rule.Change.RELATIVE ? "relative " : "") + "change in " + title;
  }

  /** A name that stays the same from run to run: "auc (logit, out-of-time)". */
  public static String name(Check check) {
    String where = where(check.address());
    Rule.Change change = check.rule().change();
    return check.metric()
        + (isLapse(check) ? LAPSE : "")
        + (change == null ? "" : ", " + change.key() + " change")
        + (where.isEmpty() ? "" : " (" + where + ")");
  }

  public static Cell value(Check check) {
    return ResultsLookup.cell(metric(check), check.value(), List.of(check)).marked(null);
  }

  /** Blank unless the rule is on change. */
  public static Cell baseline(Check check) {
    Value baseline = check.baseline();
    return baseline == null ? Cell.BLANK : ResultsLookup.cell(metric(check), baseline, List.of());
  }

  /** "amber below 0.7, red below 0.6". */
  public static String limits(Rule rule) {
    return rule.limits().stream()
        .map(limit -> limit.status().key() + " " + limit(rule, limit))
        .collect(Collectors.joining(", "));
  }

  /** "below 0.7", with every digit that the rule has. */
  public static String limit(Rule rule, Rule.Limit limit) {
    return (limit.below() ? "below " : "above ") + bound(rule, limit);
  }

  static String bound(Rule rule, Rule.Limit limit) {
    BigDecimal bound = new BigDecimal(Decimals.exact(limit.bound()));
    return unit(rule) == Unit.RATE
        ? bound.movePointRight(2).toPlainString() + "%"
        : bound.stripTrailingZeros().toPlainString();
  }

  /** The unit of a rule's limits. */
  public static Unit unit(Rule rule) {
    return rule.change() == Rule.Change.RELATIVE ? Unit.RATE : Words.metric(rule.metric()).unit();
  }

  /** What the catalogue says that a breach of this kind means: "the PDs are too low". */
  static Optional<String> meaning(Check check) {
    Metric metric = metric(check);
    if (!check.value().isDefined() || check.rule().change() != null) {
      return Optional.empty();
    }
    return check.rule().limits().stream()
        .filter(limit -> limit.isBreachedBy(check.value().number()))
        .findFirst()
        .map(limit -> limit.below() ? metric.low() : metric.high());
  }

  /** The check's explanation, with its waiver if that does not already tell of it. */
  public static String sentence(Check check) {
    Waiver waiver = check.waiver();
    if (waiver == null || check.explanation().contains(waiver.expires().toString())) {
      return check.explanation();
    }
    return check.explanation()
        + (" Waiver by " + waiver.owner() + " until " + waiver.expires() + ": ")
        + Words.stopped(waiver.reason());
  }
}
