package dev.assay.models.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Table;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InputsTest {
  private static final double NA = Double.NaN;
  private static final Table LATER =
      Table.builder().numbers("a", 0, NA, 0, 0).text("g", "Zinc", "Zinc", "Farming", null).build();

  private static double[] later(String keys) {
    return Fits.fit(Firms.TABLE, "{type: logit, inputs: [a, g]" + keys + "}").rate(LATER).risks();
  }

  @Test
  void aMissingValueOrAnUnseenLevelLeavesTheRowUnscored() {
    assertThat(Arrays.stream(later("")).mapToObj(Double::isNaN))
        .containsExactly(false, true, true, true);
    assertThat(
            Fits.reported(Fits.fit(Firms.TABLE, "{type: logit, inputs: [g]}"), LATER)
                .texts()
                .get("unseen-level g"))
        .contains("\"Farming\", in 1 row");
  }

  @Test
  void theMedianOfTextIsItsCommonestLevel() {
    Table table =
        Table.builder()
            .text("g", "a", "b", "c")
            .numbers("n", 10, 30, 20)
            .numbers("d", 1, 6, 9)
            .build();
    Ratings ratings = Fits.fit(table, "{type: logit, inputs: [g], missing: median}").rate(LATER);
    assertThat(ratings.pd(2)).isCloseTo(0.2, within(1e-12));
    assertThat(ratings.pd(3)).isEqualTo(ratings.pd(2));
  }

  @Test
  void filledValuesAreCountedByObservation() {
    Table table =
        Table.builder()
            .numbers("x", 1, 2, NA)
            .numbers("n", 10, 30, 7)
            .numbers("d", 1, 6, 2)
            .build();
    assertThat(
            Fits.reported(table, "{type: logit, inputs: [x], missing: median}")
                .get("input.filled x"))
        .isEqualTo(7);
  }

  @Test
  void aQuotedColumnIsNamedWithoutItsBackticks() {
    RatingSystem system =
        Fits.fit(
            Firms.TABLE,
            "{type: logit, inputs: ['`a`', '`w`'], categorical: [w], signs: {'`a`': negative}, joint-tests: [['`a`', w]]}");
    assertThat(system.coefficients().keySet()).containsExactly("intercept", "a", "w=1", "w=2.5");
    assertThat(system.inputs()).extracting(RatingSystem.Input::name).containsExactly("a", "w");
    assertThat(Fits.reported(system, Firms.TABLE).texts()).containsKey("unexpected-sign a");
  }

  @Test
  void refusalNamesTheRow() {
    assertThatThrownBy(() -> later(", missing: refuse"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("row 2, column a: the value is missing", "exclude or median");
    assertThatThrownBy(
            () -> Fits.fit(Firms.TABLE, "{type: logit, inputs: [g], missing: refuse}").rate(LATER))
        .hasMessageContaining("row 3, column g: \"Farming\" was not seen in fitting");
  }

  @Test
  void aLevelMetOnlyInExcludedRowsIsNotSeen() {
    Table table =
        Table.builder()
            .text("g", "a", "b", "b", "c")
            .numbers("x", NA, 1, 2, 1)
            .numbers("n", 9, 9, 9, 9)
            .numbers("d", 1, 2, 3, 4)
            .build();
    assertThat(Fits.fit(table, "{type: logit, inputs: [g, x]}").coefficients().keySet())
        .containsExactly("intercept", "g=c", "x");
  }

  @Test
  void numberedCodesCanBeDeclaredLevels() {
    assertThat(
            Fits.fit(Firms.TABLE, "{type: logit, inputs: [w], categorical: [w]}")
                .coefficients()
                .keySet())
        .containsExactly("intercept", "w=1", "w=2.5");
  }

  @Test
  void anIdentifierGivenAsAnInputIsRefused() {
    assertThatThrownBy(() -> Fits.fit(Firms.TABLE, "{type: logit, inputs: [a], categorical: [a]}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("suite.yaml line 1", "may have 200", "identifier");
  }

  @Test
  void binsAreFewLargeAndMonotonicAndGapsGetTheirOwn() {
    RatingSystem system =
        Fits.fit(Firms.TABLE, "{type: logit, inputs: [h], woe: {bins: 3, min-share: 0.2}}");
    Fits.Reported reported = Fits.reported(system, Firms.TABLE);
    assertThat(reported.texts().get("bins h")).endsWith("[h bin 4, (missing)]]");
    assertThat(reported.get("bin.observations h bin 4")).isEqualTo(45);
    assertThat(IntStream.of(1, 2, 3).mapToObj(bin -> reported.get("bin.observations h bin " + bin)))
        .allMatch(n -> n >= 110);
    assertThat(IntStream.of(3, 2, 1).mapToObj(bin -> reported.get("bin.woe h bin " + bin)).toList())
        .isSorted();
    // Alone, a weight of evidence is the log-odds itself.
    assertThat(system.coefficients().get("h")).isCloseTo(-1, within(1e-9));
    assertThat(system.rate(Firms.TABLE).grades()).doesNotContain(Ratings.UNSCORED);
  }

  @Test
  void binsFollowAHollowOnlyIfAllowedTo() {
    Table table =
        Table.builder()
            .numbers("x", 1, 2, 3)
            .numbers("n", 100, 100, 100)
            .numbers("d", 20, 2, 40)
            .build();
    assertThat(
            Fits.fit(table, "{type: logit, inputs: [x], woe: {monotonic: false}}")
                .rate(table)
                .pd(1))
        .isCloseTo(0.02, within(1e-9));
    assertThat(Fits.fit(table, "{type: logit, inputs: [x], woe: true}").rate(table).pd(1))
        .isCloseTo(0.11, within(1e-9));
  }
}
