package dev.assay.harness.capital;

import static org.assertj.core.api.Assertions.*;

import dev.assay.datasets.Table;
import dev.assay.datasets.population.InputFile;
import dev.assay.harness.Suite;
import dev.assay.harness.results.*;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which exposures make up the book. */
class BookTest extends Books {
  private static final String PANEL =
      "id,year,pd,ead,later\nA,2022,0.01,1,0\nB,2022,0.02,2,1\nA,2023,0.01,10,1\nA,2024,0.01,100,\n";
  private static final String FIRMS = "firm,pd\n007,0.01\nB,0.01\nC,0.01\n";
  private static final String LOANS =
      "regimes: [basel2], exposures: {file: loans.csv, id: firm, ead: ead";

  @ParameterizedTest
  @CsvSource({"'', 100", "2022, 3", "2023-12-31, 10", "2024-06-30, 10", "2031, 100"})
  void theBookIsOnePeriodAndLaterOutcomesPlayNoPart(String asOf, double drawn) {
    Results results =
        run(
            PANEL,
            "id: id, period: year, default: later",
            ONE_MODEL,
            "regimes: [basel2], ead: ead, as-of: " + asOf + " ");
    assertThat(results.value("rwa", at("basel2", "standardised"))).isEqualTo(drawn);
  }

  @Test
  void aDateBeforeTheDataIsRefused() {
    assertThatThrownBy(
            () -> run(PANEL, "period: year", ONE_MODEL, "regimes: [crr], ead: ead, as-of: 2019"))
        .hasMessageContaining("capital.as-of: no period has ended by 2019-12-31")
        .hasMessageContaining("run from 2022 to 2024");
  }

