package dev.assay.models.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.datasets.Table;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreeningTest {
  /** Table 6-2, of 28 defaults and 230 survivors. She subtracts the other way round. */
  @ParameterizedTest
  @CsvSource({
    "0.6562043, 0.2687436, 1.1501429, 0.4385176, -5.8285, 2.391e-06",
    "31.21950, 55.94556, 23.32932, 32.5841, 1.0992, 0.277",
    "9.726352, 1.346626, 7.224536, 1.315078, 9.4797, 4.161e-11"
  })
  void starasTTestsFollowFromHerMeans(
      double good, double goodSd, double bad, double badSd, double t, double p) {
    Welch welch =
        Welch.of(
            new Welch.SampleMoments(28, bad, badSd * badSd),
            new Welch.SampleMoments(230, good, goodSd * goodSd));
    assertThat(-welch.t()).isCloseTo(t, within(1e-4));
    assertThat(welch.p()).isCloseTo(p, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "h; missing-share: 0.05; [h, , missing share]",
        "z1; accuracy-ratio: 0.15; [z1, , accuracy ratio]",
        "z1; information-value: 0.2; [z1, , information value]",
        "z1; t-test: 0.01; [z1, , t-test]",
        "-b; sign: true; [-b, -, sign]",
        "2 * a; correlation: 0.8; [2 * a, , correlation with a]",
        "a + b; vif: 5; [a + b, , collinearity]",
        "a + b + z1 / 9; vif: 5; [a + b + z1 / 9, , VIF]",
        "0 * a; vif: 5; [0 * a, , one value only]",
        "a / 0; sign: true; [a / 0, , no values, or none for one outcome]"
      })
  void eachLimitDropsItsInputAndSaysWhy(String input, String limit, String listed) {
    String signs = input.equals("-b") ? ", signs: {-b: negative}" : "";
    Fits.Reported reported =
        Fits.reported(
            Firms.TABLE,
            "{type: logit, inputs: [a, b, %s], screen: {%s}%s}".formatted(input, limit, signs));
    assertThat(reported.texts().get("screening")).isEqualTo("[[a, , ], [b, , ], " + listed + "]");
    assertThat(reported.figures())
        .containsKeys("coefficient a", "coefficient b")
        .doesNotContainKey("coefficient " + input);
  }

  @Test
  void ofACorrelatedPairTheOneMoreLikeTheRestGoes() {
    assertThat(
            Fits.reported(
                    Firms.TABLE,
                    "{type: logit, inputs: [a + z1 / 3, a, z1], screen: {correlation: 0.9}}")
                .texts()
                .get("screening"))
        .startsWith("[[a + z1 / 3, , correlation with a], [a, , ]");
  }

  @Test
  void decilesHoldTheDefaultRateOfEachTenth() {
    double[] x = IntStream.range(0, 20).asDoubleStream().toArray();
    Table table =
        Table.builder()
            .numbers("x", x)
            .numbers("d", Arrays.stream(x).map(v -> v == 4 || v >= 18 ? 1 : 0).toArray())
            .build();
    assertThat(
            Fits.reported(table, "{type: logit, inputs: [x], screen: true}")
                .curves()
                .get("deciles x")[1])
        .containsExactly(0, 0, 0.5, 0, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void droppingEveryInputFailsTheFit() {
    assertThat(
            Fits.failure(Firms.TABLE, "{type: logit, inputs: [z1], screen: {accuracy-ratio: 0.9}}"))
        .startsWith("No input passed");
  }
}
