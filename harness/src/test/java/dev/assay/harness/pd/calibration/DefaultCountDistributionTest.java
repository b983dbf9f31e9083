package dev.assay.harness.pd.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The files come from tools/reference/calibration.R. */
class DefaultCountDistributionTest {
  private static CorrelatedBinomial law(double rho, Binomial... periods) {
    return CorrelatedBinomial.of(List.of(periods), pd -> rho);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "binomial.csv", numLinesToSkip = 1)
  void binomialAndJeffreysAgreeWithR(
      double n,
      double p,
      double d,
      double atLeast,
      double atMost,
      double jeffreys,
      double critical) {
    Binomial law = new Binomial(n, p);
    // The incomplete beta function loses about one rounding error for each default.
    double percent = 100 * Math.max(1e-10, 1e-15 * d);
    assertThat(law.atLeast(d)).isCloseTo(atLeast, withinPercentage(percent));
    assertThat(law.atMost(d)).isCloseTo(atMost, withinPercentage(percent));
    assertThat(Jeffreys.p(law, d)).isCloseTo(jeffreys, withinPercentage(percent));
    assertThat(law.critical(0.01)).isEqualTo(critical);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "correlated-one-period.csv", numLinesToSkip = 1)
  void onePeriodAgreesWithBruteForce(
      double n, double p, double rho, double d, double atLeast, double atMost) {
    CorrelatedBinomial law = law(rho, new Binomial(n, p));
    assertThat(law.atLeast(d)).isCloseTo(atLeast, withinPercentage(1e-5));
    assertThat(law.atMost(d)).isCloseTo(atMost, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "correlated-periods.csv", numLinesToSkip = 1)
  void severalPeriodsAgreeWithBruteForce(
      String sizes, String pds, double rho, double d, double atLeast, double atMost) {
    double[] n = numbers(sizes);
    double[] p = numbers(pds);
    CorrelatedBinomial law =
        law(
            rho,
            IntStream.range(0, n.length)
                .mapToObj(t -> new Binomial(n[t], p[t]))
                .toArray(Binomial[]::new));
    assertThat(law.atLeast(d)).isCloseTo(atLeast, withinPercentage(1e-3));
    assertThat(law.atMost(d)).isCloseTo(atMost, withinPercentage(1e-3));
    assertThat(law.coarse().atLeast(d)).isCloseTo(atLeast, within(1e-5));
  }

  @Property(tries = 60, seed = "1")
  void withoutCorrelationPeriodsAddUpToOneBinomial(
      @ForAll @IntRange(min = 1, max = 10) int digits,
      @ForAll @IntRange(min = 2, max = 12) int periods,
      @ForAll @IntRange(min = -3, max = 4) int deviations) {
    Binomial period = new Binomial(Math.pow(10, digits), 0.03);
    Binomial whole = new Binomial(periods * period.obligors(), 0.03);
    double d = Math.max(0, Math.rint(whole.expected() + deviations * Math.sqrt(whole.variance())));
    CorrelatedBinomial law = CorrelatedBinomial.of(Collections.nCopies(periods, period), pd -> 0);
    assertThat(law.atLeast(d)).isCloseTo(whole.atLeast(d), withinPercentage(0.01));
    assertThat(law.atMost(d)).isCloseTo(whole.atMost(d), withinPercentage(0.01));
  }

  @Property(tries = 80, seed = "2")
  void aPeriodThatCannotDefaultChangesNothing(
      @ForAll @IntRange(min = 0, max = 10) int digits,
      @ForAll @IntRange(min = 1, max = 14) int rarity,
      @ForAll @IntRange(min = 1, max = 60) int percent,
      @ForAll @IntRange(min = 1, max = 12) int quarters) {
    Binomial period = new Binomial(Math.pow(10, digits), Math.pow(0.5, rarity));
    double d = Math.min(period.obligors(), Math.ceil(period.expected() * quarters / 4));
    double rho = percent / 100.0;
    assertThat(law(rho, period, new Binomial(7, 0)).atLeast(d))
        .isCloseTo(law(rho, period).atLeast(d), withinPercentage(0.01));
  }

  @Test
  void aLowQuantileBesideTheSpikeAtZeroIsAsSharpAsOfOnePeriod() {
    Binomial period = new Binomial(5e9, 3e-4);
    assertThat(law(0.6, period, new Binomial(7, 0)).critical(0.7))
        .isEqualTo(law(0.6, period).critical(0.7))
        .isLessThan(1000);
  }

  @Test
  void certainPdsGiveCertainOutcomes() {
    CorrelatedBinomial law = law(0.2, new Binomial(5000, 1), new Binomial(9, 0));
    assertThat(List.of(law.atLeast(5000), law.atLeast(5001), law.atMost(4999), law.atMost(5000)))
        .containsExactly(1.0, 0.0, 0.0, 1.0);
    assertThat(law.critical(0.01)).isEqualTo(5001);
    assertThat(new Binomial(9, 0).atLeast(1)).isZero();
    assertThat(new Binomial(9, 1).critical(0.01)).isEqualTo(10);
  }

  @Test
  void theCriticalValueOfSeveralPeriodsIsTheFirstCountUnderTheLevel() {
    for (double n : new double[] {3, 400, 90_000}) {
      CorrelatedBinomial law = law(0.12, new Binomial(n, 0.02), new Binomial(2 * n, 0.01));
      double critical = law.critical(0.01);
      assertThat(law.atLeast(critical)).isLessThan(0.01);
      assertThat(law.atLeast(critical - 1)).isGreaterThanOrEqualTo(0.01);
      assertThat(law.atLeast(critical) + law.atMost(critical - 1)).isCloseTo(1, within(1e-7));
    }
  }
}
