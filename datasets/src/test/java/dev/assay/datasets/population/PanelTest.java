package dev.assay.datasets.population;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Expression;
import dev.assay.datasets.target.Portfolio;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelTest {
  @TempDir Path folder;

  /** The periods of a column whose cells are given parted by semicolons. */
  private Periods periods(String cells, String options) {
    return Fixtures.load(
            folder,
            "t;x\n" + cells.replace(";", ";1\n") + ";1\n",
            "data: {period: t, " + options + "}")
        .periods()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024;2023.0                                   | 2023 2024
          FY2024;FY 2023                                | 2023 2024
          2024Q1;2023-q4;Q2 2024;3Q24                   | 2023Q4 2024Q1 2024Q2 2024Q3
          202403;202312                                 | 2023-12 2024-03
          2024-03;04/2024;May-24;2024M6;JUL2024         | 2024-03 2024-04 2024-05 2024-06 2024-07
          31DEC2024;31-Dec-23;Dec 31, 2022;1 March 2021 | 2021-03-01 2022-12-31 2023-12-31 2024-12-31
          20241231;2024/12/31;2024-12-31T00:00:00Z      | 2024-12-31
          31DEC2024:00:00:00;2023-12-31 00:00:00.000    | 2023-12-31 2024-12-31
          01/02/2024;13/02/2024                         | 2024-02-01 2024-02-13
          01/02/2024;1/13/24 12:00 AM                   | 2024-01-02 2024-01-13
          01.02.2024;1. 3. 2024                         | 2024-02-01 2024-03-01
          01/01/2023;01/01/2024                         | 2023-01-01 2024-01-01
          10;9                                          | 9 10
          """)
  void periodsHaveOneSpellingAndRunInTimeOrder(String cells, String labels) {
    assertThat(periods(cells, "").labels()).containsExactly(labels.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01/02/2024;03/04/2024            | line 2, column t: "01/02/2024" could have the day or the month first
          13/01/2024;14/01/2024;01/15/2024 | line 4, column t: "01/15/2024" is not a day-first date
          2024-02-30;2024-02-28            | line 2, column t: "2024-02-30" is not a date
          202412;202411;202413             | line 4, column t: "202413" is not a date
          2024;2024Q1                      | 2024Q1 is not the same kind of period as 2024
          45291;45657                      | format the column as dates
          2024;NA                          | line 3, column t: the period is missing
          """)
  void aDoubtfulPeriodIsRefused(String cells, String message) {
    assertThatThrownBy(() -> periods(cells, "")).hasMessageContaining(message);
  }

  @Test
  void theSuiteSettlesDayAndMonth() {
    assertThat(periods("01/02/2024", "date-order: month-first").labels())
        .containsExactly("2024-01-02");
  }

  @Test
  void theHorizonLinksPeriodsAndTellsWhichOverlap() {
    Periods quarters = periods("2023Q1;2023Q3;2024Q1;2025Q3", "");
    assertThat(quarters.oneHorizonAfter(0)).isEqualTo(2);
    assertThat(quarters.oneHorizonAfter(1)).isEqualTo(-1);
    assertThat(quarters.overlap(0, 1)).isTrue();
    assertThat(quarters.overlap(0, 2)).isFalse();
    assertThat(periods("2023Q1;2023Q3", "horizon: 6 months").overlap(0, 1)).isFalse();
    assertThat(periods("2023;2024;2025", "horizon: 2 years").oneHorizonAfter(0)).isEqualTo(2);
    assertThat(periods("2023-02;2024-02", "").oneHorizonAfter(0)).isEqualTo(1);
    assertThat(periods("1;2;3", "").oneHorizonAfter(0)).isEqualTo(1);
    assertThat(periods("1;2;3", "horizon: 2 periods").overlap(0, 1)).isTrue();
  }

  @Test
  void aYearEndMovedToAWorkingDayIsStillAYearLater() {
    Periods days = periods("2021-12-31;2022-12-30", "");
    assertThat(days.oneHorizonAfter(0)).isEqualTo(1);
    assertThat(days.overlap(0, 1)).isFalse();
  }

  @Test
  void previousAndNextStopAtAGapAndSeeRowsThatAreNotKept() {
    Portfolio portfolio =
        Fixtures.load(
            folder,
            "id,year,x\nb,2021,5\na,2023,3\na,2020,1\na,2021,2\nb,2020,4\n",
            "data: {id: id, period: year, keep: x != 4}",
            "x");
    assertThat(portfolio.table().numbers(Expression.of("previous(x)")))
        .containsExactly(4, NaN, NaN, 1);
    assertThat(portfolio.table().numbers(Expression.of("next(x)")))
        .containsExactly(NaN, NaN, 2, NaN);
    assertThat(portfolio.successors().orElseThrow()).containsExactly(-1, -1, 3, -1);
    assertThat(portfolio.followers().orElseThrow()).containsExactly(-1, -1, 3, 1);
  }

  @Test
  void anOutcomeCanBeDerivedWithDefaultAbsorbing() {
    Portfolio portfolio =
        Fixtures.load(
            folder,
            "id,year,index\n1,2000,100\n1,2001,600\n1,2002,100\n1,2003,700\n2,2000,100\n2,2001,200\n",
            "data: {id: id, period: year, default: next(index) >= 500, absorbing: true}");
    assertThat(Fixtures.defaults(portfolio)).containsExactly(1, NaN, NaN, NaN, 0, NaN);
    assertThat(Fixtures.steps(portfolio))
        .containsExactly("after the obligor's default 3", "outcome missing 1", "all 2");
  }

  @Test
  void anOutcomeCanLookAtEveryRowWithinTheHorizon() {
    Portfolio portfolio =
        Fixtures.load(
            folder,
            "id,q,dpd\n1,2020Q1,0\n1,2020Q2,95\n1,2020Q3,0\n2,2020Q1,0\n2,2020Q2,0\n2,2020Q3,0\n3,2020Q1,0\n3,2020Q2,0\n4,2020Q2,0\n4,2020Q3,99\n",
            "data: {id: id, period: q, horizon: 6, default: within_horizon(dpd > 90)}");
    assertThat(Fixtures.defaults(portfolio))
        .containsExactly(1, NaN, NaN, 0, NaN, NaN, NaN, NaN, NaN, NaN);
  }

  @Test
  void aCohortWhoseHorizonHasNotEndedIsLeftOutAndReported() {
    Portfolio portfolio =
        Fixtures.load(
            folder,
            "year,bad\n2022,0\n2023,1\n2024,0\n",
            "data: {period: year, default: bad, observed-until: 2025-06-30}");
    assertThat(Fixtures.steps(portfolio)).containsExactly("horizon not ended 1", "all 2");
    assertThat(portfolio.remarks().get(0).text())
        .contains("the horizon of cohort 2024 has not ended");
  }

  @Test
  void aRepeatedObligorAndPeriodNamesBothLines() {
    String csv = "id,year,system\n7,2020,a\n007,2020,a\n7,2020,b\n";
    assertThatThrownBy(() -> Fixtures.load(folder, csv, "data: {id: id, period: year}"))
        .hasMessageStartingWith(
            "data.csv line 4: obligor \"7\" is repeated in period 2020, after data.csv line 2.");
    assertThat(
            Fixtures.load(folder, csv, "data: {id: id, period: year, keep: system == \"a\"}")
                .table()
                .rows())
        .isEqualTo(2);
  }
}
