package dev.assay.harness;

import static dev.assay.harness.Agreement.assertAgree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Waterfall;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributedRunTest {
  private static final String PANEL =
      "data: {id: id, period: year, default: bad, segments: [sector], exclude: {outdated: id % 17 == 0, transferred: id == 34}}\n";
  private static final String EVERYTHING =
      """
      samples: {out-of-time: year >= 2023, out-of-sample: id % 10 < 3}
      models:
        - {name: graded, type: column, pd: 0.01 * grade, grade: grade, grade-before-override: first_grade}
        - {name: smooth, type: column, pd: 1 / (1 + exp(3 - x))}
        - {name: gappy, type: column, score: rounded, riskier: higher}
        - {name: saved, type: saved, file: saved.json}
      tests: {correlation: 0.05, exposure: ead, technical-default: id % 19 == 0, overridden: id % 5 == 0}
      champion: smooth
      capital: {regimes: [basel2, crr3], ead: ead, sales: 30 * ead, unit: 1000}
      """;

  @TempDir Path folder;
  private final AtomicInteger largest = new AtomicInteger();

  private record Row(
      int id, int year, String sector, double x, int grade, double ead, double bad) {}

  /** Firms that enter late, leave early or default, with a rare sector and unknown outcomes. */
  private static List<Row> panel(int firms) {
    Random random = new Random(5);
    List<Row> rows = new ArrayList<>();
    for (int id = 0; id < firms; id++) {
      double strength = random.nextGaussian();
      String sector = id == 7 ? "Rare" : id % 3 == 0 ? "Trade" : "Industry";
      for (int year = 2020 + random.nextInt(3);
          year <= 2024 && random.nextDouble() > 0.05;
          year++) {
        double x = strength + random.nextGaussian() / 2;
        int grade = (int) Math.max(1, Math.min(7, Math.rint(4 + x + random.nextGaussian() / 2)));
        double bad =
            random.nextDouble() < 0.01
                ? Double.NaN
                : random.nextDouble() < 1 / (1 + Math.exp(3 - x)) ? 1 : 0;
        rows.add(new Row(id, year, sector, x, grade, Math.exp(6 + random.nextGaussian()), bad));
        year = bad == 1 ? 2024 : year;
      }
    }
    return rows;
  }

  private static Table table(List<Row> rows) {
    TableBuilder table =
        Table.builder().text("sector", rows.stream().map(Row::sector).toArray(String[]::new));
    record Named(String name, ToDoubleFunction<Row> value) {}
    for (Named column :
        List.of(
            new Named("id", Row::id),
            new Named("year", Row::year),
            new Named("x", Row::x),
            new Named("grade", Row::grade),
            new Named(
                "first_grade", row -> row.id % 11 == 0 ? Math.max(1, row.grade - 1) : row.grade),
            new Named("rounded", row -> row.id % 13 == 0 ? Double.NaN : Math.rint(row.x)),
            new Named("ead", Row::ead),
            new Named("bad", Row::bad))) {
      table.numbers(column.name(), rows.stream().mapToDouble(column.value()).toArray());
    }
    return table.build();
  }

  private Suite suite(String yaml) throws IOException {
    Results fitted =
        Suite.parse(
                "format: 1\n"
                    + PANEL
                    + "models: [{name: m, type: logit, inputs: [x, sector == \"Trade\"], winsorize: 0.02}]",
                folder)
            .withData(table(panel(300)))
            .run();
    try (Writer out = Files.newBufferedWriter(folder.resolve("saved.json"))) {
      fitted.evidence().attachments().get(0).content().writeTo(out);
    }
    return Suite.parse("format: 1\n" + yaml, folder);
  }

  private Results inParts(Suite suite, List<Row> rows, int parts, ToIntFunction<Row> partOf) {
    List<Table> tables =
        IntStream.range(0, parts)
            .mapToObj(
                part -> table(rows.stream().filter(row -> partOf.applyAsInt(row) == part).toList()))
            .toList();
    return suite
        .distributed()
        .run(
            new TravellingParts<>(Parts.of(tables), largest),
            new InputFile("rows", ""),
            Progress.SILENT);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void everyMeasureIsThatOfTheLocalRun(int parts) throws IOException {
    List<Row> rows = panel(600);
    Suite suite = suite(PANEL + EVERYTHING);
    // With seven parts, the first is empty and the second holds one firm.
    ToIntFunction<Row> partOf =
        row -> parts < 7 ? row.id % parts : row.id == 7 ? 1 : 2 + row.id % 5;
    Results local = suite.withData(table(rows)).run();
    assertThat(local.measures().stream().map(Measure::metric))
        .contains(
            "auc.difference.p",
            "csi",
            "migration.count",
            "overrides",
            "correlated-binomial.p",
            "rwa");
    assertAgree(inParts(suite, rows, parts, partOf), local);
  }

  @Test
  void overlappingCohortsAndCountsInPartsSortedByScoreAgreeToo() throws IOException {
    List<Row> rows = panel(400);
    String models =
        "models: [{name: a, type: column, pd: 0.01 * grade}, {name: b, type: column, score: x, riskier: higher}]\n";
    Suite overlapping =
        suite("data: {id: id, period: year, horizon: 2 years, default: bad}\n" + models);
    assertAgree(
        inParts(overlapping, rows, 3, row -> row.id % 3), overlapping.withData(table(rows)).run());
    Suite counted =
        suite("data: {period: year, count: id % 4, default: bad * (id % 4)}\n" + models);
    assertAgree(
        inParts(counted, rows, 7, row -> row.grade - 1), counted.withData(table(rows)).run());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "in-default: grade == 7 and id % 2 == 0", "in-default: grade >= 6"})
  void obligorsInDefaultAgreeToo(String flag) throws IOException {
    List<Row> rows = panel(400);
    Suite suite =
        suite(
            """
            data: {id: id, period: year, default: bad, keep: id %% 9 > 0, %s}
            models:
              - {name: own, type: column, pd: 'if(grade == 7, 1, 0.01 * grade)', grade: grade}
              - {name: listed, type: column, grade: grade, scale: {grades: [1, 2, 3, 4, 5, 6, 7]}}
              - {name: saved, type: saved, file: saved.json}
            capital: {regimes: [crr3], ead: ead}
            """
                .formatted(flag));
    // All of grade 7 that the first part could meet lies in the others.
    Set<Integer> worst =
        rows.stream().filter(row -> row.grade == 7).map(Row::id).collect(Collectors.toSet());
    Results local = suite.withData(table(rows)).run();
    assertThat(local.provenance().waterfall().headcount(Waterfall.IN_DEFAULT)).isPresent();
    assertAgree(inParts(suite, rows, 3, row -> worst.contains(row.id) ? 1 + row.id % 2 : 0), local);
  }

  @Test
  void overlappingRowsAreJudgedOnAllPartsTogether() throws IOException {
    // The first part alone looks like snapshots; in the second, nobody comes twice.
    List<Row> rows =
        panel(900).stream().filter(row -> row.id < 60 || row.year == 2020 + row.id % 5).toList();
    Suite suite =
        suite(
            "data: {id: id, period: year, horizon: 2 years, default: bad}\n"
                + "models: [{name: a, type: column, pd: 0.01 * grade}]");
    Results local = suite.withData(table(rows)).run();
    assertThat(local.provenance().waterfall().headcount(Waterfall.OVERLAP)).isPresent();
    assertAgree(inParts(suite, rows, 2, row -> row.id < 60 ? 0 : 1), local);
  }

  @Test
  void aSteepSlopeAndAShiftInsideAMergedGradeAgreeToo() throws IOException {
    List<Row> rows = panel(600);
    Suite suite =
        suite(
            PANEL
                + """
                samples: {out-of-time: year >= 2023}
                models:
                  - {name: steep, type: column, pd: 0.05 + x / 100000}
                  - {name: capped, type: column, pd: "min(grade, 3) / 100"}
                """);
    Results local = suite.withData(table(rows)).run();
    assertThat(local.value("calibration-slope", Address.model("steep").sample("in-sample")))
        .isGreaterThan(1000);
    assertThat(local.measures().stream().map(Measure::metric)).contains("psi.scores");
    assertAgree(inParts(suite, rows, 3, row -> row.id % 3), local);
  }

  @Test
  void whatReachesTheCallerDoesNotGrowWithTheRows() throws IOException {
    Suite suite = suite(PANEL + EVERYTHING);
    inParts(suite, panel(3000), 2, row -> row.id % 2);
    int small = largest.getAndSet(0);
    inParts(suite, panel(30_000), 2, row -> row.id % 2);
    assertThat(largest.get()).isLessThan(2 * small);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          models: [{name: m, type: logit, inputs: [x]}]                                      | logit
          models: [{name: m, type: column, pd: x}]\\nsamples: {out-of-sample: {share: 0.3, seed: 1}} | samples.out-of-sample
          models: [{name: m, type: column, pd: x}]\\ncompare: {bootstrap: true}              | compare.bootstrap
          models: [{name: m, type: column, pd: x}]\\ncapital: {regimes: [crr3], ead: ead, audit: true} | capital.audit
          """)
  void whatNeedsOneMachineIsRefusedByName(String yaml, String name) throws IOException {
    Suite suite = suite(PANEL + yaml.replace("\\n", "\n"));
    assertThatThrownBy(suite::distributed)
        .hasMessageStartingWith("suite.yaml line")
        .hasMessageContaining(name);
  }
}
