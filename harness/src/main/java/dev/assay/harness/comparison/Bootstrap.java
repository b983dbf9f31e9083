package dev.assay.harness.comparison;

import static dev.assay.catalogue.ComparisonMetrics.AUC_BOOTSTRAP_LOWER;
import static dev.assay.catalogue.ComparisonMetrics.AUC_BOOTSTRAP_SE;
import static dev.assay.catalogue.ComparisonMetrics.AUC_BOOTSTRAP_UPPER;
import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_BOOTSTRAP_LOWER;
import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_BOOTSTRAP_SE;
import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_BOOTSTRAP_UPPER;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Parallel;
import dev.assay.foundation.SplitMix;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.harness.keys.TestKeys;
import dev.assay.harness.pd.discrimination.RankSums;
import dev.assay.harness.pd.discrimination.Ranking;
import dev.assay.harness.pd.discrimination.RocTracer;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Percentile intervals from redrawing whole obligors, since one obligor's rows are not independent.
 * Models are not refitted, and every model sees the same draws.
 */
record Bootstrap(int draws, long seed) implements PdAnalysis {
  static final String NAME = "bootstrap";

  /** Draws without a default are passed over, which biases the rest if they are common. */
  private static final double LEAST_USABLE = 0.95;

  static Bootstrap read(Setting method, Setting data) {
    ComparisonAnalysis.allow(method, TestKeys.BOOTSTRAP);
    ComparisonAnalysis.refuseCounts(method, data);
    return new Bootstrap(
        ComparisonAnalysis.option(method, "draws", Setting::integer, 1000),
        ComparisonAnalysis.option(method, "seed", Setting::wholeNumber, 1L));
  }

  @Override
  public void measure(PdRun run, Recorder out) {
    out.seed("compare." + NAME, seed);
    for (Sample sample : run.samples()) {
      int[] rows = run.pooling(sample).rows();
      ObligorIndex obligors = new ObligorIndex(run.portfolio(), rows);
      Ranking champion = run.champion().map(model -> ranking(model, rows, run)).orElse(null);
      double[] championAucs = champion == null ? new double[0] : aucs(champion, obligors);
      for (RatedModel model : run.models()) {
        run.progress().step("Bootstrap of " + model.name() + " on " + sample.name());
        Address at = model.address().sample(sample.name());
        if (model.name().equals(run.championName())) {
          record(IntervalMetrics.OF_AUC, at, championAucs, out);
          continue;
        }
        Ranking own = ranking(model, rows, run);
        double[] aucs = aucs(own, obligors);
        record(IntervalMetrics.OF_AUC, at, aucs, out);
        if (champion != null) {
          double[] first =
              own.isCoveredBy(champion) ? aucs : aucs(own.sharedWith(champion), obligors);
          double[] second =
              champion.isCoveredBy(own) ? championAucs : aucs(champion.sharedWith(own), obligors);
          double[] gaps =
              IntStream.range(0, draws).mapToDouble(i -> first[i] - second[i]).toArray();
          record(IntervalMetrics.OF_DIFFERENCE, at.against(run.championName()), gaps, out);
        }
      }
    }
  }

  private static Ranking ranking(RatedModel model, int[] rows, PdRun run) {
    return Ranking.of(rows, model.ratings().risks(), run.portfolio().outcomes());
  }

  /** The AUC in each draw, or NaN where it has none. */
  private double[] aucs(Ranking ranking, ObligorIndex obligors) {
    double[] aucs = new double[draws];
    Parallel.each(
        draws,
        draw -> {
          int[] times = new int[obligors.size()];
          SplitMix random = new SplitMix(SplitMix.mix(SplitMix.mix(seed) + draw));
          for (int i = 0; i < times.length; i++) {
            times[(int) (random.uniform() * times.length)]++;
          }
          Value auc =
              RankSums.of(new RocTracer(ranking).steps(row -> times[obligors.of(row)])).auc();
          aucs[draw] = auc.isDefined() ? auc.number() : Double.NaN;
        });
    return aucs;
  }

  private void record(IntervalMetrics metrics, Address at, double[] values, Recorder out) {
    List<Double> usable = Arrays.stream(values).filter(x -> !Double.isNaN(x)).boxed().toList();
    if (usable.size() < LEAST_USABLE * draws) {
      String reason =
          (draws - usable.size()) + " of " + draws + " draws lack a default or a survivor";
      out.undefined(List.of(metrics.standardError, metrics.lower, metrics.upper), at, reason);
      return;
    }
    double[] ends = Quantiles.tails(values, null, 0.025);
    out.put(metrics.standardError, at, FoldSummary.deviation(usable));
    out.put(metrics.lower, at, ends[0]);
    out.put(metrics.upper, at, ends[1]);
  }

  /** The metrics of one figure that is drawn. */
  private record IntervalMetrics(Metric standardError, Metric lower, Metric upper) {
    static final IntervalMetrics OF_AUC =
        new IntervalMetrics(AUC_BOOTSTRAP_SE, AUC_BOOTSTRAP_LOWER, AUC_BOOTSTRAP_UPPER);
    static final IntervalMetrics OF_DIFFERENCE =
        new IntervalMetrics(
            AUC_DIFFERENCE_BOOTSTRAP_SE,
            AUC_DIFFERENCE_BOOTSTRAP_LOWER,
            AUC_DIFFERENCE_BOOTSTRAP_UPPER);
  }
}
