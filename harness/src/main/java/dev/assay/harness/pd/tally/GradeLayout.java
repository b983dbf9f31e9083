package dev.assay.harness.pd.tally;

import dev.assay.harness.tally.SliceSums;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays a grade table out as one row of sums: a tally for each grade, then one for the unscored. */
public final class GradeLayout {
  private final List<String> grades;
  private final List<PdSums> owners;
  private final PdSums[] adders;
  private final int[] offsets;
  private final int stride;

  public GradeLayout(List<String> grades, List<PdSums> owners) {
    this.grades = List.copyOf(grades);
    this.owners = List.copyOf(owners);
    adders = owners.toArray(PdSums[]::new);
    offsets = new int[adders.length];
    int next = Tally.COUNTS;
    for (int i = 0; i < adders.length; i++) {
      offsets[i] = next;
      next += adders[i].width();
    }
    stride = next;
  }

  /** The length of the row. */
  public int width() {
    return (grades.size() + 1) * stride;
  }

  /** Adds {@code n} scored observations with {@code d} defaults. */
  public void add(double[] sums, int grade, double n, double d, double assignedPd, double ownPd) {
    int at = grade * stride;
    sums[at] += n;
    sums[at + 1] += d;
    sums[at + 2] += n * assignedPd;
    for (int i = 0; i < adders.length; i++) {
      adders[i].add(sums, at + offsets[i], n, d, ownPd);
    }
  }

  public void addUnscored(double[] sums, double n, double d) {
    add(sums, grades.size(), n, d, 0, 0);
  }

  public GradeTable table(double[] sums) {
    List<Tally> tallies =
        IntStream.range(0, grades.size()).mapToObj(grade -> tally(sums, grade)).toList();
    return new GradeTable(grades, tallies, tally(sums, grades.size()));
  }

  private Tally tally(double[] sums, int grade) {
    return new Tally(owners, Arrays.copyOfRange(sums, grade * stride, (grade + 1) * stride));
  }

  /** The slice, without the periods whose rows stand for no observation. */
  public Slice slice(SliceSums sums) {
    List<Cohort> cohorts =
        sums.periods().stream()
            .map(
                period ->
                    new Cohort(
                        period.period(), period.label(), table(period.sums()), period.pooled()))
            .filter(cohort -> !cohort.grades().isEmpty())
            .toList();
    return new Slice(sums.address(), table(sums.pooled()), cohorts);
  }
}
