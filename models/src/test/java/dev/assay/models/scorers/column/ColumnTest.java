package dev.assay.models.scorers.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Table;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import org.junit.jupiter.api.Test;

class ColumnTest {
  private static final double NA = Double.NaN;
  private static final Table BOOK =
      Table.builder()
          .numbers("pd", 0.3, 0.01, 0.03, NA, 0.1, 0.2)
          .numbers("points", 10, 90, 70, 50, NA, 20)
          .text("grade", "A", "Z", "Z", "A", null, "M")
          .text("first", "Z", null, "Z", "A", "A", "A")
          .numbers("d", 1, 0, 0, 0, 1, 0)
          .build();

  private static Ratings rate(String keys) {
    return Fits.fit(BOOK, "{type: column, " + keys + "}").rate(BOOK);
  }

  @Test
  void gradesKeepTheirNamesAreOrderedByMeanPdAndRowsKeepTheirOwnPd() {
    Ratings ratings = rate("pd: pd, grade: grade");
    assertThat(ratings.gradeNames()).containsExactly("Z", "M", "A");
    assertThat(Firms.grades(ratings)).containsExactly("A", "Z", "Z", "-", "-", "M");
    assertThat(ratings.risks()).containsExactly(0.3, 0.01, 0.03, NA, NA, 0.2);
    assertThat(ratings.assignedPd(1)).isEqualTo(0.01);
    assertThat(ratings.gradePds().orElseThrow()).containsExactly(0.02, 0.2, 0.3);
  }

  @Test
  void aScoreRanksInItsDeclaredDirectionAndGivesNoPds() {
    Ratings ratings = rate("score: points, riskier: lower, scale: {grades: 2}");
    assertThat(ratings.hasPds()).isFalse();
    assertThat(Firms.grades(ratings)).containsExactly("2", "1", "1", "1", "-", "2");
    assertThat(rate("score: points, riskier: higher, pd: pd").risks())
        .containsExactly(10, 90, 70, NA, NA, 20);
  }

  @Test
  void gradesAloneTakeOrderAndPdsFromTheMasterScale() {
    Ratings ratings =
        rate(
            "grade: grade, scale: {grades: [{name: A, pd: 0.01}, {name: E, pd: 0.02}, {name: M, pd: 0.05}, {name: Z, pd: 0.2}]}");
    assertThat(ratings.gradeNames()).containsExactly("A", "E", "M", "Z");
    assertThat(ratings.pd(1)).isEqualTo(0.2);
    assertThat(ratings.assignedPd(3)).isEqualTo(0.01);
    assertThat(rate("grade: grade, scale: {grades: [A, M, Z]}").hasPds()).isFalse();
    assertThat(rate("grade: grade, scale: {grades: [A, M, Z], pd: cohort}").pd(0)).isEqualTo(0.5);
  }

  @Test
  void aGradeFirstMetInHeldOutRowsGetsItsPlace() {
    RatingSystem system =
        Fits.fit(BOOK.select(new int[] {0, 1}), "{type: column, pd: pd, grade: grade}");
    assertThat(system.rate(BOOK).gradeNames()).containsExactly("Z", "M", "A");
    assertThat(system.rate(BOOK).gradePds().orElseThrow()).containsExactly(0.01, 0.2, 0.3);
    assertThat(Fits.reported(system, BOOK).texts().get("new-grade")).contains("grade M");
  }

  @Test
  void aBlankGradeBeforeOverrideMeansNoOverride() {
    assertThat(
            Firms.grades(
                rate("pd: pd, grade: grade, grade-before-override: first").base().orElseThrow()))
        .containsExactly("Z", "Z", "Z", "-", "-", "A");
  }

  @Test
  void aPdInPercentIsRefusedWithItsRow() {
    assertThatThrownBy(() -> rate("pd: points"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("row 1, column points: 10 is not a PD", "percent", "points / 100");
  }

  @Test
  void aGradeOffTheListedScaleIsRefusedWithItsRow() {
    assertThatThrownBy(() -> rate("pd: pd, grade: grade, scale: {grades: [Z, A]}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("row 6, column grade: \"M\" is not on the scale");
  }
}
