package dev.assay.models.prediction;

import dev.assay.datasets.table.RowSelection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ratings of a table in which rows in default have no grade, and default is no grade. */
public final class PerformingRatings implements Ratings {
  private final Ratings rated;
  private final int @Nullable [] places;
  private final int size;
  private final double[] risks;
  private final int[] grades;
  private final Optional<Ratings> base;

  /**
   * Spreads the ratings of the performing rows over the table.
   *
   * @param places each row's index in {@code rated}, or -1 if it is in default; null if none is
   * @param size how many grades to keep; no rated row may have a later one
   */
  public PerformingRatings(Ratings rated, int @Nullable [] places, int size) {
    this.rated = rated;
    this.places = places;
    this.size = size;
    risks = places == null ? rated.risks() : RowSelection.pick(rated.risks(), places);
    grades = places == null ? rated.grades() : RowSelection.pick(rated.grades(), places);
    base = rated.base().map(before -> new PerformingRatings(before, places, size));
  }

  /**
   * How many of a scale's grades come before the first that stands for default: one of these names,
   * or one whose PD is 1. The first grade is never taken for it.
   *
   * @param used the number of grades up to the worst that a performing row has
   */
  public static int gradesBeforeDefault(Ratings rated, Set<String> defaultGrades, int used) {
    List<String> names = rated.gradeNames();
    double[] pds = rated.gradePds().orElse(null);
    int size = Math.min(names.size(), Math.max(1, used));
    while (size < names.size()
        && !defaultGrades.contains(names.get(size))
        && (pds == null || pds[size] != 1)) {
      size++;
    }
    return size;
  }

  /** The number of grades up to the worst that a row has, before or after an override. */
  public static int gradesUsed(Ratings rated) {
    int worst = Arrays.stream(rated.grades()).max().orElse(UNSCORED);
    return Math.max(worst + 1, rated.base().map(PerformingRatings::gradesUsed).orElse(0));
  }

  @Override
  public double[] risks() {
    return risks;
  }

  @Override
  public List<String> gradeNames() {
    return List.copyOf(rated.gradeNames().subList(0, size));
  }

  @Override
  public int[] grades() {
    return grades;
  }

  @Override
  public boolean hasPds() {
    return rated.hasPds();
  }

  @Override
  public double pd(int row) {
    return place(row) < 0 ? Double.NaN : rated.pd(place(row));
  }

  @Override
  public double assignedPd(int row) {
    return place(row) < 0 ? Double.NaN : rated.assignedPd(place(row));
  }

  private int place(int row) {
    return places == null ? row : places[row];
  }

  @Override
  public Optional<double[]> gradePds() {
    return rated.gradePds().map(pds -> Arrays.copyOf(pds, size));
  }

  @Override
  public Optional<Ratings> base() {
    return base;
  }
}
