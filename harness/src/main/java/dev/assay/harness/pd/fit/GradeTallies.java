package dev.assay.harness.pd.fit;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Merges;
import dev.assay.harness.pd.calibration.GradeStatistics;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.GradeLayout;
import dev.assay.harness.pd.tally.PdSums;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.RunPart;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.harness.tally.SampleSums;
import dev.assay.models.prediction.Ratings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tallies each model's ratings by sample, segment, period and grade. */
final class GradeTallies {
  private GradeTallies() {}

  /** The run with tallies in its models, if the suite defines an outcome. */
  static Run<Portfolio, RatedModel> added(Run<Portfolio, RatedModel> run) {
    if (!run.portfolio().hasOutcomes()) {
      return run;
    }
    List<PdSums> owners = GradeStatistics.sums();
    Iterator<SampleSums> sums =
        run.parts().sum(part -> sums(part, owners), Merges.each(SampleSums::merge)).iterator();
    List<RatedModel> models = new ArrayList<>();
    for (RatedModel model : run.models()) {
      GradeLayout layout = new GradeLayout(model.grades(), owners);
      Map<String, List<Slice>> tallies = new LinkedHashMap<>();
      for (CohortPooling pooling : run.poolings()) {
        tallies.put(
            pooling.sample().name(),
            sums.next().slices(model.address(), run.portfolio(), pooling).stream()
                .map(layout::slice)
                .filter(slice -> !slice.isSegment() || !slice.grades().isEmpty())
                .toList());
      }
      models.add(
          new RatedModel(model.name(), model.type(), model.system(), model.ratings(), tallies));
    }
    return run.withModels(models);
  }

  /** Those of each model on each sample in turn. */
  private static List<SampleSums> sums(RunPart<Portfolio, RatedModel> part, List<PdSums> owners) {
    return part.models().stream()
        .flatMap(
            model ->
                part.samples().stream()
                    .map(sample -> sums(model.ratings(), part.portfolio(), sample, owners)))
        .toList();
  }

  private static SampleSums sums(
      Ratings ratings, Portfolio portfolio, Sample sample, List<PdSums> owners) {
    GradeLayout layout = new GradeLayout(ratings.gradeNames(), owners);
    Outcomes outcomes = portfolio.outcomes();
    int[] grades = ratings.grades();
    boolean pds = ratings.hasPds();
    return SampleSums.of(
        portfolio,
        sample,
        layout.width(),
        (row, sums) -> {
          double n = outcomes.count(row);
          double d = outcomes.defaults(row);
          if (grades[row] == Ratings.UNSCORED) {
            layout.addUnscored(sums, n, d);
          } else {
            double assigned = pds ? ratings.assignedPd(row) : 0;
            layout.add(sums, grades[row], n, d, assigned, pds ? ratings.pd(row) : 0);
          }
        });
  }
}
