package dev.assay.harness.pd.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.foundation.Holm;
import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.PdSums;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Values with many digits are printed by tools/reference/calibration.R. */
class StatisticsTest {
  private static final GradeTable TABLE =
      table(
          tally(400, 4, 0.004),
          tally(900, 12, 0.012),
          Tally.EMPTY,
          tally(700, 39, 0.04),
          tally(250, 41, 0.15));

  private static GradeTable table(Tally... grades) {
    List<String> names = IntStream.range(0, grades.length).mapToObj(i -> "G" + i).toList();
    return new GradeTable(names, List.of(grades), Tally.EMPTY);
  }

  private static CalibrationSample book(GradeTable table) {
    return new CalibrationSample(Address.NONE, table, List.of(table));
  }

  @Test
  void holmAgreesWithR() {
    double[] p =
        book(TABLE).grades().stream()
            .mapToDouble(g -> g.binomial().atLeast(g.defaults()))
            .toArray();
    assertThat(Holm.adjust(p))
        .containsExactly(
            new double[] {0.235279271546, 0.585014354790, 0.102883595409, 0.585014354790},
            within(1e-11));
    assertThat(Holm.least(p)).isCloseTo(0.102883595409, within(1e-11));
  }

  @Test
  void hosmerLemeshowSkipsEmptyGradesAndLosesTwoDegreesToFitting() {
    HosmerLemeshow test = HosmerLemeshow.of(book(TABLE), false);
    assertThat(test.statistic().number()).isCloseTo(8.6352124185853, within(1e-11));
    assertThat(test.p().number()).isCloseTo(0.0708930434619, within(1e-11));
    assertThat(HosmerLemeshow.of(book(TABLE), true).p().number())
        .isCloseTo(0.0133317588162, within(1e-11));
    CalibrationSample period =
        new CalibrationSample(Address.NONE.period("2020"), TABLE, List.of(TABLE));
    assertThat(HosmerLemeshow.of(period, true).degreesOfFreedom()).isEqualTo(Value.of(4));
  }

  @Test
  void aDefaultAtAPdOfZeroRejectsOutright() {
    HosmerLemeshow test = HosmerLemeshow.of(book(table(tally(9, 1, 0), tally(10, 1, 0.1))), false);
    assertThat(test.statistic().isDefined()).isFalse();
    assertThat(test.p()).isEqualTo(Value.of(0));
    assertThat(HosmerLemeshow.of(book(table(tally(9, 0, 0), tally(9, 9, 1))), false).p())
        .isEqualTo(Value.of(1));
  }

  @Test
  void brierAndSpiegelhalterAgreeWithR() {
    BrierDecomposition brier = BrierDecomposition.of(TABLE);
    assertThat(brier.score()).isCloseTo(0.0387293333333, within(1e-12));
    assertThat(brier.reliability() - brier.resolution() + brier.uncertainty())
        .isCloseTo(brier.score(), within(1e-15));
    assertThat(brier.withinGrades()).isZero();
    assertThat(new Spiegelhalter(TABLE.total()).z().number())
        .isCloseTo(2.2776604848410, within(1e-11));
    assertThat(new Spiegelhalter(tally(4, 2, 0.5)).z().isDefined()).isFalse();
  }

  @Test
  void pdsThatRankWithinAGradeLowerTheBrierScore() {
    BrierDecomposition brier =
        BrierDecomposition.of(table(tally(1, 0, 0.2).plus(tally(1, 1, 0.8))));
    assertThat(brier.withinGrades()).isCloseTo(0.04 - 0.25, within(1e-15));
  }

  @Test
  void slopeAndInterceptAgreeWithGlm() {
    CalibrationLine line = new CalibrationLine(TABLE);
    assertThat(line.intercept().value().number()).isCloseTo(0.23142814724, within(1e-10));
    assertThat(line.intercept().standardError().number()).isCloseTo(0.107979898878, within(1e-8));
    assertThat(line.slope().value().number()).isCloseTo(0.9076784369895, within(1e-10));
    assertThat(line.slope().standardError().number()).isCloseTo(0.0987580347658, within(1e-8));
  }

