package dev.assay.models.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class FastLinkFunctionsTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Every place where the series is furthest from its point, and others by lot. */
  private static DoubleStream arguments() {
    return DoubleStream.concat(
        IntStream.range(0, 20 * 128)
            .mapToDouble(i -> i / 128.0)
            .flatMap(x -> DoubleStream.of(x, Math.nextDown(x)))
            .filter(x -> x >= 0),
        new Random(1).doubles(50_000, 0, 20));
  }

  private static double worstUlps(DoubleUnaryOperator ours, DoubleUnaryOperator reference) {
    return arguments()
        .map(
            x ->
                Math.abs(ours.applyAsDouble(x) - reference.applyAsDouble(x))
                    / Math.ulp(reference.applyAsDouble(x)))
        .max()
        .orElseThrow();
  }

  @Test
  void theExponentialIsTheJdksToTheLastPlaceOrTwo() {
    assertThat(worstUlps(FastLinkFunctions.NegativeExponential::of, x -> StrictMath.exp(-x)))
        .isLessThanOrEqualTo(2);
  }

  @Test
  void theNormalTailHasFourteenDigits() {
    // mpmath's ncdf(-x) at 40 digits.
    double[][] exact = {
      {0.0078, 0.4968882817657237},
      {0.7, 0.24196365222307303},
      {1.96, 0.024997895148220435},
      {3.0391, 0.0011864303809093783},
      {4.5078, 3.2751638130768385e-06},
      {5.9922, 1.0351055079203656e-09},
      {6.5, 4.016000583859118e-11}
    };
    for (double[] point : exact) {
      assertThat(FastLinkFunctions.NormalTail.probability(point[0]))
          .isCloseTo(point[1], withinPercentage(1e-12));
    }
    // Against mpmath the library's own tail is out by up to 6.4e-15 below 6, and ours by 5.9e-15.
    assertThat(
            arguments()
                .map(
                    x ->
                        Math.abs(
                            FastLinkFunctions.NormalTail.probability(x)
                                    / NORMAL.survivalProbability(x)
                                - 1))
                .max()
                .orElseThrow())
        .isLessThan(1.3e-14);
  }

  @Test
  void theNormalDensityIsThatOfCommonsStatistics() {
    assertThat(worstUlps(FastLinkFunctions.NormalTail::density, NORMAL::density))
        .isLessThanOrEqualTo(8);
  }

  @Test
  void aMissingScoreHasNoPdAndTheExtremesAreReached() {
    for (LinkFunction link : LinkFunction.values()) {
      assertThat(link.pd(Double.NaN)).isNaN();
      assertThat(link.pd(0)).isEqualTo(0.5);
      assertThat(link.pd(-1e300)).isZero();
      assertThat(link.pd(1e300)).isOne();
    }
  }
}
