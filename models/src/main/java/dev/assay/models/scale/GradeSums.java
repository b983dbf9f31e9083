package dev.assay.models.scale;

import dev.assay.datasets.Outcomes;
import dev.assay.models.grouping.VectorSums;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** For each grade: its observations, their defaults, and the sum of a value that each has. */
public final class GradeSums implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int WIDTH = 3;

  private final double[] sums;

  private GradeSums(double[] sums) {
    this.sums = sums;
  }

  /** A row whose grade is {@link RatingScale#NONE} is left out. */
  public static GradeSums of(
      IntUnaryOperator grades, int size, IntToDoubleFunction values, Outcomes outcomes) {
    return new GradeSums(
        VectorSums.of(
            outcomes.rows(),
            WIDTH * size,
            (from, to, part) -> {
              for (int row = from; row < to; row++) {
                int grade = grades.applyAsInt(row);
                if (grade != RatingScale.NONE) {
                  part[WIDTH * grade] += outcomes.count(row);
                  part[WIDTH * grade + 1] += outcomes.defaults(row);
                  part[WIDTH * grade + 2] += outcomes.count(row) * values.applyAsDouble(row);
                }
              }
            }));
  }

  public GradeSums plus(GradeSums other) {
    double[] both = sums.clone();
    Arrays.setAll(both, i -> sums[i] + other.sums[i]);
    return new GradeSums(both);
  }

  /** One grade by itself. */
  public GradeSums only(int grade) {
    return new GradeSums(Arrays.copyOfRange(sums, WIDTH * grade, WIDTH * (grade + 1)));
  }

  public double observations(int grade) {
    return sums[WIDTH * grade];
  }

  /** Each grade's default rate, or NaN if it is empty. */
  public double[] defaultRates() {
    return perObservation(1);
  }

  /** Each grade's mean value, or NaN if it is empty. */
  public double[] means() {
    return perObservation(2);
  }

  private double[] perObservation(int offset) {
    return IntStream.range(0, sums.length / WIDTH)
        .mapToDouble(grade -> sums[WIDTH * grade + offset] / observations(grade))
        .toArray();
  }
}
