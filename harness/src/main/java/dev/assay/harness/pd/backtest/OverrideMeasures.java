package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.OVERRIDES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_AFTER;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_BEFORE;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_GAIN;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_GAIN_P;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_AUC_GAIN_SE;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_BY_NOTCHES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_DOWNGRADES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_HARM_P;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_MEAN_NOTCHES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_MOST_NOTCHES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES_UPGRADES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDE_SHARE;

import dev.assay.datasets.population.Periods;
import dev.assay.foundation.parts.Merges;
import dev.assay.harness.pd.discrimination.DeLong;
import dev.assay.harness.pd.discrimination.RankSums;
import dev.assay.harness.pd.discrimination.Ranking;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.tally.CohortPooling;
import java.util.List;
import java.util.NavigableMap;

/** How overrides or an overlay moved the grades, and whether the ranking gained by it. */
record OverrideMeasures(PdRun run, Recorder out) {
  /** For a model that knows its grades before overrides. */
  void measure(RatedModel model) {
    List<OverrideCounts> bySample = tally(run, run.models().indexOf(model));
    List<String> periods = run.portfolio().periods().map(Periods::labels).orElse(List.of());
    for (int i = 0; i < bySample.size(); i++) {
      CohortPooling pooling = run.poolings().get(i);
      OverrideCounts moves = bySample.get(i);
      Address address = model.address().sample(pooling.sample().name());
      NavigableMap<Integer, Double> pooled = moves.byNotches(pooling::pools);
      summary(address, pooled);
      pooled.forEach(
          (notches, obligors) ->
              out.put(
                  OVERRIDES_BY_NOTCHES,
                  address.variable((notches > 0 ? "+" : "") + notches),
                  obligors));
      ranking(address, moves.ranking(false), moves.ranking(true));
      for (int p = 0; p < periods.size(); p++) {
        int period = p;
        NavigableMap<Integer, Double> own = moves.byNotches(other -> other == period);
        if (!own.isEmpty()) {
          summary(address.period(periods.get(period)), own);
        }
      }
    }
  }

  private static List<OverrideCounts> tally(PdRun run, int model) {
    return run.parts()
        .sum(
            part ->
                part.poolings().stream()
                    .map(
                        pooling ->
                            new OverrideCounts(
                                part.models().get(model).ratings(), part.portfolio(), pooling))
                    .toList(),
            Merges.each(OverrideCounts::merge));
  }

  private void summary(Address address, NavigableMap<Integer, Double> moves) {
    double up = moves.headMap(0).values().stream().mapToDouble(n -> n).sum();
    double down = moves.tailMap(1).values().stream().mapToDouble(n -> n).sum();
    double all = up + down + moves.getOrDefault(0, 0.0);
    double notches =
        moves.entrySet().stream().mapToDouble(e -> Math.abs(e.getKey()) * e.getValue()).sum();
    out.put(OVERRIDES, address, up + down);
    out.put(OVERRIDE_SHARE, address, RatingProcess.share(up + down, all));
    out.put(OVERRIDES_UPGRADES, address, up);
    out.put(OVERRIDES_DOWNGRADES, address, down);
    out.put(
        OVERRIDES_MEAN_NOTCHES,
        address,
        notches > 0 ? Value.of(notches / (up + down)) : Value.undefined("no grade was moved"));
    out.put(
        OVERRIDES_MOST_NOTCHES,
        address,
        moves.keySet().stream().mapToInt(Math::abs).max().orElse(0));
  }

  /** Grades are compared with grades, so that the coarseness of the scale counts on both sides. */
  private void ranking(Address address, Ranking before, Ranking after) {
    DeLong test = DeLong.paired(after, before);
    out.put(OVERRIDES_AUC_BEFORE, address, RankSums.of(before.steps()).auc());
    out.put(OVERRIDES_AUC_AFTER, address, RankSums.of(after.steps()).auc());
    out.put(OVERRIDES_AUC_GAIN, address, test.difference());
    out.put(OVERRIDES_AUC_GAIN_SE, address, test.standardError());
    out.put(OVERRIDES_AUC_GAIN_P, address, test.pValue());
    out.put(
        OVERRIDES_HARM_P,
        address,
        test.difference().flatMap(gain -> test.pValue().map(p -> gain < 0 ? p / 2 : 1 - p / 2)));
  }
}
