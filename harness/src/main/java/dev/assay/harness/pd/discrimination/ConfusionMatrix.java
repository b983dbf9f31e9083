package dev.assay.harness.pd.discrimination;

import static dev.assay.catalogue.DiscriminationMetrics.CAUGHT_DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.CLEARED_SURVIVORS;
import static dev.assay.catalogue.DiscriminationMetrics.CUT_OFF;
import static dev.assay.catalogue.DiscriminationMetrics.FALSE_ALARMS;
import static dev.assay.catalogue.DiscriminationMetrics.FALSE_ALARM_RATE;
import static dev.assay.catalogue.DiscriminationMetrics.MISSED_DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.MISSED_DEFAULT_RATE;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.RowBlocks;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.models.prediction.Ratings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Who is flagged by an own PD above a cut-off, against who defaulted. */
final class ConfusionMatrix {
  private final double cutOff;

  /** The flagged defaulters and survivors of each group in turn, for lanes that have PDs. */
  private final Map<RankingKey, double[]> flagged;

  ConfusionMatrix(PdRun run, double cutOff) {
    this.cutOff = cutOff;
    flagged =
        run.parts()
            .sum(
                part -> count(part, cutOff),
                (sum, more) -> {
                  sum.forEach((lane, counts) -> add(counts, lane.in(more)));
                  return sum;
                });
  }

  private static Map<RankingKey, double[]> count(
      RunPart<Portfolio, RatedModel> part, double cutOff) {
    Map<RankingKey, double[]> counts = new HashMap<>();
    for (int index = 0; index < part.samples().size(); index++) {
      Sample sample = part.samples().get(index);
      List<SampleGrouping> groupings = SampleGrouping.all(part.portfolio(), sample);
      for (int g = 0; g < groupings.size(); g++) {
        for (RankingKey lane : RankingKey.all(part, index, g)) {
          Ratings ratings = part.models().get(lane.model()).ratings();
          if (groupings.get(g).pooled() && ratings.hasPds()) {
            counts.put(
                lane,
                count(
                    ratings,
                    part.portfolio().outcomes(),
                    part.pooling(sample).rows(),
                    groupings.get(g),
                    cutOff));
          }
        }
      }
    }
    return counts;
  }

  private static double[] count(
      Ratings ratings, Outcomes outcomes, int[] rows, SampleGrouping grouping, double cutOff) {
    int[] grades = ratings.grades();
    RowBlocks.Job<double[]> job =
        (from, to) -> {
          double[] sums = new double[2 * grouping.size()];
          for (int i = from; i < to; i++) {
            int row = rows[i];
            if (grades[row] != Ratings.UNSCORED) {
              // The sign bit says whether the PD is above the cut-off, with no branch to
              // mispredict.
              double flag =
                  (double) (Double.doubleToRawLongBits(cutOff - ratings.pd(row) + 0.0) >>> 63);
              int at = 2 * grouping.groupOf().applyAsInt(row);
              sums[at] += flag * outcomes.defaults(row);
              sums[at + 1] += flag * (outcomes.count(row) - outcomes.defaults(row));
            }
          }
          return sums;
        };
    double[] total = new double[2 * grouping.size()];
    RowBlocks.map(rows.length, job).forEach(sums -> add(total, sums));
    return total;
  }

  private static void add(double[] sum, double[] more) {
    Arrays.setAll(sum, i -> sum[i] + more[i]);
  }

  void record(Address at, RankingKey lane, int group, OutcomeCounts all, Recorder out) {
    double[] counts = flagged.get(lane);
    if (counts == null) {
      return;
    }
    double missed = all.defaults() - counts[2 * group];
    double alarms = counts[2 * group + 1];
    out.put(CUT_OFF, at, cutOff);
    out.put(CAUGHT_DEFAULTS, at, counts[2 * group]);
    out.put(MISSED_DEFAULTS, at, missed);
    out.put(FALSE_ALARMS, at, alarms);
    out.put(CLEARED_SURVIVORS, at, all.survivors() - alarms);
    out.put(MISSED_DEFAULT_RATE, at, share(missed, all.defaults(), "no defaults"));
    out.put(FALSE_ALARM_RATE, at, share(alarms, all.survivors(), "no survivors"));
  }

  private static Value share(double part, double whole, String ifNone) {
    return whole == 0 ? Value.undefined(ifNone) : Value.of(part / whole);
  }
}
