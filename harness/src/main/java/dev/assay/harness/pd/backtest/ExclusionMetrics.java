package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.OUTDATED;
import static dev.assay.catalogue.BacktestMetrics.OUTDATED_DEFAULTS;
import static dev.assay.catalogue.BacktestMetrics.OUTDATED_MEAN_PD;
import static dev.assay.catalogue.BacktestMetrics.OUTDATED_SHARE;
import static dev.assay.catalogue.BacktestMetrics.PROCESS_DEFICIENCY;
import static dev.assay.catalogue.BacktestMetrics.PROCESS_DEFICIENCY_DEFAULTS;
import static dev.assay.catalogue.BacktestMetrics.PROCESS_DEFICIENCY_SHARE;
import static dev.assay.catalogue.BacktestMetrics.TRANSFERRED;
import static dev.assay.catalogue.BacktestMetrics.TRANSFERRED_DEFAULTS;
import static dev.assay.catalogue.BacktestMetrics.TRANSFERRED_MEAN_PD;
import static dev.assay.catalogue.BacktestMetrics.TRANSFERRED_SHARE;

import dev.assay.catalogue.Metric;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The metrics of one reason for exclusion. The count has the name of its key in {@code
 * data.exclude}.
 */
record ExclusionMetrics(Metric count, Metric share, Metric defaults, @Nullable Metric meanPd) {
  static final ExclusionMetrics DEFICIENCY =
      new ExclusionMetrics(
          PROCESS_DEFICIENCY, PROCESS_DEFICIENCY_SHARE, PROCESS_DEFICIENCY_DEFAULTS, null);

  private static final List<ExclusionMetrics> ALL =
      List.of(
          new ExclusionMetrics(OUTDATED, OUTDATED_SHARE, OUTDATED_DEFAULTS, OUTDATED_MEAN_PD),
          new ExclusionMetrics(
              TRANSFERRED, TRANSFERRED_SHARE, TRANSFERRED_DEFAULTS, TRANSFERRED_MEAN_PD),
          DEFICIENCY);

  static ExclusionMetrics of(String reason) {
    return ALL.stream()
        .filter(metrics -> metrics.count.name().equals(reason))
        .findFirst()
        .orElseThrow();
  }
}
