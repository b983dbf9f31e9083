package dev.assay.models.scorers.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PointsTest {
  private static final String BASE =
      "{name: base, type: column, grade: grade, scale: {grades: [{name: A, pd: .01}, {name: B, pd: .02}, {name: C, pd: .03},"
          + " {name: D, pd: .04}, {name: E, pd: .05}]}}, ";

  /** Dănilă's totals here are 15, 11, 10, 6, 5, 3 and unknown. */
  private static final Table FIRMS =
      Table.builder()
          .text("grade", "E", "B", "C", "C", "A", "D", "C")
          .text(
              "market_share",
              "Growth",
              "growth",
              "stagnation",
              "decrease",
              "decrease",
              "decrease",
              "booming")
          .text("management_risk", "low", "medium", "medium", "high", "high", "high", "low")
          .text("shareholder_risk", "low", "medium", "medium", "high", "high", "high", "low")
          .numbers("supplier_dependency", 0.049, 0.05, 0.25, 0.5, 0.51, 1, 0)
          .text("clients", "low", "good", "good", "good", "good", "critical", "low")
          .numbers("d", 0, 0, 0, 0, 1, 1, 0)
          .build();

  private static String danila(String keys) {
    return BASE
        + "{type: overlay, base: base, preset: danila, columns: {client-dependency: clients"
        + keys
        + "}";
  }

  private static String grades(String keys) {
    return String.join("", Firms.grades(Fits.fit(FIRMS, danila("}" + keys)).rate(FIRMS)));
  }

  @Test
  void thePresetMovesTwoGradesWithinTheScaleAndTakesTheNewGradesPd() {
    RatingSystem system = Fits.fit(FIRMS, danila("}"));
    Ratings ratings = system.rate(FIRMS);
    assertThat(grades("")).isEqualTo("CACCCE-");
    assertThat(ratings.pd(4)).isEqualTo(0.03);
    assertThat(String.join("", Firms.grades(ratings.base().orElseThrow()))).isEqualTo("EBCCADC");
    assertThat(Fits.reported(system, FIRMS).texts())
        .hasEntrySatisfying(
            "factors", text -> assertThat(text).contains("up to just under 0.05: 3"))
        .hasEntrySatisfying("overlay-preset", text -> assertThat(text).contains("our reading"))
        .hasEntrySatisfying(
            "unseen-level market_share",
            text -> assertThat(text).contains("\"booming\", in 1 row"));
  }

  @Test
  void aRowWithNoPointsKeepsItsGradeOrIsRefusedIfAsked() {
    assertThat(grades(", missing: keep")).isEqualTo("CACCCEC");
    assertThatThrownBy(() -> grades(", missing: refuse")).hasMessageContaining("row 7");
  }

  /** The totals stand at grades 0, 4/3, 5/3, 3, 10/3 and 4, counted from 0. */
  @Test
  void theWeightedFormMovesAShareOfTheWayWithinItsLimit() {
    assertThat(grades(", weight: 0.25")).isEqualTo("DBCCBD-");
    assertThat(grades(", weight: 1")).isEqualTo("CBCDCE-");
    assertThat(grades(", weight: 1, limit: 4")).isEqualTo("ABCDDE-");
  }

  @Test
  void aMatrixGivesTheFinalGradeAndMustCoverTheScale() {
    String rows = ", matrix: {A: [B, A, A], B: [C, B, B], C: [E, D, B], D: [E, D, C]";
    assertThat(grades(rows + ", E: [E, E, D]}")).isEqualTo("DBDDBE-");
    assertThat(Fits.failure(FIRMS, danila("}" + rows + "}"))).contains("matrix.E: this is missing");
    assertThatThrownBy(() -> grades(rows + ", E: [E]}"))
        .hasMessageContaining("there are 3 brackets");
  }

  @Test
  void aShareInPercentIsRefused() {
    assertThatThrownBy(
            () ->
                Fits.fit(FIRMS, danila(", supplier-dependency: 100 * supplier_dependency}"))
                    .rate(FIRMS))
        .hasMessageContainingAll("row 1", "the last band ends at 1", "not percent");
  }

  @Test
  void kubiceksExampleOfTheSolvencyIndexGives238() {
    int[] weights = {20, 25, 8, 7, 4, 4, 4, 2, 4, 2, 4, 4, 4, 4, 4};
    int[] classes = {2, 2, 3, 2, 4, 3, 2, 3, 3, 4, 2, 3, 2, 2, 3};
    TableBuilder firm = Table.builder().numbers("d", 0);
    List<String> factors = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      firm.numbers("f" + i, classes[i]);
      factors.add("{value: f" + i + ", coefficient: " + weights[i] + "}");
    }
    Table table = firm.build();
    assertThat(
            Fits.fit(table, "{type: scorecard, riskier: higher, factors: " + factors + "}")
                .rate(table)
                .risks())
        .containsExactly(238);
  }

  @Test
  void scaledPointsDoubleTheOddsAtEachStep() {
    Table table =
        Table.builder()
            .numbers("age", 3, 3.5, Double.NaN)
            .text("form", "plc", "plc", "other")
            .numbers("d", 0, 0, 0)
            .build();
    Ratings ratings =
        Fits.fit(
                table,
                """
                {type: scorecard, intercept: 500, odds: {points: 600, ratio: 49, doubling: 20}, factors: [
                  {value: age, bands: [{up-to: 3, points: 60}, {points: 80}], missing: 50},
                  {value: form, points: {plc: 40}, otherwise: 30}]}
                """)
            .rate(table);
    assertThat(ratings.risks()).containsExactly(-600, -620, -580);
    assertThat(IntStream.range(0, 3).mapToDouble(ratings::pd).toArray())
        .containsExactly(new double[] {1 / 50.0, 1 / 99.0, 1 / 25.5}, within(1e-15));
  }

  @Test
  void aConditionTakesPointsForTrueAndFalse() {
    String card =
        "{type: scorecard, riskier: higher, factors: [{value: supplier_dependency > 0.4, points: {true: 5, false: 2}}]}";
    assertThat(Fits.fit(FIRMS, card).rate(FIRMS).risks()).containsExactly(2, 2, 2, 5, 5, 5, 2);
  }

  @Test
  void decimalPointsMeetTheBracketThatTheyAddUpTo() {
    String overlay =
        "{type: overlay, base: base, brackets: [{up-to: 0.3, notches: 0}, {notches: 1}],"
            + " factors: [{value: d, bands: [{points: 0.1}]}, {value: d, bands: [{points: 0.2}]}]}";
    assertThat(String.join("", Firms.grades(Fits.fit(FIRMS, BASE + overlay).rate(FIRMS))))
        .isEqualTo("EBCCADC");
  }
}
