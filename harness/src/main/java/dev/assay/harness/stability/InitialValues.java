package dev.assay.harness.stability;

import dev.assay.datasets.settings.Setting;
import dev.assay.harness.keys.TestKeys;
import java.util.Optional;

/**
 * The suite's {@code tests.initial}: what the champion's first validation found.
 *
 * @param auc the AUC of the grades
 * @param cv the coefficient of variation of the grades' shares of the obligors
 * @param exposureCv the same of their shares of the exposure
 */
public record InitialValues(
    Optional<Double> auc, Optional<Double> cv, Optional<Double> exposureCv) {
  /** For a challenger, of which the suite states nothing. */
  public static final InitialValues NONE =
      new InitialValues(Optional.empty(), Optional.empty(), Optional.empty());

  public static InitialValues read(Setting suite) {
    Setting initial = suite.get("tests").get("initial").allow(TestKeys.INITIAL);
    return new InitialValues(
        initial.optional("auc", Setting::number),
        initial.optional("cv", Setting::number),
        initial.optional("exposure-cv", Setting::number));
  }
}
