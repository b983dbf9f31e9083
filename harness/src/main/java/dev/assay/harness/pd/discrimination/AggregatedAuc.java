package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.Outcomes;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The AUC of grades over several periods, as in Annex 3.1 of the ECB's instructions. Each grade is
 * first replaced by the share of its period's obligors that are rated no better, so that a shift of
 * a whole period's ratings plays no part.
 */
public final class AggregatedAuc {
  private AggregatedAuc() {}

  /** Takes the tables of one scale, one for each period. */
  public static RankSums of(List<GradeTable> periods) {
    int cells = periods.stream().mapToInt(GradeTable::size).sum();
    double[] risks = new double[cells];
    double[] counts = new double[cells];
    double[] defaults = new double[cells];
    int size = 0;
    for (GradeTable period : periods) {
      double all = period.total().observations();
      double noBetter = all;
      for (Tally grade : period.grades()) {
        if (!grade.isEmpty()) {
          risks[size] = -noBetter / all;
          counts[size] = grade.observations();
          defaults[size++] = grade.defaults();
          noBetter -= grade.observations();
        }
      }
    }
    int[] used = IntStream.range(0, size).toArray();
    return RankSums.of(Ranking.of(used, risks, Outcomes.ofCounts(counts, defaults)).steps());
  }
}
