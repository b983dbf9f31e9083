package dev.assay.harness.tally;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.population.Segmentation;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.RowBlocks;
import dev.assay.harness.results.Address;
import dev.assay.models.prediction.Ratings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Tallies one model's ratings of one sample. */
public final class SliceBuilder {
  private SliceBuilder() {}

  /** The cube of the whole sample, then that of each segmentation. */
  public static List<GradeCube> cubes(Ratings ratings, Portfolio portfolio, Sample sample) {
    List<GradeCube> cubes =
        new ArrayList<>(List.of(cube(ratings, portfolio, sample.rows(), 1, row -> 0)));
    for (Segmentation segmentation : portfolio.segmentations()) {
      int levels = segmentation.values().levels().size();
      cubes.add(cube(ratings, portfolio, sample.rows(), levels, segmentation.values()::code));
    }
    return cubes;
  }

  /** From those cubes, the whole sample first, then each segment that has rows in it. */
  public static List<Slice> of(
      Address model,
      List<String> grades,
      List<GradeCube> cubes,
      Portfolio portfolio,
      CohortPooling pooling) {
    Address address = model.sample(pooling.sample().name());
    List<String> periods = portfolio.periods().map(Periods::labels).orElse(List.of());
    List<Slice> slices = new ArrayList<>();
    slices.add(slice(address, cubes.get(0), 0, grades, periods, pooling::pools));
    for (int i = 1; i < cubes.size(); i++) {
      Segmentation segmentation = portfolio.segmentations().get(i - 1);
      for (int level = 0; level < segmentation.values().levels().size(); level++) {
        Address segment = address.segment(segmentation.label(level));
        Slice slice = slice(segment, cubes.get(i), level, grades, periods, pooling::pools);
        if (!slice.grades().isEmpty()) {
          slices.add(slice);
        }
      }
    }
    return slices;
  }

  /** Reads one level out of a cube whose cells are levels by periods. */
  public static Slice slice(
      Address address,
      GradeCube cube,
      int level,
      List<String> grades,
      List<String> periods,
      IntPredicate pooled) {
    if (periods.isEmpty()) {
      return new Slice(address, cube.table(level, grades), List.of());
    }
    GradeTable sum = GradeTable.empty(grades);
    List<Cohort> cohorts = new ArrayList<>();
    for (int period = 0; period < periods.size(); period++) {
      GradeTable table = cube.table(level * periods.size() + period, grades);
      if (!table.isEmpty()) {
        cohorts.add(new Cohort(period, periods.get(period), table, pooled.test(period)));
        sum = pooled.test(period) ? sum.plus(table) : sum;
      }
    }
    return new Slice(address, sum, cohorts);
  }

  private static GradeCube cube(
      Ratings ratings, Portfolio portfolio, int[] rows, int levels, IntUnaryOperator levelOf) {
    Periods periods = portfolio.periods().orElse(null);
    int width = periods == null ? 1 : periods.labels().size();
    int size = ratings.gradeNames().size();
    Outcomes outcomes = portfolio.outcomes();
    int[] grades = ratings.grades();
    boolean pds = ratings.hasPds();
    List<GradeCube> parts =
        RowBlocks.map(
            rows.length,
            (from, to) -> {
              GradeCube part = new GradeCube(levels * width, size);
              for (int i = from; i < to; i++) {
                int row = rows[i];
                int cell =
                    levelOf.applyAsInt(row) * width + (periods == null ? 0 : periods.of(row));
                double n = outcomes.count(row);
                double d = outcomes.defaults(row);
                if (grades[row] == Ratings.UNSCORED) {
                  part.addUnscored(cell, n, d);
                } else {
                  double assigned = pds ? ratings.assignedPd(row) : 0;
                  part.add(cell, grades[row], n, d, assigned, pds ? ratings.pd(row) : 0);
                }
              }
              return part;
            });
    return parts.stream()
        .reduce(GradeCube::merge)
        .orElseGet(() -> new GradeCube(levels * width, size));
  }
}
