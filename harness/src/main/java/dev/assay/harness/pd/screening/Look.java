package dev.assay.harness.pd.screening;

import dev.assay.harness.pd.calibration.CohortGroup;
import dev.assay.harness.pd.calibration.CorrelationEstimate;
import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One part of a sample that the screen looks at.
 *
 * @param periods the part's tables by independent period
 * @param portfolio the whole sample's tables in the same periods
 * @param grade if the part is one grade of those tables, its index; otherwise -1
 */
record Look(
    Kind kind, Address address, List<GradeTable> periods, List<GradeTable> portfolio, int grade) {
  /** Each kind that a sample offers gets a share of the chance of a false alarm, by its weight. */
  enum Kind {
    SEGMENT(4),
    LATEST(3),
    /** The latest two or three periods together. */
    RECENT(1),
    SEGMENT_IN_LATEST(1),
    GRADE(1),
    GRADE_IN_LATEST(1),
    GRADE_IN_SEGMENT(1),
    /** A snapshot within the latest horizon that is not pooled, or a segment of it. */
    SNAPSHOT(1);

    private final int weight;

    Kind(int weight) {
      this.weight = weight;
    }

    /** Whether its ranking and its unscored share are looked at, as well as its PDs. */
    boolean isWide() {
      return this == SEGMENT || this == LATEST || this == SEGMENT_IN_LATEST;
    }
  }

  /** A latest period under this share of the one before may be a few stray rows. */
  private static final double SLIGHT = 0.2;

  /** The looks at a sample, given its whole slice and then those of its segments. */
  static List<Look> all(
      List<Slice> slices, List<CohortGroup> groups, BiPredicate<Integer, Integer> overlap) {
    Slice whole = slices.get(0);
    List<Slice> segments = slices.stream().filter(slice -> isPartOf(slice, whole)).toList();
    List<GradeTable> portfolio =
        groups.isEmpty()
            ? List.of(whole.grades())
            : groups.stream().map(CohortGroup::grades).toList();
    List<Look> looks = new ArrayList<>();
    addGrades(Kind.GRADE, whole.address(), portfolio, looks);
    for (Slice segment : segments) {
      List<GradeTable> own =
          groups.isEmpty()
              ? List.of(segment.grades())
              : groups.stream().map(group -> group.within(segment)).toList();
      looks.add(new Look(Kind.SEGMENT, segment.address(), own, portfolio, -1));
      addGrades(Kind.GRADE_IN_SEGMENT, segment.address(), own, looks);
    }
    for (CohortGroup latest : latest(whole, groups)) {
      Address at = whole.address().period(latest.label());
      List<GradeTable> table = List.of(latest.grades());
      looks.add(new Look(Kind.LATEST, at, table, table, -1));
      for (Slice segment : segments) {
        Address own = segment.address().period(latest.label());
        looks.add(
            new Look(Kind.SEGMENT_IN_LATEST, own, List.of(latest.within(segment)), table, -1));
      }
      addGrades(Kind.GRADE_IN_LATEST, at, table, looks);
    }
    for (int count = 2; count <= CorrelationEstimate.RECENT && count < groups.size(); count++) {
      List<GradeTable> recent = portfolio.subList(groups.size() - count, groups.size());
      String label = CohortGroup.latest(groups, count).label();
      looks.add(new Look(Kind.RECENT, whole.address().period(label), recent, recent, -1));
    }
    for (Cohort cohort : whole.cohorts()) {
      if (!cohort.pooled()
          && overlap.test(cohort.period(), groups.get(groups.size() - 1).latest().period())) {
        addSnapshot(cohort, slices, looks);
      }
    }
    return looks;
  }

  private static void addGrades(Kind kind, Address at, List<GradeTable> periods, List<Look> looks) {
    GradeTable all = periods.stream().reduce(GradeTable::plus).orElseThrow();
    for (int grade = 0; grade < all.size(); grade++) {
      if (all.grades().get(grade).observations() < all.total().observations()) {
        looks.add(new Look(kind, at.grade(all.names().get(grade)), periods, periods, grade));
      }
    }
  }

  private static void addSnapshot(Cohort whole, List<Slice> slices, List<Look> looks) {
    for (Slice slice : slices) {
      slice.cohorts().stream()
          .filter(own -> own.period() == whole.period())
          .forEach(
              own ->
                  looks.add(
                      new Look(
                          Kind.SNAPSHOT,
                          slice.address().period(own.label()),
                          List.of(own.grades()),
                          List.of(whole.grades()),
                          -1)));
    }
  }

  /** A segment that holds the whole sample shows nothing new. */
  private static boolean isPartOf(Slice slice, Slice whole) {
    return size(slice.grades()) < size(whole.grades());
  }

  private static double size(GradeTable table) {
    return table.total().observations() + table.unscored().observations();
  }

  /**
   * The latest cohort; those of the latest horizon, if cohorts are shorter than that; and the
   * period before, if the latest is slight.
   */
  private static List<CohortGroup> latest(Slice whole, List<CohortGroup> groups) {
    if (whole.pooledCohorts().size() < 2) {
      return List.of();
    }
    CohortGroup last = groups.get(groups.size() - 1);
    List<CohortGroup> latest = new ArrayList<>(List.of(new CohortGroup(List.of(last.latest()))));
    if (groups.size() > 1 && last.cohorts().size() > 1) {
      latest.add(last);
    }
    if (groups.size() > 2
        && size(last.grades()) < SLIGHT * size(groups.get(groups.size() - 2).grades())) {
      latest.add(groups.get(groups.size() - 2));
    }
    return latest;
  }

  /** The scored observations in each period that has any. */
  List<Tally> tallies() {
    return periods.stream()
        .map(table -> grade < 0 ? table.total() : table.grades().get(grade))
        .filter(tally -> !tally.isEmpty())
        .toList();
  }

  Tally scored() {
    return tallies().stream().reduce(Tally.EMPTY, Tally::plus);
  }

  /** The periods' tables added up. */
  GradeTable table() {
    return periods.stream().reduce(GradeTable::plus).orElseThrow();
  }

  boolean isSegment() {
    return address.has(Coordinate.SEGMENT);
  }

  /** Bonferroni's factor for a look of each kind among these. */
  static ToDoubleFunction<Look> multiplicity(List<Look> looks) {
    Map<Kind, Long> counts =
        looks.stream().collect(Collectors.groupingBy(Look::kind, Collectors.counting()));
    double weights = counts.keySet().stream().mapToInt(kind -> kind.weight).sum();
    return look -> counts.getOrDefault(look.kind, 1L) * weights / look.kind.weight;
  }
}