  @Test
  void aCountTableGivesTheCapitalOfTheRowsThatItStandsFor() {
    String models = TWO_MODELS + "\nscale: {grades: [{name: A, up-to: 0.015}, {name: B}]}";
    String capital = "regimes: [crr3], ead: ead, sales: 20, unit: 1000000, provisions: 0.01";
    String[] kinds = {"0.01,0.03,2", "0.02,0.005,4", "0.05,0.03,1"};
    int[] counts = {5, 2, 4};
    StringBuilder rows = new StringBuilder("pd,next_pd,ead,d\n");
    StringBuilder table = new StringBuilder("pd,next_pd,ead,d,n\n0.3,0.3,,0,0\n");
    for (int i = 0; i < kinds.length; i++) {
      rows.append(kinds[i] + ",1\n").append((kinds[i] + ",0\n").repeat(counts[i] - 1));
      table.append(kinds[i] + ",1," + counts[i] + "\n");
    }
    Results expanded = run(rows.toString(), "default: d", models, capital);
    Results counted = run(table.toString(), "default: d, count: n", models, capital);
    assertThat(expanded.measures())
        .filteredOn(measure -> measure.address().has(Coordinate.REGIME))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            m ->
                assertThat(counted.value(m.metric(), m.address()))
                    .as("%s", m)
                    .isCloseTo(m.value().number(), within(1e-11)));
  }

  /** Over a million rows, so that blocks and the waves that merge them both have a boundary. */
  @Test
  void aLargeBookLosesNoRowAndEqualModelsDifferByExactlyNothing() {
    int rows = 1_100_000;
    double[] pds = IntStream.range(0, rows).mapToDouble(i -> 0.01 * (1 + i % 3)).toArray();
    double[] amounts = IntStream.range(0, rows).asDoubleStream().toArray();
    Results results =
        Suite.parse(
                """
                format: 1
                data: {file: none.csv}
                models: [{name: m, type: column, pd: pd}, {name: n, type: column, pd: pd}]
                capital: {regimes: [basel2], approaches: [foundation], ead: ead, sensitivity: {}}
                """,
                folder)
            .withData(Table.builder().numbers("pd", pds).numbers("ead", amounts).build())
            .run();
    assertThat(results.value("ead", at("basel2", "foundation"))).isEqualTo(rows * (rows - 1.0) / 2);
    Address change = at("n", "basel2", "foundation").against("m");
    assertThat(results.value("bridge.re-ranking", change)).isZero();
    assertThat(results.value("bridge.recalibration", change)).isZero();
  }

  @Test
  void countsMayPassTheRangeOfAnInteger() {
    Results results =
        run("pd,n\n0.01,5000000000\n", "count: n", ONE_MODEL, "regimes: [basel1], ead: 2");
    assertThat(results.value("rwa", at("basel1", "standardised"))).isEqualTo(1e10);
  }

  @Test
  void unmatchedRowsOnEitherSideAreCountedAndShown() {
    file("loans.csv", "firm,ead\n007,10\n7,500\nB,20\n007,30\n");
    Results results = run(FIRMS, "id: firm", ONE_MODEL, LOANS + "}");
    assertThat(results.value("rwa", at("basel2", "standardised"))).isEqualTo(60);
    assertThat(results.value("book.exposures", Address.NONE)).isEqualTo(3);
    assertThat(results.value("book.unmatched-exposures", Address.NONE)).isEqualTo(1);
    assertThat(results.value("book.unmatched-amount", Address.NONE)).isEqualTo(500);
    assertThat(results.value("book.unmatched-obligors", Address.NONE)).isEqualTo(1);
    assertThat(findings(results, "capital-unmatched-exposures"))
        .singleElement()
        .asString()
        .contains("loans.csv line 3, \"7\"");
    assertThat(results.provenance().data()).extracting(InputFile::name).contains("loans.csv");
  }

  @Test
  void aFileOfSeveralDatesIsCaughtByItsFacilitiesAndCutByKeep() {
    file("loans.csv", "firm,loan,year,ead\nB,L1,2023,10\nB,L1,2024,20\n");
    assertThatThrownBy(() -> run(FIRMS, "id: firm", ONE_MODEL, LOANS + ", facility: loan}"))
        .hasMessageContaining("loans.csv line 3: facility \"L1\" is already at loans.csv line 2");
    Results results =
        run(FIRMS, "id: firm", ONE_MODEL, LOANS + ", facility: loan, keep: year == 2024}");
    assertThat(results.value("book.drawn", Address.NONE)).isEqualTo(20);
  }

  @Test
  void aFileThatMatchesNothingIsRefused() {
    file("loans.csv", "firm,ead\n7,10\n");
    assertThatThrownBy(() -> run(FIRMS, "id: firm", ONE_MODEL, LOANS + "}"))
        .hasMessageContaining("the file has identifiers like \"7\", and the book like \"007\"");
    refusal(FIRMS, LOANS + "}").hasMessageContaining("Give data.id");
  }

  @Test
  void cashFlowsGiveTheMaturityAndAGapTakesTheLongest() {
    file("flows.csv", "firm,t,cf\nB,1,10\nB,3,30\nC,0.25,5\nZ,1,1\n");
    Results results =
        run(
            FIRMS,
            "id: firm",
            ONE_MODEL,
            "regimes: [basel2], ead: 1, lgd: 0.45, audit: true,"
                + " cash-flows: {file: flows.csv, id: firm, years: t, amount: cf}");
    assertThat(audited(results, "m-basel2-advanced", "maturity")).containsExactly(5, 2.5, 1);
    assertThat(results.value("book.missing", Address.NONE.variable("maturity"))).isEqualTo(1);
    assertThat(results.value("book.unmatched-cash-flows", Address.NONE)).isEqualTo(1);
  }

  @Test
  void namesStayTextInTheAuditFile() {
    Results results =
        run(
            "firm,pd\n=1+1,0.01\n",
            "id: firm",
            ONE_MODEL,
            "regimes: [basel1], ead: 1, audit: true");
    assertThat(auditText(results, "m-basel1-standardised")).contains("book.csv line 2,'=1+1,");
  }

  @Test
  void aGradeMayShareItsNameWithTheUnscored() {
    Results results =
        run(
            "id,pd,grade\n1,0.01,unscored\n2,,\n",
            "",
            "[{name: m, type: column, pd: pd, grade: grade}]",
            "regimes: [basel2], ead: 1");
    assertThat(results.value("rwa", at("basel2", "foundation").grade("(unscored)"))).isEqualTo(1);
  }
}
