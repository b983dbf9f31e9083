package dev.assay.models.scorers.regression;

import static dev.assay.models.Fits.failure;
import static dev.assay.models.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.models.Fits;
import dev.assay.models.fit.FitAttempt;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailedFitTest {
  private static final double NA = Double.NaN;

  private static TableBuilder six() {
    return Table.builder().numbers("d", 0, 0, 0, 1, 1, 1).numbers("noise", 1, 5, 3, 4, 2, 3.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"logit", "probit"})
  void completeSeparationNamesOnlyTheInputThatCausesIt(String type) {
    Table table = six().numbers("x", -3, -2, -1, 1, 2, 3).build();
    assertThat(failure(table, "{type: " + type + ", inputs: [noise, x]}"))
        .contains("are completely separated by x,", "firth: true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"logit", "probit"})
  void quasiCompleteSeparationIsFound(String type) {
    Table table = six().numbers("x", -2, -1, 0, 0, 1, 2).build();
    assertThat(failure(table, "{type: " + type + ", inputs: [x]}"))
        .contains("quasi-completely separated by x,");
  }

  @Test
  void inputsThatSeparateOnlyTogetherAreNamedTogether() {
    Table table = six().numbers("a", 0, 4, 8, 1, 5, 9).numbers("b", 1, 5, 9.5, 0, 4, 8).build();
    assertThat(failure(table, "{type: logit, inputs: [a, noise, b]}"))
        .contains("completely separated by a and b together");
  }

  @ParameterizedTest
  @CsvSource({"z, by g=z", "a, by g"})
  void aLevelWithNoDefaultsSeparatesEvenAsTheReference(String clean, String named) {
    Table table =
        Table.builder()
            .numbers("d", 0, 1, 0, 1, 0, 0, 0)
            .text("g", "b", "b", "c", "c", "c", clean, clean)
            .build();
    assertThat(failure(table, "{type: logit, inputs: [g]}"))
        .contains("quasi-completely separated " + named);
  }

  @Property(tries = 150, seed = "1")
  void theFitFailsExactlyWhereTheRangesDoNotOverlapAndFirthsNeverDoes(
      @ForAll @Size(min = 1, max = 6) List<@IntRange(min = -9, max = 9) Integer> defaults,
      @ForAll @Size(min = 1, max = 6) List<@IntRange(min = -9, max = 9) Integer> survivors) {
    double[] x =
        Stream.concat(defaults.stream(), survivors.stream()).mapToDouble(v -> v * v * v).toArray();
    Assume.that(Arrays.stream(x).distinct().count() > 1);
    double[] d = new double[x.length];
    Arrays.fill(d, 0, defaults.size(), 1);
    Table table = Table.builder().numbers("x", x).numbers("d", d).build();
    boolean separated =
        Collections.min(defaults) >= Collections.max(survivors)
            || Collections.max(defaults) <= Collections.min(survivors);
    assertThat(Fits.attempt(table, "{type: logit, inputs: [x]}") instanceof FitAttempt.Failed)
        .isEqualTo(separated);
    assertThat(fit(table, "{type: logit, inputs: [x], firth: true}").coefficients().get("x"))
        .isFinite();
  }

  @Test
  void aWildOutlierIsNotTakenForSeparation() {
    Table table =
        Table.builder()
            .numbers("d", 0, 1, 0, 0, 1, 1, 1)
            .numbers("x", 0, 0, 0, 1, 1, 1, 1e9)
            .build();
    assertThat(fit(table, "{type: logit, inputs: [x]}").coefficients().get("x"))
        .isCloseTo(Math.log(4), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"logit", "probit", "discriminant"})
  void collinearityNamesTheInputsInvolved(String type) {
    Table table = six().numbers("a", 1, 4, 2, 3, 1, 7).numbers("b", 2, 0, 1, 1, 5, 0).build();
    assertThat(failure(table, "{type: " + type + ", inputs: [a, noise, b, a - 0.1 * b]}"))
        .contains("collinear: a - 0.1 * b is a linear combination of a and b.");
  }

  @Test
  void anInputThatDoesNotVaryIsNamed() {
    Table table =
        six().numbers("c", .1, .1, .1, .1, .1, .1).text("g", "a", "a", "a", "a", "a", "a").build();
    assertThat(failure(table, "{type: logit, inputs: [noise, c]}"))
        .contains("Input c has one value");
    assertThat(failure(table, "{type: logit, inputs: [g]}")).contains("Input g has one value");
  }

  @Test
  void aDiscriminantFailsOnAnInputThatIsTheOutcome() {
    assertThat(failure(six().build(), "{type: discriminant, inputs: [noise, 2 * d]}"))
        .contains("separated by 2 * d,");
  }

  @Test
  void gapsThatLeaveNoDefaultOrNoValueAreExplained() {
    Table table =
        six().numbers("x", 1, 2, 3, NA, NA, NA).numbers("none", NA, NA, NA, NA, NA, NA).build();
    assertThat(failure(table, "{type: logit, inputs: [x]}")).contains("hold no defaults");
    assertThat(failure(table, "{type: logit, inputs: [none]}")).contains("none has no value");
  }
}
