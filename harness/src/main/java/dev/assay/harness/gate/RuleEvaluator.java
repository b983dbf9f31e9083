package dev.assay.harness.gate;

import dev.assay.catalogue.Catalogue;
import dev.assay.harness.gate.wording.AbsenceHints;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.MeasureIndex;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies clauses to the measures of one run. */
final class RuleEvaluator {
  private final Run<?, ?> run;
  private final Outline outline;
  private final Baseline baseline;
  private final boolean correlated;
  private final Recorder out;
  private final MeasureIndex measures;

  RuleEvaluator(
      Run<?, ?> run, Outline outline, Baseline baseline, boolean correlated, Recorder out) {
    this.run = run;
    this.outline = outline;
    this.baseline = baseline;
    this.correlated = correlated;
    this.out = out;
    this.measures = new MeasureIndex(out.evidence().measures());
  }

  List<Check> checks(ConditionalRule clause) {
    return bareChecks(clause).stream().map(this::withCaveats).toList();
  }

  /** The checks without the sentences that analyses add, some of which are costly. */
  List<Check> bareChecks(ConditionalRule clause) {
    Rule rule = clause.rule();
    LimitJudge judge = new LimitJudge(rule);
    List<Measure> ofMetric = measures.of(rule.metric());
    List<Check> checks = new ArrayList<>();
    for (RuleScope.Target target : RuleScope.of(rule, ofMetric, outline)) {
      if (!clause.appliesTo(offered(target))
          || (clause.bySegment() && isNotBySegment(target, ofMetric))) {
        continue;
      }
      if (target.measures().isEmpty()) {
        checks.add(judge.absent(target.address(), hint(target.address(), outline)));
      }
      for (Measure measure : target.measures()) {
        Check check =
            rule.change() == null ? judge.level(measure) : judge.change(measure, baseline);
        checks.addAll(clause.judgesLooks() ? byName(check, judge, ofMetric) : List.of(check));
      }
    }
    return checks;
  }

  /** The looks that fail, in place of the sample's check, unless only the whole sample does. */
  private static List<Check> byName(Check ofSample, LimitJudge judge, List<Measure> ofMetric) {
    if (ofSample.status() == Status.GREEN) {
      return List.of(ofSample);
    }
    List<Check> failing =
        ofMetric.stream()
            .filter(look -> !look.address().equals(ofSample.address()))
            .filter(look -> RuleScope.matches(ofSample.address(), look.address()))
            .map(judge::level)
            .filter(check -> check.status() != Status.GREEN)
            .collect(Collectors.toCollection(ArrayList::new));
    boolean wholeFails =
        failing.stream().noneMatch(check -> check.value().equals(ofSample.value()));
    // The looks come worst first. A part of a failing look adds nothing, unless it is worse still.
    Set<Address> worse = new HashSet<>();
    for (Iterator<Check> looks = failing.iterator(); looks.hasNext(); ) {
      Address at = looks.next().address();
      if (Stream.of(Coordinate.PERIOD, Coordinate.SEGMENT, Coordinate.GRADE)
          .anyMatch(part -> worse.contains(at.with(part, null)))) {
        looks.remove();
      }
      worse.add(at);
    }
    if (wholeFails) {
      failing.add(0, ofSample);
    }
    return failing;
  }

  /**
   * Whether a rule's measure exists for no segment, as opposed to a segment that does not exist.
   */
  private boolean isNotBySegment(RuleScope.Target target, List<Measure> ofMetric) {
    Address anySegment = target.address().segment(RuleSelectors.EACH);
    return target.measures().isEmpty()
        && ofMetric.stream().noneMatch(measure -> RuleScope.matches(anySegment, measure.address()));
  }

  /** The sentences that analyses add to a check on this measure, whatever its limits. */
  List<String> facts(Check check) {
    return out.caveatsOf(Catalogue.metric(check.metric()), check.address(), OptionalDouble.empty());
  }

  /** Why a red check may be a false alarm. */
  Optional<String> doubt(Check check) {
    if (check.status() != Status.RED || check.rule().change() != null) {
      return Optional.empty();
    }
    return check.rule().limits().stream()
        .filter(limit -> limit.below() && limit.status() == Status.RED)
        .findFirst()
        .flatMap(
            limit -> out.doubtOf(Catalogue.metric(check.metric()), check.address(), limit.bound()));
  }

  private Check withCaveats(Check check) {
    OptionalDouble limit =
        check.rule().limits().stream()
            .filter(candidate -> candidate.below() && check.rule().change() == null)
            .mapToDouble(Rule.Limit::bound)
            .min();
    List<String> sentences = new ArrayList<>(List.of(check.explanation()));
    sentences.addAll(out.caveatsOf(Catalogue.metric(check.metric()), check.address(), limit));
    doubt(check).ifPresent(sentences::add);
    return check.restated(check.status(), String.join(" ", sentences), null);
  }

  private Set<RulePrecondition> offered(RuleScope.Target target) {
    Set<RulePrecondition> offered =
        RulePrecondition.offered(
            run,
            Objects.requireNonNullElse(target.address().get(Coordinate.MODEL), run.championName()),
            Objects.requireNonNullElse(target.address().get(Coordinate.SAMPLE), ""));
    if (correlated) {
      offered.add(RulePrecondition.CORRELATION);
    }
    if (!target.measures().isEmpty()) {
      offered.add(RulePrecondition.MEASURED);
    }
    return offered;
  }

  private static String hint(Address address, Outline outline) {
    List<String> models = outline.models().stream().map(Outline.Model::name).toList();
    String model = address.get(Coordinate.MODEL);
    String sample = address.get(Coordinate.SAMPLE);
    if (RuleSelectors.CHALLENGERS.equals(model)) {
      return AbsenceHints.noChallenger();
    }
    if (model != null && !models.contains(model)) {
      return AbsenceHints.noSuchModel(model, models);
    }
    if (sample != null
        && !sample.equals(RuleSelectors.EACH)
        && !outline.samples().contains(sample)) {
      return AbsenceHints.noSuchSample(outline.samples());
    }
    return model != null && model.equals(address.get(Coordinate.AGAINST))
        ? AbsenceHints.againstItself()
        : "";
  }
}
