package dev.assay.harness.gate;

import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_TOO_HIGH_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_TOO_HIGH_P;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_LOWER;
import static dev.assay.catalogue.ScreeningMetrics.READING_LEVEL;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Decimals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * What a report may call significant, too low or sound. The answers follow the checks and findings
 * of the results, so that no page can disagree with the verdict.
 */
public final class Judgements {
  /** The start of the code of each failure that was found outside the gate's rules. */
  static final String SCREENED = "screen-";

  /** The code of the warning that the estimated correlation would not confirm a red check. */
  public static final String UNCONFIRMED = "unconfirmed-red";

  /** The level of a test that no rule judges, unless the suite sets {@code tests.confidence}. */
  public static final double USUAL_LEVEL = 0.05;

  private static final List<Metric> TOO_LOW =
      List.of(CORRELATED_BINOMIAL_P, BINOMIAL_P, JEFFREYS_P);
  private static final List<Metric> TOO_HIGH =
      List.of(CORRELATED_BINOMIAL_TOO_HIGH_P, BINOMIAL_TOO_HIGH_P);

  /** How a portfolio's PDs stand against its defaults. */
  public enum Level {
    TOO_LOW,
    TOO_HIGH,
    WITHIN_CHANCE
  }

  /** A judgement of the PDs, and the p-value that it rests on. */
  public record PdJudgement(Level level, Metric metric) {}

  private final Results results;
  private final Map<String, List<Check>> checks;

  public Judgements(Results results) {
    this.results = results;
    this.checks =
        results.checks().stream()
            .filter(
                check ->
                    check.rule().change() == null
                        && lowerLimits(check.rule()).findAny().isPresent())
            .collect(Collectors.groupingBy(Check::metric));
  }

  /** Whether a finding is a failure that was measured outside the gate's rules. */
  public static boolean isFailure(Finding finding) {
    return finding.code().startsWith(SCREENED)
        || Set.of("large-loss", "suspected-default-grade").contains(finding.code());
  }

  /** Whether a check is green, but its explanation says that its test had little or no power. */
  public static boolean provesLittle(Check check) {
    return check.status() == Status.GREEN
        && (check.explanation().contains("could not have failed")
            || check.explanation().contains("test is weak"));
  }

  private static DoubleStream lowerLimits(Rule rule) {
    return rule.limits().stream().filter(Rule.Limit::below).mapToDouble(Rule.Limit::bound);
  }

  private DoubleStream gateLimits(Metric metric) {
    return checks.getOrDefault(metric.name(), List.of()).stream()
        .flatMapToDouble(check -> lowerLimits(check.rule()));
  }

  private static OptionalDouble screenLimit(Metric metric) {
    return RuleReader.findings().stream()
        .map(ConditionalRule::rule)
        .filter(rule -> rule.metric().equals(metric.name()))
        .flatMapToDouble(Judgements::lowerLimits)
        .max();
  }

  private double number(Metric metric, Address at) {
    return results
        .measure(metric.name(), at)
        .map(Measure::value)
        .filter(Value::isDefined)
        .map(Value::number)
        .orElse(Double.NaN);
  }

  /** The level under which a p-value is small: the gate's, else the screen's, else the suite's. */
  public double level(Metric metric) {
    double stated = number(READING_LEVEL, Address.NONE);
    return gateLimits(metric)
        .max()
        .orElseGet(() -> screenLimit(metric).orElse(Double.isNaN(stated) ? USUAL_LEVEL : stated));
  }

  /** The level under which it is very small: the gate's strictest, or else a fifth of the other. */
  public double strictLevel(Metric metric) {
    double level = level(metric);
    return gateLimits(metric)
        .filter(limit -> limit < level)
        .min()
        .orElseGet(
            () ->
                new BigDecimal(Decimals.exact(level)).divide(BigDecimal.valueOf(5)).doubleValue());
  }

  private List<Check> checksAt(Metric metric, Address at) {
    return checks.getOrDefault(metric.name(), List.of()).stream()
        .filter(check -> check.address().equals(at))
        .toList();
  }

