package dev.assay.harness.pd.calibration;

import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Cohorts that start within one horizon. They may hold different obligors, but they live through
 * the same economy, so the tests take them as one period.
 *
 * @param cohorts at least one, oldest first
 */
public record CohortGroup(List<Cohort> cohorts) {
  /**
   * Groups cohorts that are in time order, counting back from the latest. The oldest comes first.
   */
  public static List<CohortGroup> of(List<Cohort> cohorts, BiPredicate<Integer, Integer> overlap) {
    List<CohortGroup> groups = new ArrayList<>();
    for (int end = cohorts.size(); end > 0; ) {
      int start = end - 1;
      while (start > 0
          && overlap.test(cohorts.get(start - 1).period(), cohorts.get(end - 1).period())) {
        start--;
      }
      groups.add(new CohortGroup(cohorts.subList(start, end)));
      end = start;
    }
    Collections.reverse(groups);
    return groups;
  }

  /** The cohorts of the latest so many of these groups. */
  public static CohortGroup latest(List<CohortGroup> groups, int count) {
    return new CohortGroup(
        groups.subList(groups.size() - count, groups.size()).stream()
            .flatMap(group -> group.cohorts.stream())
            .toList());
  }

  public Cohort latest() {
    return cohorts.get(cohorts.size() - 1);
  }

  /** "2024", or "2024-01 to 2024-12". */
  public String label() {
    return (cohorts.size() == 1 ? "" : cohorts.get(0).label() + " to ") + latest().label();
  }

  public GradeTable grades() {
    return cohorts.stream().map(Cohort::grades).reduce(GradeTable::plus).orElseThrow();
  }

  /** What a segment of the same sample holds in these cohorts. */
  public GradeTable within(Slice segment) {
    return segment.cohorts().stream()
        .filter(
            cohort ->
                cohort.period() >= cohorts.get(0).period() && cohort.period() <= latest().period())
        .filter(Cohort::pooled)
        .map(Cohort::grades)
        .reduce(GradeTable.empty(segment.grades().names()), GradeTable::plus);
  }
}
