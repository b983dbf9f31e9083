package dev.assay.models.prediction;

import dev.assay.models.likelihood.OddsShift;
import java.util.List;
import java.util.Optional;

/** Ratings whose PDs have been calibrated. */
public record ShiftedRatings(Ratings ratings, OddsShift shift) implements Ratings {
  @Override
  public double[] risks() {
    return ratings.risks();
  }

  @Override
  public List<String> gradeNames() {
    return ratings.gradeNames();
  }

  @Override
  public int[] grades() {
    return ratings.grades();
  }

  @Override
  public boolean hasPds() {
    return ratings.hasPds();
  }

  @Override
  public double pd(int row) {
    return shift.apply(ratings.pd(row));
  }

  @Override
  public double assignedPd(int row) {
    return shift.apply(ratings.assignedPd(row));
  }

  @Override
  public Optional<double[]> gradePds() {
    return ratings.gradePds().map(shift::apply);
  }

  @Override
  public Optional<Ratings> base() {
    return ratings.base().map(base -> new ShiftedRatings(base, shift));
  }
}
