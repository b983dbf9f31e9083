package dev.assay.models.scorers.regression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.foundation.SplitMix;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.likelihood.LinkFunction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionSettingsTest {
  private static final int NOISE = 10;

  /** One straight effect, one U-shaped effect with no straight part, and noise. */
  private static Table planted(long seed) {
    SplitMix random = new SplitMix(seed);
    int rows = 1500;
    double[] straight = DoubleStream.generate(random::normal).limit(rows).toArray();
    double[] curved = DoubleStream.generate(random::normal).limit(rows).toArray();
    double[] defaults = new double[rows];
    Arrays.setAll(
        defaults,
        i ->
            random.uniform()
                    < LinkFunction.LOGIT.pd(-2.5 + straight[i] + 0.6 * curved[i] * curved[i])
                ? 1
                : 0);
    TableBuilder table =
        Table.builder()
            .numbers("d", defaults)
            .numbers("straight", straight)
            .numbers("curved", curved);
    for (int j = 0; j < NOISE; j++) {
      table.numbers("noise" + j, DoubleStream.generate(random::normal).limit(rows).toArray());
    }
    return table.build();
  }

  private static List<String> kept(RatingSystem system) {
    return system.inputs().stream().map(RatingSystem.Input::name).toList();
  }

  @ParameterizedTest
  @CsvSource({"1, stepwise, bic", "2, backward, p-value"})
  void selectionFindsAPlantedCurveAndDropsMostNoise(long seed, String method, String by) {
    Table table = planted(seed);
    String noise =
        IntStream.range(0, NOISE).mapToObj(j -> "noise" + j).collect(Collectors.joining(", "));
    RatingSystem system =
        Fits.fit(
            table,
            "{type: logit, inputs: [%s, curved, straight], fractional-polynomials: true, select: {method: %s, by: %s}}"
                .formatted(noise, method, by));
    assertThat(kept(system)).contains("curved", "straight").hasSizeLessThanOrEqualTo(4);
    Fits.Reported reported = Fits.reported(system, table);
    assertThat(reported.get("polynomial.degree curved")).isEqualTo(2);
    assertThat(reported.get("polynomial.degree straight")).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"forward", "backward", "stepwise"})
  void anInputWithTheWrongSignIsNeverKept(String method) {
    String model =
        "{type: logit, inputs: [a, b, e], select: {method: " + method + "}, signs: {b: %s}}";
    assertThat(kept(Fits.fit(Firms.TABLE, model.formatted("negative"))))
        .containsExactly("a", "b", "e");
    assertThat(kept(Fits.fit(Firms.TABLE, model.formatted("positive")))).containsExactly("a", "e");
  }

  @Test
  void withoutSelectionAWrongSignIsAWarning() {
    assertThat(
            Fits.reported(
                    Firms.TABLE, "{type: logit, inputs: [a, b], signs: {a: positive, b: positive}}")
                .texts())
        .containsKey("unexpected-sign b")
        .doesNotContainKey("unexpected-sign a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forward", "backward"})
  void aRepeatedInputIsTakenOnce(String method) {
    assertThat(
            kept(
                Fits.fit(
                    Firms.TABLE,
                    "{type: logit, inputs: [a, 2 * a, 0 * a], select: {method: " + method + "}}")))
        .containsExactly("a");
  }

  @Test
  void aCandidateThatSeparatesIsLeftOutAndReported() {
    Fits.Reported reported =
        Fits.reported(Firms.TABLE, "{type: logit, inputs: [a, d * (b > 1)], select: true}");
    assertThat(reported.texts().get("not-selectable d * (b > 1)")).contains("separated");
    assertThat(reported.figures()).containsKey("coefficient a");
  }

  @Test
  void rowsThatLackedOnlyADroppedInputReturnToTheFit() {
    Fits.Reported reported =
        Fits.reported(Firms.TABLE, "{type: logit, inputs: [a, z1 + 0 * h], select: {by: bic}}");
    assertThat(reported.figures()).doesNotContainKey("coefficient z1 + 0 * h");
    assertThat(reported.get("fit.observations")).isEqualTo(600);
  }

  @Test
  void keepingNothingIsAFailureWithAReason() {
    assertThat(Fits.failure(Firms.TABLE, "{type: logit, inputs: [z1], select: {by: bic}}"))
        .startsWith("Selection kept no input");
  }

  @Test
  void eachStepIsShownAsProgress() {
    List<String> steps = new ArrayList<>();
    Fits.read("models: [{name: m, type: logit, inputs: [a, b], select: true}]", Path.of(""))
        .fit(Firms.TABLE, Fits.outcomes(Firms.TABLE), steps::add);
    assertThat(steps).contains("Fitting m", "Fitting m: step 2, 2 inputs");
  }

  @Test
  void powersAreHeldToTheFittedRange() {
    RatingSystem system =
        Fits.fit(Firms.TABLE, "{type: logit, inputs: [b], fractional-polynomials: true}");
    double lowest = Arrays.stream(Firms.numbers("b")).min().orElseThrow();
    double[] risks = system.rate(Table.builder().numbers("b", lowest, 0, -5).build()).risks();
    assertThat(risks).containsOnly(risks[0]);
    assertThat(risks[0]).isFinite();
  }
}
