package dev.assay.harness.pd.calibration;

import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * A grade table to be tested: a sample or segment, or one period of it.
 *
 * @param periods the same obligors by independent period, oldest first
 */
public record CalibrationSample(Address address, GradeTable table, List<GradeTable> periods) {
  /** Whether the horizon of an earlier period is still running when a later one starts. */
  public static BiPredicate<Integer, Integer> overlap(Portfolio portfolio) {
    return (earlier, later) -> portfolio.periods().orElseThrow().overlap(earlier, later);
  }

  /** The pooled slice, and then each of its periods. */
  public static List<CalibrationSample> all(Slice slice, BiPredicate<Integer, Integer> overlap) {
    List<CalibrationSample> books = new ArrayList<>(List.of(pooled(slice, overlap)));
    for (Cohort cohort : slice.cohorts()) {
      Address address = slice.address().period(cohort.label());
      books.add(new CalibrationSample(address, cohort.grades(), List.of(cohort.grades())));
    }
    return books;
  }

  /** The pooled slice, with one period for each of its horizons. */
  public static CalibrationSample pooled(Slice slice, BiPredicate<Integer, Integer> overlap) {
    List<GradeTable> periods =
        CohortGroup.of(slice.pooledCohorts(), overlap).stream().map(CohortGroup::grades).toList();
    return new CalibrationSample(
        slice.address(), slice.grades(), periods.isEmpty() ? List.of(slice.grades()) : periods);
  }

  /** Whether it has no scored obligor. */
  public boolean isEmpty() {
    return table.total().isEmpty();
  }

  public boolean isPeriod() {
    return address.has(Coordinate.PERIOD);
  }

  public boolean isSegment() {
    return address.has(Coordinate.SEGMENT);
  }

  /** Whether its grades are measured. Those of one segment in one period are too many to read. */
  boolean showsGrades() {
    return !(isPeriod() && isSegment());
  }

  /** All the scored obligors of a book that is not empty. */
  CalibrationGroup portfolio() {
    return group(address, GradeTable::total);
  }

  /** The grades that have obligors, safest first; none unless {@link #showsGrades}. */
  List<CalibrationGroup> grades() {
    List<CalibrationGroup> groups = new ArrayList<>();
    for (int i = 0; showsGrades() && i < table.size(); i++) {
      int grade = i;
      if (!table.grades().get(grade).isEmpty()) {
        groups.add(group(address.grade(table.names().get(grade)), t -> t.grades().get(grade)));
      }
    }
    return groups;
  }

  /** The portfolio, and then its grades. */
  public List<CalibrationGroup> groups() {
    List<CalibrationGroup> groups = new ArrayList<>(List.of(portfolio()));
    groups.addAll(grades());
    return groups;
  }

  /** The obligors that {@code part} picks from a table, of which there must be some. */
  public CalibrationGroup group(Address at, Function<GradeTable, Tally> part) {
    return new CalibrationGroup(
        at, part.apply(table), periods.stream().map(part).filter(t -> !t.isEmpty()).toList());
  }
}
