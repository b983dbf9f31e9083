package dev.assay.models.scorers.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Table;
import dev.assay.foundation.SplitMix;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeEnsembleTest {
  /** The PD is 2%, but 30% where x and y have opposite signs and are both large. */
  private static Table crossed() {
    SplitMix random = new SplitMix(1);
    double[] x = DoubleStream.generate(random::normal).limit(3000).toArray();
    double[] y = DoubleStream.generate(random::normal).limit(3000).toArray();
    double[] d = new double[3000];
    Arrays.setAll(d, i -> random.uniform() < (x[i] * y[i] < -0.5 ? 0.3 : 0.02) ? 1 : 0);
    return Table.builder().numbers("x", x).numbers("y", y).numbers("d", d).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"boosting, learning-rate: 0.15", "forest"})
  void treesFindAnInteractionAndGiveRealProbabilities(String type) {
    Table table = crossed();
    RatingSystem system = Fits.fit(table, "{inputs: [x, y], trees: 30, type: " + type + "}");
    Ratings probes =
        system.rate(
            Table.builder()
                .numbers("x", -1.5, 1.5, 1, Double.NaN)
                .numbers("y", 1.5, -1.5, 1, 0)
                .build());
    assertThat(List.of(probes.pd(0), probes.pd(1))).allMatch(pd -> pd > 0.15 && pd < 0.5);
    assertThat(probes.pd(2)).isLessThan(0.06);
    assertThat(probes.grades()[3]).isEqualTo(Ratings.UNSCORED);
    assertThat(IntStream.range(0, 3000).mapToDouble(system.rate(table)::pd).sum())
        .isCloseTo(Arrays.stream(table.numbers(Expression.of("d"))).sum(), withinPercentage(10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"boosting", "forest"})
  void theSeedAloneDecidesTheTrees(String type) throws Exception {
    IntFunction<double[]> risks =
        seed ->
            Fits.fit(
                    Firms.TABLE,
                    "{type: %s, inputs: [a, b, g], trees: 8, seed: %d}".formatted(type, seed))
                .rate(Firms.TABLE)
                .risks();
    ForkJoinPool pool = new ForkJoinPool(3);
    double[] elsewhere = pool.submit(() -> risks.apply(1)).get();
    pool.shutdown();
    assertThat(risks.apply(1)).isEqualTo(elsewhere).isNotEqualTo(risks.apply(2));
  }

  private static final Table GROUPS =
      Table.builder()
          .numbers("x", 0, 1, 0, 1)
          .numbers("y", 0, 0, 1, 1)
          .numbers("n", 400, 200, 200, 200)
          .numbers("d", 8, 20, 60, 12)
          .build();

  /** Friedman's step: each leaf moves the log-odds by the rate times (d - np) / (np(1 - p)). */
  @Test
  void oneBoostedStumpIsANewtonStepFromTheOverallRate() {
    Ratings ratings =
        Fits.fit(
                GROUPS,
                "{type: boosting, inputs: [y], trees: 1, depth: 1, subsample: 1, learning-rate: 0.5}")
            .rate(GROUPS);
    double start = Math.log(0.1 / 0.9);
    assertThat(ratings.pd(0))
        .isCloseTo(1 / (1 + Math.exp(-start - 0.5 * (28 - 60) / 54)), within(1e-12));
    assertThat(ratings.pd(2))
        .isCloseTo(1 / (1 + Math.exp(-start - 0.5 * (72 - 40) / 36)), within(1e-12));
  }

  /** The forest's leeway is three standard errors of a mean of 200 bootstrap rates. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "boosting, trees: 60, subsample: 1, learning-rate: 0.5; 1e-9",
        "forest, trees: 200, inputs-per-split: 2; 0.007"
      })
  void treesDeepEnoughGiveEachGroupItsDefaultRate(String type, double leeway) {
    Ratings ratings =
        Fits.fit(GROUPS, "{inputs: [x, y], depth: 2, type: " + type + "}").rate(GROUPS);
    assertThat(IntStream.range(0, 4).mapToDouble(ratings::pd).toArray())
        .containsExactly(new double[] {0.02, 0.1, 0.3, 0.06}, within(leeway));
  }

  @Test
  void treesThatCannotSplitFailWithARemedy() {
    assertThat(Fits.failure(Firms.TABLE, "{type: forest, inputs: [a], trees: 2, leaf-size: 500}"))
        .contains("Lower leaf-size");
  }
}
