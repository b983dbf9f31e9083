package dev.assay.harness.calibration;

import dev.assay.datasets.portfolio.Sample;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.RatedModel;
import dev.assay.harness.run.Run;
import dev.assay.harness.tally.Cohort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The asset correlation that one model's default rates show. Each sample keeps a level of its own,
 * so that PDs which go wrong out of time do not look like a cycle.
 */
public final class CorrelationEstimate {
  /** Tests use this upper confidence bound, which allows for the error of the estimate. */
  private static final double CONFIDENCE = 0.85;

  /** Basel's highest for corporates (CRE31). Wider swings are not put down to the cycle. */
  public static final double HIGHEST = 0.24;

  private final Dispersion dispersion;
  private final Dispersion beforeLatest;
  private final int comparisons;
  private final Set<String> latest = new HashSet<>();

  CorrelationEstimate(RatedModel model, Run run) {
    List<List<CohortGroup>> series = series(model, run);
    CohortGroup last =
        series.stream()
            .flatMap(List::stream)
            .max(Comparator.comparingInt(group -> group.latest().period()))
            .orElse(null);
    if (last != null) {
      latest.add(last.label());
      last.cohorts().forEach(cohort -> latest.add(cohort.label()));
    }
    comparisons = series.stream().mapToInt(groups -> Math.max(0, groups.size() - 1)).sum();
    dispersion = dispersion(series, group -> true);
    beforeLatest = dispersion(series, group -> !latest.contains(group.label()));
  }

  /** A period counts once: in the out-of-time sample, or else in the first that has it. */
  private static List<List<CohortGroup>> series(RatedModel model, Run run) {
    List<Sample> samples = new ArrayList<>(run.samples());
    samples.sort(Comparator.comparing(sample -> !sample.name().equals(Sample.OUT_OF_TIME)));
    Set<Integer> taken = new HashSet<>();
    List<List<CohortGroup>> series = new ArrayList<>();
    for (Sample sample : samples) {
      List<Cohort> cohorts = new ArrayList<>(model.slice(sample).pooledCohorts());
      cohorts.removeIf(cohort -> cohort.grades().total().isEmpty() || !taken.add(cohort.period()));
      series.add(CohortGroup.of(cohorts, Book.overlap(run.portfolio())));
    }
    return series;
  }

  private static Dispersion dispersion(
      List<List<CohortGroup>> series, Predicate<CohortGroup> used) {
    return Dispersion.within(
        series.stream()
            .map(groups -> groups.stream().filter(used).map(CohortGroup::grades).toList())
            .toList());
  }

  /** Whether some periods can be compared even without the latest. */
  public boolean hasEnoughPeriods() {
    return comparisons >= 2;
  }

  /** Whether there are periods and defaults enough to say anything. */
  public boolean isMeasurable() {
    return hasEnoughPeriods() && dispersion.ratio().isDefined();
  }

  /** The point estimate. */
  public Value value() {
    return dispersion.correlation();
  }

  /** Whether five periods or more show a cycle that bears on the tests at this address. */
  public boolean showsCycle(Address at) {
    return comparisons >= 4 && evidence(at).showsCycle();
  }

  /** The correlation for the tests at this address. With too few defaults it is the highest. */
  public double usedAt(Address at) {
    Value bound = evidence(at).upperBound(CONFIDENCE);
    return bound.isDefined() ? Math.min(HIGHEST, bound.number()) : HIGHEST;
  }

  /** The latest period is tested by the earlier ones alone, so that it cannot excuse itself. */
  private Dispersion evidence(Address at) {
    return latest.contains(at.get(Coordinate.PERIOD)) ? beforeLatest : dispersion;
  }
}
