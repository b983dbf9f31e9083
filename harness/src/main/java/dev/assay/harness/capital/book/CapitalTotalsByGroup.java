package dev.assay.harness.capital.book;

import dev.assay.harness.capital.rules.CapitalCharge;
import dev.assay.harness.capital.rules.CapitalTotals;
import dev.assay.harness.capital.rules.Exposure;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A book's totals under one model, whole and by grade and segment. Mergeable; not thread-safe. */
public final class CapitalTotalsByGroup implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<String> grades;
  private final List<String> segments;

  /** The whole, those in default, the unscored, then each grade and each segment. */
  private final @Nullable CapitalTotals[] cells;

  private static final int WHOLE = 0;
  private static final int IN_DEFAULT = 1;
  private static final int UNSCORED = 2;
  private static final int FIRST_GRADE = 3;

  /** An empty ledger for grades and segments so named. */
  public CapitalTotalsByGroup(List<String> grades, List<String> segments) {
    this.grades = List.copyOf(grades);
    this.segments = List.copyOf(segments);
    this.cells = new CapitalTotals[FIRST_GRADE + grades.size() + segments.size()];
  }

  /** Adds so many copies of an exposure to the whole and to its grade, negative if unscored. */
  public void add(int grade, double count, Exposure exposure, CapitalCharge charge) {
    int cell =
        exposure.obligor().inDefault() ? IN_DEFAULT : grade < 0 ? UNSCORED : FIRST_GRADE + grade;
    open(WHOLE).addAmounts(count, exposure, charge);
    open(cell).add(count, exposure, charge);
  }

  /** Adds them to a segment too. */
  void addToSegment(int segment, double count, Exposure exposure, CapitalCharge charge) {
    open(FIRST_GRADE + grades.size() + segment).add(count, exposure, charge);
  }

  /** Adds another ledger of the same shape to this one. */
  public CapitalTotalsByGroup merge(CapitalTotalsByGroup other) {
    for (int cell = 0; cell < cells.length; cell++) {
      CapitalTotals theirs = other.cells[cell];
      if (theirs != null) {
        open(cell).merge(theirs);
      }
    }
    return this;
  }

  public List<String> grades() {
    return grades;
  }

  public List<String> segments() {
    return segments;
  }

  /** A copy of the totals of all exposures. */
  public CapitalTotals whole() {
    CapitalTotals whole = new CapitalTotals().merge(open(WHOLE));
    for (int grade = 0; grade < grades.size(); grade++) {
      whole.profile().merge(grade(grade).profile());
    }
    return whole;
  }

  /** The exposures in default, whatever their grade. */
  public CapitalTotals inDefault() {
    return open(IN_DEFAULT);
  }

  /** The unscored exposures that are not in default. */
  public CapitalTotals unscored() {
    return open(UNSCORED);
  }

  /** A grade's exposures that are not in default. */
  public CapitalTotals grade(int grade) {
    return open(FIRST_GRADE + grade);
  }

  public CapitalTotals segment(int segment) {
    return open(FIRST_GRADE + grades.size() + segment);
  }

  private CapitalTotals open(int cell) {
    CapitalTotals totals = cells[cell];
    if (totals == null) {
      totals = new CapitalTotals();
      cells[cell] = totals;
    }
    return totals;
  }
}
