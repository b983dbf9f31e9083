package dev.assay.models.prediction;

import dev.assay.models.Scores;
import dev.assay.models.scale.RatingScale;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ratings held in arrays. */
public final class ArrayRatings implements Ratings {
  private final double[] risks;
  private final double @Nullable [] pds;
  private final int[] grades;
  private final RatingScale scale;
  private final double @Nullable [] gradePds;
  private final boolean ownPds;
  private final @Nullable Ratings base;

  /**
   * Scores with their grades. Rows with no PD of their own take their grade's, if it has one.
   *
   * @param ownPds whether a row's own PD is also its assigned PD
   */
  public ArrayRatings(
      Scores scores, int[] grades, RatingScale scale, boolean ownPds, @Nullable Ratings base) {
    this.risks = scores.risks();
    this.pds = scores.pds().orElse(null);
    this.grades = grades;
    this.scale = scale;
    this.gradePds = scale.pds().orElse(null);
    this.ownPds = ownPds && pds != null;
    this.base = base;
  }

  /** Ratings that rank by grade alone, and whose PDs are the scale's. */
  public static ArrayRatings byGrade(int[] grades, RatingScale scale, @Nullable Ratings base) {
    double[] risks =
        Arrays.stream(grades).mapToDouble(g -> g == UNSCORED ? Double.NaN : g + 1).toArray();
    return new ArrayRatings(Scores.ofRisks(risks), grades, scale, false, base);
  }

  @Override
  public double[] risks() {
    return risks;
  }

  @Override
  public List<String> gradeNames() {
    return scale.names();
  }

  @Override
  public int[] grades() {
    return grades;
  }

  @Override
  public boolean hasPds() {
    return pds != null || gradePds != null;
  }

  @Override
  public double pd(int row) {
    return pds == null ? assignedPd(row) : pds[row];
  }

  @Override
  public double assignedPd(int row) {
    if (grades[row] == UNSCORED) {
      return Double.NaN;
    }
    return ownPds
        ? Objects.requireNonNull(pds)[row]
        : Objects.requireNonNull(gradePds, "the model only ranks")[grades[row]];
  }

  @Override
  public Optional<double[]> gradePds() {
    return scale.pds();
  }

  @Override
  public Optional<Ratings> base() {
    return Optional.ofNullable(base);
  }
}
