package dev.assay.harness.pd.tally;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tally for each grade of a scale, safest first, empty ones included.
 *
 * @param unscored the obligors that got no grade; only their number and defaults mean anything
 */
public record GradeTable(List<String> names, List<Tally> grades, Tally unscored)
    implements Serializable {
  public GradeTable {
    names = List.copyOf(names);
    grades = List.copyOf(grades);
  }

  public static GradeTable empty(List<String> names) {
    return new GradeTable(names, Collections.nCopies(names.size(), Tally.EMPTY), Tally.EMPTY);
  }

  /** The number of grades. */
  public int size() {
    return grades.size();
  }

  /** All scored obligors. */
  public Tally total() {
    return grades.stream().reduce(Tally.EMPTY, Tally::plus);
  }

  /** Whether there is no obligor, scored or not. */
  public boolean isEmpty() {
    return unscored.isEmpty() && grades.stream().allMatch(Tally::isEmpty);
  }

  /** The sum with another table on the same scale. */
  public GradeTable plus(GradeTable other) {
    List<Tally> sums =
        IntStream.range(0, size()).mapToObj(i -> grades.get(i).plus(other.grades.get(i))).toList();
    return new GradeTable(names, sums, unscored.plus(other.unscored));
  }
}
