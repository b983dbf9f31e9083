package dev.assay.harness.stability;

import dev.assay.datasets.Expression;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.parts.Merges;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.GradeLayout;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.harness.tally.SumCube;
import dev.assay.models.prediction.Ratings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Grade tables that add up exposures in place of obligors. */
final class ExposuresByGrade {
  private ExposuresByGrade() {}

  /** Each whole sample with its periods. Each obligor of a counted row has the row's exposure. */
  static List<Slice> of(Expression exposure, RatedModel model, PdRun run) {
    int index = run.models().indexOf(model);
    List<SumCube> cubes =
        run.parts()
            .sum(
                part -> cubes(exposure, part.models().get(index).ratings(), part.portfolio()),
                Merges.each(SumCube::merge));
    GradeLayout layout = new GradeLayout(model.grades(), List.of());
    List<Slice> slices = new ArrayList<>();
    for (int i = 0; i < cubes.size(); i++) {
      CohortPooling pooling = run.poolings().get(i);
      Address address = model.address().sample(pooling.sample().name());
      slices.add(layout.slice(cubes.get(i).slice(address, 0, run.portfolio(), pooling)));
    }
    return slices;
  }

  private static List<SumCube> cubes(Expression exposure, Ratings ratings, Portfolio part) {
    double[] amounts = part.table().numbers(exposure);
    Periods periods = part.periods().orElse(null);
    int[] grades = ratings.grades();
    GradeLayout layout = new GradeLayout(ratings.gradeNames(), List.of());
    BitSet bad = new BitSet();
    List<SumCube> cubes = new ArrayList<>();
    for (Sample sample : part.samples()) {
      SumCube cube = new SumCube(1, part, layout.width());
      for (int row : sample.rows()) {
        double count = part.outcomes().count(row);
        if (grades[row] != Ratings.UNSCORED && count > 0) {
          if (!(amounts[row] >= 0)) {
            bad.set(row);
          }
          layout.add(
              cube.sums(0, periods == null ? 0 : periods.of(row)),
              grades[row],
              count * amounts[row],
              0,
              0,
              0);
        }
      }
      cubes.add(cube);
    }
    InvalidRows.refuse(
        part.table(),
        exposure,
        bad::get,
        row ->
            Double.isNaN(amounts[row])
                ? "the exposure is missing"
                : Decimals.exact(amounts[row]) + " is negative",
        "Give an exposure of 0 or more, or set tests.exposure to an expression that does.");
    return cubes;
  }
}
