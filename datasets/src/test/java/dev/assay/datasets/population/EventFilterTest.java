package dev.assay.datasets.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Expression;
import dev.assay.datasets.target.Portfolio;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventFilterTest {
  private static final String HEADER = "id,date,system,rating\n";
  private static final String EVENTS =
      HEADER
          + """
          1,2020-03-01,own,A
          1,2020-09-01,agency,B
          1,2021-02-01,agency,D
          2,2020-03-01,own,B
          3,2020-03-01,agency,B
          3,2021-05-01,agency,D
          """;
  private static final String OWN = "keep: system == \"own\"";

  @TempDir Path folder;

  private Portfolio load(String events, String data, String history) {
    String suite =
        "data: {id: id, observed-until: 2022-12-31, history: {date: date, default: rating == \"D\", %s}, %s}";
    return Fixtures.load(folder, events, suite.formatted(history, data), "rating");
  }

  private static List<String> warnings(Portfolio portfolio) {
    return portfolio.remarks().stream()
        .filter(Population.Remark::warning)
        .map(Population.Remark::code)
        .toList();
  }

  private static List<String> rows(Portfolio portfolio) {
    return IntStream.range(0, portfolio.table().rows())
        .mapToObj(
            row ->
                portfolio.obligors().orElseThrow().text(row)
                    + portfolio.table().labels(Expression.of("cohort")).text(row)
                    + portfolio.table().labels(Expression.of("rating")).text(row)
                    + portfolio.outcomes().defaults(row))
        .sorted()
        .toList();
  }

  @Test
  void choosingEventsEqualsDeletingTheOthersFromTheFile() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      StringBuilder all = new StringBuilder(HEADER);
      StringBuilder own = new StringBuilder(HEADER);
      for (int event = 0; event < 150; event++) {
        boolean kept = random.nextBoolean();
        String row =
            String.join(
                ",",
                "c" + random.nextInt(25),
                LocalDate.of(2019, 1, 1).plusDays(random.nextInt(1400)).toString(),
                kept ? "own" : "agency",
                "AABBCD".charAt(random.nextInt(6)) + "\n");
        all.append(row);
        own.append(kept ? row : "");
      }
      assertThat(rows(load(all.toString(), "", OWN))).isEqualTo(rows(load(own.toString(), "", "")));
    }
  }

  @Test
  void whatWasRemovedIsCountedAndLostDefaultsAreAWarning() {
    Portfolio portfolio = load(EVENTS, "", OWN);
    assertThat(portfolio.remarks().get(0).text())
        .contains("4 of 6 events", "2 default events", "1 of 3 obligors");
    assertThat(portfolio.remarks().get(1).text()).contains("1 default event of obligors that stay");
    assertThat(warnings(portfolio))
        .containsExactly("history-keep-defaults", "history-keep-obligors");
    assertThatThrownBy(() -> load(EVENTS, "", "keep: id > 3"))
        .hasMessageContaining("none of the 6 events");
  }

  @Test
  void aLateFilterWarnsOnlyIfItsColumnsChange() {
    assertThat(warnings(load(EVENTS, OWN, ""))).containsExactly("keep-after-cohorts");
    assertThat(warnings(load(EVENTS, "derive: {own: system == \"own\"}, keep: own", "")))
        .containsExactly("keep-after-cohorts");
    assertThat(warnings(load(EVENTS, "keep: id < 3 and year(cohort) > 2019", ""))).isEmpty();
  }

  @Test
  void defaultsAndObligorsThatNoCohortHoldsAreAWarning() {
    Portfolio misspelt = load(EVENTS.replace("3,2021", "03,2021"), "", "");
    assertThat(warnings(misspelt))
        .containsExactly("defaults-in-no-cohort", "obligors-in-no-cohort");
    assertThat(misspelt.remarks().get(1).text())
        .contains("count 1 default and miss 1", "1 had no earlier rating");
    assertThat(warnings(load(EVENTS + "1,2021-03-01,own,D\n", "", ""))).isEmpty();
  }
}
