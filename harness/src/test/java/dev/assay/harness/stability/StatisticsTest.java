package dev.assay.harness.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.harness.results.Value;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Test
  void anEmptyBinCountsAHalfAndTheTotalsStay() {
    PopulationStabilityIndex psi =
        new PopulationStabilityIndex(new double[] {60, 40, 0, 0}, new double[] {20, 20, 10, 0});
    assertThat(psi.index().number())
        .isCloseTo(-0.2 * Math.log(0.4 / 0.6) + 0.195 * Math.log(0.2 / 0.005), within(1e-15));
    assertThat(psi.oneSided()).containsExactly(2);
    // With two degrees of freedom the tail of χ² is exp(-x/2).
    assertThat(psi.limit(0.01).number()).isCloseTo(0.03 * -2 * Math.log(0.01), within(1e-9));
    assertThat(psi.p().number()).isCloseTo(Math.exp(-psi.index().number() / 0.06), within(1e-15));
  }

  @Test
  void aSideWithNobodyHasNoIndex() {
    assertThat(new PopulationStabilityIndex(new double[] {1, 2}, new double[2]).index().isDefined())
        .isFalse();
    assertThat(new PopulationStabilityIndex(new double[] {3}, new double[] {9}).p())
        .isEqualTo(Value.of(1));
  }

  @Test
  void aDecileIncludesItsUpperBoundAndMissingValuesHaveTheirOwnBin() {
    double[] values = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, Double.NaN};
    int[] rows = IntStream.range(0, values.length).toArray();
    StabilityBins bins = StabilityBins.ofDeciles(Quantiles.cuts(values, null, 10));
    assertThat(bins.counts(NumberColumn.of(values), rows, Outcomes.of(new double[values.length])))
        .containsExactly(2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
  }

  @Test
  void concentrationFollowsTheEcbFormulas() {
    HerfindahlIndex spread = new HerfindahlIndex(50, 30, 20, 0);
    assertThat(spread.herfindahl().number()).isCloseTo(0.38, within(1e-15));
    assertThat(spread.variation().number()).isCloseTo(Math.sqrt(0.52), within(1e-15));
    assertThat(spread.index().number())
        .isCloseTo(1 + Math.log(1.52 / 4) / Math.log(4), within(1e-15));
    // An initial value one standard error lower gives 1 - Φ(1).
    double initial = Math.sqrt(0.52) - Math.sqrt(0.52 * 1.02 / 3);
    assertThat(spread.p(Value.of(initial)).number()).isCloseTo(0.158655253931, within(1e-11));
    assertThat(new HerfindahlIndex(5, 5).p(Value.of(0))).isEqualTo(Value.of(1));
    assertThat(new HerfindahlIndex(5).index().isDefined()).isFalse();
  }

  @Test
  void tenGradesWithAnInitialVariationOfSixTenthsCanNeverReject() {
    assertThat(new HerfindahlIndex(new double[10]).leastP(0.6)).isGreaterThan(0.05);
    assertThat(new HerfindahlIndex(new double[10]).leastP(0.1)).isLessThan(0.01);
  }

  @Test
  void bandwidthsAndZTestsCountDefaultsAndExitsOnlyAmongTheStarters() {
    MigrationMatrix matrix = new MigrationMatrix(3);
    matrix.addStaying(0, 60, 0, 0);
    matrix.addStaying(0, 10, 0, 1);
    matrix.addStaying(0, 25, 5, 2);
    matrix.addLeaving(0, 5, 0);
    matrix.addStaying(1, 8, 0, 2);
    assertThat(matrix.bandwidth(true).number()).isCloseTo(58.0 / 68, within(1e-15));
    assertThat(matrix.bandwidth(false)).isEqualTo(Value.undefined("no obligor was upgraded"));
    assertThat(matrix.z(0, 2).number())
        .isCloseTo(-0.1 / Math.sqrt((0.16 + 0.09 + 0.04) / 100), within(1e-14));
    assertThat(matrix.z(1, 2)).isEqualTo(Value.undefined("the whole grade is in one cell"));
    assertThat(matrix.leastP().number()).isCloseTo(3.0 / 256, within(1e-15));
  }
}
