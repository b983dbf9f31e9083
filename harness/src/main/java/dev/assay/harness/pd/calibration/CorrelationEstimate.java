package dev.assay.harness.pd.calibration;

import dev.assay.datasets.population.Sample;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The asset correlation that one model's default rates show. Each sample keeps a level of its own,
 * so that PDs which go wrong out of time do not look like a cycle.
 */
public final class CorrelationEstimate {
  /** Tests use this upper confidence bound, which allows for the error of the estimate. */
  private static final double CONFIDENCE = 0.85;

  /** Basel's highest for corporates (CRE31). Wider swings are not put down to the cycle. */
  public static final double HIGHEST = 0.24;

  /** Up to this many of the latest periods are tested together by the earlier ones alone. */
  public static final int RECENT = 3;

  private final OverDispersion dispersion;
  private final int comparisons;
  private final Map<OverDispersion, Value> bounds = new HashMap<>();

  /** For the label of a latest period, or of a run of them, the periods before. */
  private final Map<String, OverDispersion> before = new HashMap<>();

  CorrelationEstimate(RatedModel model, PdRun run) {
    List<List<CohortGroup>> series = series(model, run);
    comparisons = series.stream().mapToInt(groups -> Math.max(0, groups.size() - 1)).sum();
    dispersion = dispersion(series, Integer.MAX_VALUE);
    List<CohortGroup> groups =
        series.stream()
            .filter(own -> !own.isEmpty())
            .max(Comparator.comparingInt(own -> own.get(own.size() - 1).latest().period()))
            .orElse(List.of());
    for (int count = 1; count <= Math.min(RECENT, groups.size()); count++) {
      CohortGroup recent = CohortGroup.latest(groups, count);
      OverDispersion earlier = dispersion(series, recent.cohorts().get(0).period());
      if (count == 1) {
        recent.cohorts().forEach(cohort -> before.put(cohort.label(), earlier));
      }
      if (count == 1 || comparisons - count >= 2) {
        before.put(recent.label(), earlier);
      }
    }
  }

  /** A period counts once: in the out-of-time sample, or else in the first that has it. */
  private static List<List<CohortGroup>> series(RatedModel model, PdRun run) {
    List<Sample> samples = new ArrayList<>(run.samples());
    samples.sort(Comparator.comparing(sample -> !sample.name().equals(Sample.OUT_OF_TIME)));
    Set<Integer> taken = new HashSet<>();
    List<List<CohortGroup>> series = new ArrayList<>();
    for (Sample sample : samples) {
      List<Cohort> cohorts = new ArrayList<>(model.slice(sample).pooledCohorts());
      cohorts.removeIf(cohort -> cohort.grades().total().isEmpty() || !taken.add(cohort.period()));
      series.add(CohortGroup.of(cohorts, CalibrationSample.overlap(run.portfolio())));
    }
    return series;
  }

  private static OverDispersion dispersion(List<List<CohortGroup>> series, int end) {
    return OverDispersion.within(
        series.stream()
            .map(
                groups ->
                    groups.stream()
                        .filter(group -> group.latest().period() < end)
                        .map(CohortGroup::grades)
                        .toList())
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
    Value bound = bounds.computeIfAbsent(evidence(at), periods -> periods.upperBound(CONFIDENCE));
    return bound.isDefined() ? Math.min(HIGHEST, bound.number()) : HIGHEST;
  }

  /**
   * The latest periods are tested by the earlier ones alone, so that they cannot excuse themselves.
   */
  private OverDispersion evidence(Address at) {
    return before.getOrDefault(at.get(Coordinate.PERIOD), dispersion);
  }
}
