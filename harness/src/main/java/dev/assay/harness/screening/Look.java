package dev.assay.harness.screening;

import dev.assay.harness.calibration.CohortGroup;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.tally.GradeTable;
import dev.assay.harness.tally.Slice;
import dev.assay.harness.tally.Tally;
import java.util.ArrayList;
import java.util.List;

/**
 * One part of a sample that the screen looks at.
 *
 * @param periods the part's tables by independent period
 * @param portfolio the whole sample's tables in the same periods
 * @param grade if the part is one grade of those tables, its index; otherwise -1
 */
record Look(
    Kind kind, Address address, List<GradeTable> periods, List<GradeTable> portfolio, int grade) {
  /** Each kind has an equal share of the chance of a false alarm. */
  enum Kind {
    SEGMENT,
    LATEST,
    SEGMENT_IN_LATEST,
    GRADE_IN_LATEST
  }

  /** The looks at a sample, given its whole slice and then those of its segments. */
  static List<Look> all(List<Slice> slices, List<CohortGroup> groups) {
    Slice whole = slices.get(0);
    List<Slice> segments = slices.stream().filter(slice -> isPartOf(slice, whole)).toList();
    List<GradeTable> portfolio =
        groups.isEmpty()
            ? List.of(whole.grades())
            : groups.stream().map(CohortGroup::grades).toList();
    List<Look> looks = new ArrayList<>();
    for (Slice segment : segments) {
      List<GradeTable> own =
          groups.isEmpty()
              ? List.of(segment.grades())
              : groups.stream().map(group -> group.within(segment)).toList();
      looks.add(new Look(Kind.SEGMENT, segment.address(), own, portfolio, -1));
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
      List<String> names = whole.grades().names();
      for (int grade = 0; grade < names.size(); grade++) {
        looks.add(new Look(Kind.GRADE_IN_LATEST, at.grade(names.get(grade)), table, table, grade));
      }
    }
    return looks;
  }

  /** A segment that holds the whole sample shows nothing new. */
  private static boolean isPartOf(Slice slice, Slice whole) {
    return size(slice.grades()) < size(whole.grades());
  }

  private static double size(GradeTable table) {
    return table.total().observations() + table.unscored().observations();
  }

  /**
   * The latest cohort and, if cohorts are shorter than the horizon, those of the latest horizon.
   */
  static List<CohortGroup> latest(Slice whole, List<CohortGroup> groups) {
    if (whole.pooledCohorts().size() < 2) {
      return List.of();
    }
    CohortGroup group = groups.get(groups.size() - 1);
    CohortGroup cohort = new CohortGroup(List.of(group.latest()));
    return groups.size() > 1 && group.cohorts().size() > 1
        ? List.of(group, cohort)
        : List.of(cohort);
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

  /** Bonferroni's factor for this look among these: the kinds, times the looks of its kind. */
  double multiplicity(List<Look> looks) {
    long kinds = looks.stream().map(Look::kind).distinct().count();
    return (double) (kinds * looks.stream().filter(other -> other.kind == kind).count());
  }
}
