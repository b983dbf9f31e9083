package dev.assay.datasets.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Expression;
import dev.assay.datasets.target.Portfolio;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CohortBuilderTest {
  private static final String EVENTS =
      """
      id,date,rating
      steady,30-06-2020,A
      steady,15-03-2023,B
      twice,01-02-2020,B
      twice,01-03-2021,D
      twice,01-04-2021,D
      twice,01-10-2021,C
      twice,31-12-2022,D
      sameday,31-12-2020,A
      sameday,31-12-2020,B
      sameday,05-05-2021,D
      sameday,05-05-2021,C
      left,01-01-2020,A
      left,01-07-2021,NR
      late,01-08-2021,D
      late,01-01-2020,C
      late,01-07-2021,NR
      already,01-01-2020,D
      already,01-01-2021,NR
      """;

  @TempDir Path folder;

  private Portfolio load(String data, String history) {
    String suite =
        "data: {id: id, "
            + data
            + "history: {date: date, default: rating == \"D\", withdrawn: rating == \"NR\", "
            + history
            + "}}";
    return Fixtures.load(folder, EVENTS, suite, "rating");
  }

  private static List<String> rows(Portfolio portfolio) {
    Periods periods = portfolio.periods().orElseThrow();
    return IntStream.range(0, portfolio.table().rows())
        .mapToObj(
            row ->
                String.join(
                    " ",
                    portfolio.obligors().orElseThrow().text(row),
                    periods.labels().get(periods.of(row)),
                    portfolio.table().labels(Expression.of("rating")).text(row),
                    portfolio.outcomes().defaults(row)
                        + (portfolio.withdrawn(row) ? " withdrawn" : "")))
        .toList();
  }

  @Test
  void eachCohortHoldsThoseRatedAndNotInDefault() {
    Portfolio portfolio = load("", "");
    assertThat(rows(portfolio))
        .containsExactly(
            "steady 2020-12-31 A 0.0",
            "steady 2021-12-31 A 0.0",
            "steady 2022-12-31 A NaN",
            "twice 2020-12-31 B 1.0",
            "twice 2021-12-31 C 1.0",
            "sameday 2020-12-31 B 1.0",
            "left 2020-12-31 A 0.0 withdrawn",
            "late 2020-12-31 C 1.0");
    assertThat(Fixtures.steps(portfolio)).containsExactly("horizon not ended 1", "all 7");
    assertThat(portfolio.successors().orElseThrow()).startsWith(1, 2, -1);
    assertThat(portfolio.table().numbers(Expression.of("rating_age"))).startsWith(6, 18, 30);
    assertThat(portfolio.table().place(5)).isEqualTo("data.csv line 10 (cohort 2020-12-31)");
    assertThat(portfolio.remarks().get(0).text())
        .contains(
            "18 events come 8 rows in 3 cohorts",
            "Default events: 6, with 4 counted",
            "the obligor's last: 2;");
  }

  @Test
  void withDefaultAbsorbingThereIsNoSecondDefault() {
    assertThat(rows(load("absorbing: true, ", "")))
        .filteredOn(row -> row.startsWith("twice"))
        .containsExactly("twice 2020-12-31 B 1.0");
  }

  @Test
  void withdrawnObligorsCanBeLeftOut() {
    assertThat(Fixtures.steps(load("observed-until: 2023, ", "withdrawals: exclude")))
        .containsExactly("horizon not ended 1", "rating withdrawn within the horizon 1", "all 7");
  }

  @Test
  void cohortsCloserThanTheHorizonOverlap() {
    Periods periods = load("", "every: 6 months, start: 2020-06-30").periods().orElseThrow();
    assertThat(periods.labels()).startsWith("2020-06-30", "2020-12-31", "2021-06-30");
    assertThat(periods.overlap(0, 1)).isTrue();
  }

  @Test
  void aHistoryMakesItsOwnPeriodsAndOutcomes() {
    assertThatThrownBy(() -> load("period: date, ", ""))
        .hasMessageContaining(
            "data.period: with data.history, periods and outcomes come from the events");
    assertThatThrownBy(() -> load("", "start: 2030"))
        .hasMessageContaining("no obligor is rated on any cohort date");
  }
}
