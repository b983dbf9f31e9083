package dev.assay.harness;

import dev.assay.harness.backtest.Backtest;
import dev.assay.harness.backtest.LowDefaultBounds;
import dev.assay.harness.backtest.PowerAnalysis;
import dev.assay.harness.calibration.Calibration;
import dev.assay.harness.capital.Capital;
import dev.assay.harness.comparison.Comparison;
import dev.assay.harness.discrimination.Discrimination;
import dev.assay.harness.modelling.Modelling;
import dev.assay.harness.quality.Quality;
import dev.assay.harness.quality.Unscored;
import dev.assay.harness.run.Subject;
import dev.assay.harness.screening.SampleScreening;
import dev.assay.harness.stability.Stability;
import java.util.List;

/**
 * Every subject, in the order of their records. A later one may read what an earlier one recorded.
 */
final class Subjects {
  static final List<Subject> ALL =
      List.of(
          new Quality(),
          new Unscored(),
          new Modelling(),
          new Discrimination(),
          new Calibration(),
          new Stability(),
          new PowerAnalysis(),
          new LowDefaultBounds(),
          new Backtest(),
          new SampleScreening(),
          new Comparison(),
          new Capital());

  private Subjects() {}
}
