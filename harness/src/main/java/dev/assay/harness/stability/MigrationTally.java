package dev.assay.harness.stability;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.target.InDefault;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.models.prediction.Ratings;
import java.io.Serializable;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One model's migrations on one sample. Only periods and segments that have a scored row which can
 * be followed have a matrix.
 *
 * @param bySegment for each segmentation, the pooled periods by level
 */
record MigrationTally(
    NavigableMap<Integer, MigrationMatrix> byPeriod,
    List<NavigableMap<Integer, MigrationMatrix>> bySegment)
    implements Serializable {
  static MigrationTally of(Portfolio portfolio, Ratings ratings, CohortPooling pooling) {
    Periods periods = portfolio.periods().orElseThrow();
    return new MigrationTally(
        tally(portfolio, ratings, pooling.sample().rows(), periods.labels().size(), periods::of),
        portfolio.segmentations().stream()
            .map(segments -> segments.values())
            .map(v -> tally(portfolio, ratings, pooling.rows(), v.levels().size(), v::code))
            .toList());
  }

  /** Adds another part's to this one. */
  MigrationTally merge(MigrationTally other) {
    merge(byPeriod, other.byPeriod);
    for (int i = 0; i < bySegment.size(); i++) {
      merge(bySegment.get(i), other.bySegment.get(i));
    }
    return this;
  }

  private static void merge(
      NavigableMap<Integer, MigrationMatrix> ours, NavigableMap<Integer, MigrationMatrix> theirs) {
    theirs.forEach((cell, matrix) -> ours.merge(cell, matrix, MigrationMatrix::merge));
  }

  private static NavigableMap<Integer, MigrationMatrix> tally(
      Portfolio portfolio, Ratings ratings, int[] rows, int cells, IntUnaryOperator cellOf) {
    Periods periods = portfolio.periods().orElseThrow();
    int[] later =
        IntStream.range(0, periods.labels().size()).map(periods::oneHorizonAfter).toArray();
    int[] successors = portfolio.successors().orElseThrow();
    Outcomes outcomes = portfolio.outcomes();
    InDefault inDefault = portfolio.inDefault();
    int[] grades = ratings.grades();
    @Nullable MigrationMatrix[] matrices = new MigrationMatrix[cells];
    int size = ratings.gradeNames().size();
    for (int row : rows) {
      double count = outcomes.count(row);
      if (grades[row] == Ratings.UNSCORED || count == 0 || later[periods.of(row)] < 0) {
        continue;
      }
      int cell = cellOf.applyAsInt(row);
      MigrationMatrix matrix = matrices[cell];
      if (matrix == null) {
        matrix = new MigrationMatrix(size);
        matrices[cell] = matrix;
      }
      int next = successors[row];
      if (next < 0) {
        matrix.addLeaving(grades[row], count, outcomes.defaults(row));
      } else if (inDefault.has(next)) {
        matrix.addLeaving(grades[row], count, count);
      } else {
        matrix.addStaying(grades[row], count, outcomes.defaults(row), grades[next]);
      }
    }
    return byCell(matrices);
  }

  private static NavigableMap<Integer, MigrationMatrix> byCell(
      @Nullable MigrationMatrix[] matrices) {
    NavigableMap<Integer, MigrationMatrix> found = new TreeMap<>();
    for (int cell = 0; cell < matrices.length; cell++) {
      MigrationMatrix matrix = matrices[cell];
      if (matrix != null) {
        found.put(cell, matrix);
      }
    }
    return found;
  }
}
