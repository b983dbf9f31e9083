package dev.assay.harness.pd.backtest;

import dev.assay.catalogue.Unit;
import dev.assay.harness.pd.calibration.DefaultCountDistribution;
import dev.assay.harness.pd.calibration.MonotoneInverse;
import dev.assay.harness.results.Value;
import java.util.function.DoubleUnaryOperator;

/**
 * The smallest understatement of PD that a test would catch four times in five.
 *
 * @param factor the true PD over the stated one
 * @param sentence the same in words, to stand beside a check
 */
record DetectableError(Value factor, String sentence) {
  private static final double FOUR_IN_FIVE = 0.8;

  /** A test that misses PDs understated by more than this is called weak. */
  private static final double WEAK = 3;

  /** No outcome gives a p-value under the level. */
  static final DetectableError CANNOT_FAIL =
      new DetectableError(
          Value.undefined("no outcome could have failed the test"),
          "This test could not have failed the gate, whatever the defaults, so it lends the PD no support.");

  /** Under Holm's method a grade faces a milder level only once other grades have failed. */
  static final DetectableError CANNOT_FAIL_ALONE =
      new DetectableError(
          Value.undefined("no outcome of this grade alone could have failed the test"),
          "This test could not have failed the gate unless other grades did too, so it lends the PD no support.");

  private static final DetectableError ZERO_PD =
      new DetectableError(
          Value.undefined("the PD is 0, so no multiple of it is higher"),
          "The PD is 0, so one default would fail this test.");

  private static final DetectableError NEVER =
      new DetectableError(
          Value.undefined("no understatement would be caught four times in five"),
          "This test is weak: no understatement of the PDs would fail it four times in five.");

  /** Of a test that fails at {@code critical} defaults or more. */
  static DetectableError ofCritical(DefaultCountDistribution law, double critical, double leastPd) {
    if (critical > law.obligors()) {
      return CANNOT_FAIL;
    }
    if (critical == 0) {
      // Such a test has failed already, and a failed check gets no sentence.
      return new DetectableError(Value.of(1), "");
    }
    double guess = (critical + Math.sqrt(critical)) / law.expected();
    return of(factor -> law.scaled(factor).coarse().atLeast(critical), guess, leastPd, "");
  }

  /** Of a test whose chance of failing is known exactly, as a function of the factor. */
  static DetectableError exact(DoubleUnaryOperator chance, double leastPd) {
    return of(chance, 1.5, leastPd, "");
  }

  /** The same, where the chance is an approximation. */
  static DetectableError approximate(DoubleUnaryOperator chance, double leastPd) {
    return of(chance, 1.5, leastPd, "about ");
  }

  private static DetectableError of(
      DoubleUnaryOperator chance, double guess, double leastPd, String about) {
    if (leastPd == 0) {
      return ZERO_PD;
    }
    double most = Math.min(1 / leastPd, 1e300);
    double factor = MonotoneInverse.reach(chance, FOUR_IN_FIVE, guess, 1, most);
    if (factor == most && chance.applyAsDouble(most) < FOUR_IN_FIVE) {
      return NEVER;
    }
    String times = about + Unit.NUMBER.format(factor, factor < 1.1 ? 0 : -1) + " times";
    return new DetectableError(
        Value.of(factor),
        factor > WEAK
            ? "This test is weak: to fail it four times in five, the true PDs must be "
                + times
                + " the stated ones."
            : "True PDs " + times + " the stated ones would fail this test four times in five.");
  }
}
