package dev.assay.harness.comparison;

import static dev.assay.catalogue.ComparisonMetrics.REGRADE_COUNT;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.models.prediction.Ratings;
import java.util.Iterator;
import java.util.List;

/** Where each challenger puts the obligors of each of the champion's grades. */
final class GradeMatrix {
  private GradeMatrix() {}

  static void measure(PdRun run, Recorder out) {
    RatedModel champion = run.champion().orElse(null);
    if (champion == null || run.models().size() == 1) {
      return;
    }
    Iterator<double[][]> counts =
        run.parts().sum(GradeMatrix::counts, GradeMatrix::merge).iterator();
    for (RatedModel model : challengers(run)) {
      for (Sample sample : run.samples()) {
        Address at = model.address().against(champion.name()).sample(sample.name());
        record(
            at, champion.ratings().gradeNames(), model.ratings().gradeNames(), counts.next(), out);
      }
    }
  }

  private static List<RatedModel> challengers(RunPart<Portfolio, RatedModel> run) {
    return run.models().stream().filter(model -> !model.name().equals(run.championName())).toList();
  }

  /** The matrix of each challenger on each sample in turn. */
  private static List<double[][]> counts(RunPart<Portfolio, RatedModel> part) {
    Ratings champion = part.champion().orElseThrow().ratings();
    Outcomes outcomes = part.portfolio().outcomes();
    return challengers(part).stream()
        .flatMap(
            model ->
                part.poolings().stream()
                    .map(pooling -> count(champion, model.ratings(), pooling.rows(), outcomes)))
        .toList();
  }

  private static List<double[][]> merge(List<double[][]> sum, List<double[][]> more) {
    for (int m = 0; m < sum.size(); m++) {
      for (int i = 0; i < sum.get(m).length; i++) {
        for (int j = 0; j < sum.get(m)[i].length; j++) {
          sum.get(m)[i][j] += more.get(m)[i][j];
        }
      }
    }
    return sum;
  }

  /** The obligors among these rows by the champion's grade, then the challenger's. */
  private static double[][] count(
      Ratings champion, Ratings challenger, int[] rows, Outcomes outcomes) {
    double[][] counts = new double[champion.gradeNames().size()][challenger.gradeNames().size()];
    int[] from = champion.grades();
    int[] to = challenger.grades();
    for (int row : rows) {
      if (from[row] != Ratings.UNSCORED && to[row] != Ratings.UNSCORED) {
        counts[from[row]][to[row]] += outcomes.count(row);
      }
    }
    return counts;
  }

  private static void record(
      Address at, List<String> from, List<String> to, double[][] counts, Recorder out) {
    for (int i = 0; i < from.size(); i++) {
      for (int j = 0; j < to.size(); j++) {
        out.put(REGRADE_COUNT, at.grade(from.get(i)).with(Coordinate.TO, to.get(j)), counts[i][j]);
      }
    }
  }
}
