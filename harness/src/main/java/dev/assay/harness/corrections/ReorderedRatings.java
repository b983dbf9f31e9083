package dev.assay.harness.corrections;

import dev.assay.models.prediction.Ratings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The same ratings, with their grades in another order. */
final class ReorderedRatings implements Ratings {
  private final Ratings rated;
  private final List<String> order;
  private final int[] grades;
  private final double[] risks;
  private final Optional<Ratings> base;

  ReorderedRatings(Ratings rated, List<String> order) {
    this.rated = rated;
    this.order = order;
    int[] places = rated.gradeNames().stream().mapToInt(order::indexOf).toArray();
    grades = Arrays.stream(rated.grades()).map(g -> g == UNSCORED ? g : places[g]).toArray();
    risks = ranksByGrade(rated) ? risksOf(grades) : rated.risks();
    base = rated.base().map(before -> new ReorderedRatings(before, order));
  }

  /** Ratings that have no score of their own, as those before an override, rank by position. */
  private static boolean ranksByGrade(Ratings rated) {
    return Arrays.equals(rated.risks(), risksOf(rated.grades()));
  }

  private static double[] risksOf(int[] grades) {
    return Arrays.stream(grades).mapToDouble(g -> g == UNSCORED ? Double.NaN : g + 1).toArray();
  }

  @Override
  public double[] risks() {
    return risks;
  }

  @Override
  public List<String> gradeNames() {
    return order;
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
    return rated.pd(row);
  }

  @Override
  public double assignedPd(int row) {
    return rated.assignedPd(row);
  }

  @Override
  public Optional<double[]> gradePds() {
    List<String> names = rated.gradeNames();
    return rated
        .gradePds()
        .map(pds -> order.stream().mapToDouble(grade -> pds[names.indexOf(grade)]).toArray());
  }

  @Override
  public Optional<Ratings> base() {
    return base;
  }
}