  @Test
  void theLineConvergesFromWildPdsAndIsUndefinedUnderSeparation() {
    double odds = Math.log(1e-12 / (1 - 1e-12));
    assertThat(new CalibrationLine(table(tally(100, 50, 1e-12))).intercept().value().number())
        .isCloseTo(-odds, within(1e-8));
    CalibrationLine apart = new CalibrationLine(table(tally(9, 0, 0.01), tally(9, 2, 0.1)));
    assertThat(apart.slope().value().isDefined()).isFalse();
    assertThat(new CalibrationLine(table(tally(9, 0, 0.01))).intercept().value().isDefined())
        .isFalse();
  }

  @Test
  void theNormalTestUsesTheSampleDeviationOfTheErrors() {
    // Errors of 0, 1% and 2% have a deviation of 1%, so z = 0.03/(√3 × 0.01) = √3.
    List<Tally> years = List.of(tally(100, 1, 0.01), tally(200, 4, 0.01), tally(100, 4, 0.02));
    assertThat(new NormalApproximation(years).p().number()).isCloseTo(0.04163225833, within(1e-10));
    List<Tally> quiet = List.of(tally(3, 0, 0.1), tally(7, 0, 0.1), tally(11, 0, 0.1));
    assertThat(new NormalApproximation(quiet).p().isDefined()).isFalse();
  }

  @Test
  void trafficLightsChangeAtTheNormalQuantiles() {
    // 1000 expected defaults with a deviation of 30: the limits are 1000, 1025.2 and 1049.3.
    assertThat(
            IntStream.of(1000, 1001, 1025, 1026, 1049, 1050)
                .map(d -> TrafficLights.colour(tally(10_000, d, 0.1))))
        .containsExactly(0, 1, 1, 2, 2, 3);
    assertThat(TrafficLights.colour(tally(100, 29, 0.29))).isZero();
  }

  @Test
  void theTrafficLightsTestSumsTheMultinomialUpToItsScore() {
    Tally orange = tally(10_000, 1030, 0.1);
    Tally red = tally(10_000, 1100, 0.1);
    TrafficLights lights = new TrafficLights(List.of(orange, red, red));
    assertThat(lights.score()).isEqualTo(12);
    assertThat(lights.p()).isCloseTo(Math.pow(0.05, 3) + 3 * 0.15 * 0.05 * 0.05, within(1e-15));
    assertThat(new TrafficLights(Collections.nCopies(12, red)).score()).isEqualTo(9);
  }

  @Test
  void overlappingCohortsOfDifferentObligorsShareOnePeriod() {
    GradeTable one = table(tally(10, 1, 0.1));
    List<Cohort> quarters =
        IntStream.range(0, 6).mapToObj(q -> new Cohort(q, "Q" + q, one, true)).toList();
    CalibrationSample book =
        CalibrationSample.pooled(
            new Slice(Address.NONE, table(tally(60, 6, 0.1)), quarters), (a, b) -> b - a < 4);
    assertThat(book.portfolio().periods())
        .extracting(Tally::observations)
        .containsExactly(20.0, 40.0);
  }

  @Test
  void aCountRowEqualsItsObservationsOneByOne() {
    Tally three = tally(3, 1, 0.2);
    assertThat(BrierScore.squaredError(three)).isCloseTo(0.8 * 0.8 + 2 * 0.2 * 0.2, within(1e-15));
    assertThat(new Spiegelhalter(three).sum()).isCloseTo((0.8 - 0.2 - 0.2) * 0.6, within(1e-15));
    assertThat(new Spiegelhalter(three).variance()).isCloseTo(3 * 0.36 * 0.16, within(1e-15));
  }

  private static Tally tally(double observations, double defaults, double pd) {
    return Tally.of(observations, defaults, pd, GradeStatistics.sums().toArray(PdSums[]::new));
  }
}
