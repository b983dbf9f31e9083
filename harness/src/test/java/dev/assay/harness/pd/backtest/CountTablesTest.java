package dev.assay.harness.pd.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Unit;
import dev.assay.datasets.Table;
import dev.assay.foundation.SplitMix;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random grade tables with awkward PDs and counts, through the whole backtest. */
class CountTablesTest {
  private static final Set<String> SUBJECTS = Set.of("calibration", "stability", "backtest");
  private static final double[] PDS = {0, 1e-12, 3e-4, 0.01, 0.07, 0.5, 0.93, 1};
  private static final String[] CORRELATIONS = {"0", "1e-9", "0.003", "0.12", "basel", "0.99"};

  private record Row(int year, int grade, int before, int segment, double pd, double n, double d) {}

  private static int below(int bound, SplitMix random) {
    return (int) (bound * random.uniform());
  }

  private static List<Row> rows(SplitMix random, double most) {
    List<Row> rows = new ArrayList<>();
    int grades = 1 + below(3, random);
    for (int year = 2020; year < 2024; year++) {
      for (int i = below(4, random); i >= 0; i--) {
        double n = Math.floor(Math.pow(most, random.uniform()));
        double pd = PDS[below(PDS.length, random)];
        double rate =
            List.of(0.0, pd, pd * random.uniform(), random.uniform(), 1.0).get(below(5, random));
        int grade = below(grades, random);
        rows.add(
            new Row(
                year, grade, below(grades, random), below(2, random), pd, n, Math.rint(n * rate)));
      }
    }
    return rows;
  }

  private static double[] column(List<Row> rows, ToDoubleFunction<Row> field) {
    return rows.stream().mapToDouble(field).toArray();
  }

  private static Results run(List<Row> rows, boolean counted, String correlation) {
    String suite =
        """
        format: 1
        data: {file: none.csv, period: year, default: d, segments: [segment] COUNT}
        samples: {out-of-time: year > 2021}
        models: [{name: m, type: column, pd: pd, grade: grade, grade-before-override: before}]
        scale: {method: master, grades: [0, 1, 2]}
        tests: {correlation: RHO, exposure: grade + 1}
        gate: [{policy: default}, {policy: ecb}, {policy: low-default}]
        """;
    Table table =
        Table.builder()
            .numbers("year", column(rows, Row::year))
            .numbers("grade", column(rows, Row::grade))
            .numbers("before", column(rows, Row::before))
            .numbers("segment", column(rows, Row::segment))
            .numbers("pd", column(rows, Row::pd))
            .numbers("n", column(rows, Row::n))
            .numbers("d", column(rows, Row::d))
            .build();
    String text = suite.replace("COUNT", counted ? ", count: n" : "").replace("RHO", correlation);
    return Suite.parse(text, Path.of("")).withData(table).run();
  }

  private static List<Measure> ofTheBacktest(Results results) {
    return results.measures().stream()
        .filter(measure -> SUBJECTS.contains(Catalogue.metric(measure.metric()).subject()))
        .toList();
  }

  @Property(tries = 5, seed = "3", shrinking = ShrinkingMode.OFF)
  void aCountTableGivesTheMeasuresOfItsRows(@ForAll long seed) {
    List<Row> counted = rows(new SplitMix(seed), 40);
    List<Row> single = new ArrayList<>();
    for (Row r : counted) {
      for (int i = 0; i < r.n; i++) {
        single.add(new Row(r.year, r.grade, r.before, r.segment, r.pd, 1, i < r.d ? 1 : 0));
      }
    }
    Results expanded = run(single, false, "0.12");
    List<Measure> measures = ofTheBacktest(run(counted, true, "0.12"));
    assertThat(measures).hasSameSizeAs(ofTheBacktest(expanded));
    for (Measure measure : measures) {
      Value other = expanded.measure(measure.metric(), measure.address()).orElseThrow().value();
      if (other.isDefined() && measure.value().isDefined()) {
        assertThat(measure.value().number())
            .as("%s", measure)
            .isCloseTo(other.number(), within(1e-7 * (1 + Math.abs(other.number()))));
      } else {
        assertThat(measure.value()).as("%s", measure).isEqualTo(other);
      }
    }
  }

  @Property(tries = 5, seed = "4", shrinking = ShrinkingMode.OFF)
  void everyFigureIsInRangeOrHasItsOwnReason(@ForAll long seed) {
    SplitMix random = new SplitMix(seed);
    Results results =
        run(rows(random, 1e10), true, CORRELATIONS[below(CORRELATIONS.length, random)]);
    for (Measure measure : ofTheBacktest(results)) {
      assertThat(measure.value()).as("%s", measure).isNotEqualTo(Value.of(Double.NaN));
      Unit unit = Catalogue.metric(measure.metric()).unit();
      if (measure.value().isDefined() && (unit == Unit.P_VALUE || unit == Unit.RATE)) {
        assertThat(measure.value().number()).as("%s", measure).isBetween(0.0, 1.0);
      }
    }
  }
}