  /** Whether a p-value is small: by the limits of its own checks, if it has any. */
  public boolean isSignificant(Metric metric, Address at) {
    double limit =
        checksAt(metric, at).stream()
            .flatMapToDouble(check -> lowerLimits(check.rule()))
            .max()
            .orElseGet(() -> level(metric));
    return number(metric, at) < limit;
  }

  /** The level of a portfolio's PDs, unless it was not tested. */
  public Optional<PdJudgement> pds(Address at) {
    List<Metric> low =
        TOO_LOW.stream().filter(metric -> !Double.isNaN(number(metric, at))).toList();
    if (low.isEmpty()) {
      return Optional.empty();
    }
    List<Metric> checked = low.stream().filter(metric -> !checksAt(metric, at).isEmpty()).toList();
    List<Metric> deciding = checked.isEmpty() ? low.subList(0, 1) : checked;
    Metric high =
        TOO_HIGH.stream()
            .filter(metric -> !Double.isNaN(number(metric, at)))
            .findFirst()
            .orElse(TOO_HIGH.get(0));
    return first(deciding, at, Level.TOO_LOW)
        .or(() -> screened("pds-too-low", at, new PdJudgement(Level.TOO_LOW, low.get(0))))
        .or(
            () ->
                first(
                    TOO_HIGH.stream()
                        .filter(metric -> metric.equals(high) || !checksAt(metric, at).isEmpty())
                        .toList(),
                    at,
                    Level.TOO_HIGH))
        .or(() -> screened("pds-too-high", at, new PdJudgement(Level.TOO_HIGH, high)))
        .or(() -> Optional.of(new PdJudgement(Level.WITHIN_CHANCE, deciding.get(0))));
  }

  /** Whether a portfolio's PDs are within chance, and the screen faults no part of the model's. */
  public boolean pdsHold(Address at) {
    return pds(at).filter(judgement -> judgement.level == Level.WITHIN_CHANCE).isPresent()
        && !isScreenedOut(at, "pds");
  }

  /** Whether the screen faults the model, in a check or a finding whose kind starts with this. */
  private boolean isScreenedOut(Address at, String kind) {
    Predicate<Address> same =
        other -> Objects.equals(at.get(Coordinate.MODEL), other.get(Coordinate.MODEL));
    Set<String> metrics =
        RuleReader.findings().stream()
            .filter(
                clause ->
                    clause.judgesLooks()
                        && Objects.requireNonNull(clause.finding()).startsWith(kind))
            .map(clause -> clause.rule().metric())
            .collect(Collectors.toSet());
    return results.findings().stream()
            .anyMatch(
                found -> found.code().startsWith(SCREENED + kind) && same.test(found.address()))
        || results.checks().stream()
            .anyMatch(
                check ->
                    check.status() != Status.GREEN
                        && metrics.contains(check.metric())
                        && same.test(check.address()));
  }

  private Optional<PdJudgement> first(List<Metric> metrics, Address at, Level level) {
    return metrics.stream()
        .filter(metric -> isSignificant(metric, at))
        .findFirst()
        .map(metric -> new PdJudgement(level, metric));
  }

  private Optional<PdJudgement> screened(String kind, Address at, PdJudgement judgement) {
    boolean found =
        results.findings().stream()
            .anyMatch(
                finding -> finding.code().equals(SCREENED + kind) && finding.address().equals(at));
    return found ? Optional.of(judgement) : Optional.empty();
  }

  /**
   * Whether a model ranks well: its AUC passes its rules, nothing else faults its ranking, and the
   * whole interval of the AUC is above the default policy's amber limit.
   */
  public boolean ranksWell(Address at) {
    double usual =
        RuleReader.policy("default").stream()
            .map(ConditionalRule::rule)
            .filter(rule -> rule.metric().equals(AUC.name()))
            .flatMapToDouble(Judgements::lowerLimits)
            .max()
            .orElseThrow();
    List<Check> own = checksAt(AUC, at);
    return !own.isEmpty()
        && own.stream().allMatch(check -> check.status() == Status.GREEN)
        && !isScreenedOut(at, "auc")
        && number(AUC_LOWER, at) >= usual;
  }
}
