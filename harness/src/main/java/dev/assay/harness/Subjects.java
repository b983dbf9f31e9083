package dev.assay.harness;

import dev.assay.harness.capital.CapitalAnalysis;
import dev.assay.harness.comparison.ComparisonAnalysis;
import dev.assay.harness.modelling.ModellingAnalysis;
import dev.assay.harness.pd.backtest.BacktestAnalysis;
import dev.assay.harness.pd.backtest.LowDefaultBounds;
import dev.assay.harness.pd.backtest.PowerAnalysis;
import dev.assay.harness.pd.calibration.CalibrationAnalysis;
import dev.assay.harness.pd.discrimination.DiscriminationAnalysis;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.screening.ScreeningAnalysis;
import dev.assay.harness.quality.DataQualityAnalysis;
import dev.assay.harness.quality.UnscoredAnalysis;
import dev.assay.harness.stability.StabilityAnalysis;
import java.util.List;

/**
 * Every subject, in the order of their records. A later one may read what an earlier one recorded.
 */
final class Subjects {
  static final List<PdSubject> ALL =
      List.of(
          new DataQualityAnalysis(),
          new UnscoredAnalysis(),
          new ModellingAnalysis(),
          new DiscriminationAnalysis(),
          new CalibrationAnalysis(),
          new StabilityAnalysis(),
          new PowerAnalysis(),
          new LowDefaultBounds(),
          new BacktestAnalysis(),
          new ScreeningAnalysis(),
          new ComparisonAnalysis(),
          new CapitalAnalysis());

  private Subjects() {}
}
