package dev.assay.harness.pd.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.foundation.SplitMix;
import dev.assay.foundation.StandardNormal;
import dev.assay.harness.pd.calibration.Binomial;
import dev.assay.harness.pd.calibration.GradeStatistics;
import dev.assay.harness.pd.calibration.HosmerLemeshow;
import dev.assay.harness.pd.calibration.OverDispersion;
import dev.assay.harness.pd.calibration.Spiegelhalter;
import dev.assay.harness.pd.calibration.TrafficLights;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.PdSums;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Value;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Values with many digits are printed by tools/reference/calibration.R. */
class StatisticsTest {
  private static final List<Tally> STATED =
      List.of(tally(2000, 0, 0.005), tally(1000, 0, 0.02), tally(400, 0, 0.08));

  private final SplitMix random = new SplitMix(7);

  private static GradeTable table(Tally... grades) {
    List<String> names = IntStream.range(0, grades.length).mapToObj(i -> "G" + i).toList();
    return new GradeTable(names, List.of(grades), Tally.EMPTY);
  }

  private Tally draw(Tally stated, double truePd) {
    double defaults = new Binomial(stated.observations(), truePd).critical(random.uniform()) - 1;
    return tally(stated.observations(), defaults, stated.meanPd());
  }

  /** How often a test rejects at 1% when the true PDs are the stated ones times the factor. */
  private double rejections(DetectableError power, Function<List<Tally>, Value> test) {
    double factor = power.factor().number();
    return IntStream.range(0, 2000)
            .mapToObj(i -> STATED.stream().map(t -> draw(t, factor * t.meanPd())).toList())
            .filter(drawn -> test.apply(drawn).number() < 0.01)
            .count()
        / 2000.0;
  }

  private static Tally sum(List<Tally> tallies) {
    return tallies.stream().reduce(Tally.EMPTY, Tally::plus);
  }

  @Test
  void fisherAgreesWithR() {
    FisherExact close = FisherExact.of(900, 12, 400, 4);
    assertThat(close.lower()).isCloseTo(0.776103322217, within(1e-11));
    assertThat(close.higher()).isCloseTo(0.422441493063, within(1e-11));
    assertThat(FisherExact.of(700, 39, 900, 12).higher())
        .isCloseTo(1.43152980096e-06, withinPercentage(1e-8));
    assertThat(FisherExact.of(3e9, 30_020_000, 3e9, 29_980_000).higher())
        .isCloseTo(1.0522420746e-07, withinPercentage(1e-6));
    assertThat(FisherExact.of(5, 0, 9, 0)).isEqualTo(new FisherExact(1, 1));
    assertThat(FisherExact.of(3, 3, 3, 0).higher()).isCloseTo(1.0 / 20, within(1e-15));
  }

  @Test
  void binomialPowerAgreesWithR() {
    Binomial law = new Binomial(1000, 0.01);
    DetectableError power = DetectableError.ofCritical(law, law.critical(0.01), law.pd());
    assertThat(power.factor().number()).isCloseTo(2.24868781862, within(1e-7));
    assertThat(power.sentence())
        .isEqualTo("True PDs 2.25 times the stated ones would fail this test four times in five.");
  }

  @Test
  void aTestThatNoOutcomeFailsSaysSo() {
    Binomial law = new Binomial(2, 0.3);
    assertThat(DetectableError.ofCritical(law, law.critical(0.01), 0.3).sentence())
        .startsWith("This test could not have failed");
  }

  @Test
  void theJointTestsRejectFourTimesInFiveAtTheirDetectableFactors() {
    HosmerLemeshow joint = new HosmerLemeshow(STATED, false);
    assertThat(
            rejections(
                DetectableError.approximate(k -> joint.power(k, 0.01), 0.005),
                drawn -> new HosmerLemeshow(drawn, false).p()))
        .isCloseTo(0.8, within(0.04));
    Spiegelhalter own = new Spiegelhalter(sum(STATED));
    assertThat(
            rejections(
                DetectableError.approximate(k -> own.power(k, 0.01), 0.005),
                drawn -> new Spiegelhalter(sum(drawn)).p()))
        .isCloseTo(0.8, within(0.04));
    TrafficLights lights = new TrafficLights(STATED);
    assertThat(
            rejections(
                DetectableError.exact(k -> lights.power(k, 0.01), 0.005),
                drawn -> Value.of(new TrafficLights(drawn).p())))
        .isCloseTo(0.8, within(0.04));
  }

  private OverDispersion history(double rho) {
    return new OverDispersion(
        IntStream.range(0, 3000)
            .mapToObj(
                year -> {
                  double shock = Math.sqrt(rho) * random.normal();
                  return table(
                      STATED.stream()
                          .map(
                              t -> {
                                double threshold = StandardNormal.quantile(2 * t.meanPd());
                                return draw(
                                    t,
                                    StandardNormal.cdf((threshold + shock) / Math.sqrt(1 - rho)));
                              })
                          .toArray(Tally[]::new));
                })
            .toList());
  }

  @Test
  void aLongHistoryGivesBackItsCorrelationThoughThePdsAreTooLow() {
    assertThat(history(0.1).correlation().number()).isCloseTo(0.1, within(0.01));
    assertThat(history(0).ratio().number()).isCloseTo(1, within(0.08));
  }

  @Test
  void dispersionOfOneGradeIsPearsonsChiSquared() {
    // Rates of 1% and 3% about 2%: 2 × 10²/(1000 × 0.02 × 0.98), as prop.test gives uncorrected.
    OverDispersion two =
        new OverDispersion(List.of(table(tally(1000, 10, 0.01)), table(tally(1000, 30, 0.01))));
    assertThat(two.ratio().number()).isCloseTo(200 / 19.6, within(1e-12));
    assertThat(new OverDispersion(List.of(table(tally(9, 0, 0.1)), table(tally(9, 1, 0.1)))).p())
        .isEqualTo(Value.undefined("it needs five defaults"));
  }

  private static Tally tally(double observations, double defaults, double pd) {
    return Tally.of(observations, defaults, pd, GradeStatistics.sums().toArray(PdSums[]::new));
  }
}
