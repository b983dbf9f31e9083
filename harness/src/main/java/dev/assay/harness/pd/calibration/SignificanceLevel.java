package dev.assay.harness.pd.calibration;

import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.harness.gate.Judgements;
import java.math.BigDecimal;
import java.util.Optional;

/** The level at which critical values, limits and power are stated. */
public final class SignificanceLevel {
  /** The default policy's red limit. */
  private static final double USUAL = 0.01;

  private SignificanceLevel() {}

  /** One less {@code tests.confidence}, worked out in decimal. */
  public static double level(Setting suite) {
    return stated(suite).orElse(USUAL);
  }

  /** The level at which a report reads a p-value that no rule judges. */
  public static double readingLevel(Setting suite) {
    return stated(suite).orElse(Judgements.USUAL_LEVEL);
  }

  private static Optional<Double> stated(Setting suite) {
    return suite
        .get("tests")
        .optional("confidence", Setting::number)
        .map(confidence -> new BigDecimal(Decimals.exact(confidence)))
        .map(confidence -> BigDecimal.ONE.subtract(confidence).doubleValue());
  }
}
