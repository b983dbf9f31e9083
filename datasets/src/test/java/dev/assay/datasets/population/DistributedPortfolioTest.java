package dev.assay.datasets.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Column;
import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.DefaultDefinition;
import dev.assay.datasets.target.DefaultTarget;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import dev.assay.foundation.parts.PartRanks;
import dev.assay.foundation.parts.Parts;
import dev.assay.foundation.parts.Quantiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DistributedPortfolioTest {
  private static final List<String> COLUMNS = List.of("id", "date", "amount", "kind", "bad");

  /** Alone, b's dates and amounts would be ambiguous or misread, and its kinds would be numbers. */
  private static final List<String> A =
      List.of(
          "a;13/02/2021;0,5;x;0", "a;13/02/2022;-9;y;1", "a;01/03/2023;2;z;0", "a;01/03/2020;7;w;");

  private static final List<String> B = List.of("b;01/03/2020;1.250;1;0", "b;01/03/2021;3;2;1");
  private static final String SUITE =
      """
      data:
        id: id
        period: date
        default: bad
        keep: kind != "z"
        segments: [kind]
        missing-values: [-9]
        derive: {later: next(amount)}
      samples: {out-of-time: date >= "2022-01-01"}
      """;
  private static final List<Need> NEEDS =
      List.of(Need.column(Expression.of("later")), Need.column(Expression.of("kind")));

  private static Table table(List<String> rows) {
    TableBuilder table = Table.builder();
    for (String column : COLUMNS) {
      table.text(
          column,
          rows.stream()
              .map(row -> row.split(";", -1)[COLUMNS.indexOf(column)])
              .toArray(String[]::new));
    }
    return table.build();
  }

  private static PopulationSource<Portfolio> source(String suite) {
    Setting root = Setting.parse(suite, "suite.yaml", Path.of(""));
    return PortfolioSource.read(root.get("data"), root.get("samples"));
  }

  private static DistributedPopulation<Portfolio> load(String suite, List<List<String>> parts) {
    return source(suite)
        .load(
            Parts.of(parts.stream().map(DistributedPortfolioTest::table).toList()),
            NEEDS,
            new InputFile("book", ""),
            Progress.SILENT);
  }

  private static List<String> rows(Portfolio portfolio) {
    List<String> rows = new ArrayList<>();
    Column kinds = portfolio.table().column(Expression.of("kind"));
    for (Sample sample : portfolio.samples()) {
      for (int row : sample.rows()) {
        rows.add(
            List.of(
                    sample.name(),
                    portfolio.obligors().orElseThrow().text(row),
                    portfolio.periods().orElseThrow().of(row),
                    portfolio.segmentations().get(0).values().code(row),
                    portfolio.table().numbers(Expression.of("amount"))[row],
                    portfolio.table().numbers(Expression.of("later"))[row],
                    kinds.getClass())
                .toString());
      }
    }
    return rows;
  }

  @Test
  void partsAreReadAsTheWholeIs() {
    List<String> all = new ArrayList<>(A);
    all.addAll(B);
    Portfolio whole = source(SUITE).withTable(table(all)).load(NEEDS, Progress.SILENT);
    DistributedPopulation<Portfolio> split = load(SUITE, List.of(B, List.of(), A));
    List<String> rows =
        split
            .parts()
            .sum(
                DistributedPortfolioTest::rows,
                (some, more) -> Stream.concat(some.stream(), more.stream()).toList());
    assertThat(rows)
        .hasSize(4)
        .containsExactlyInAnyOrderElementsOf(rows(whole))
        .anyMatch(row -> row.contains("1250.0, 3.0"))
        .anyMatch(row -> row.contains("0.5, NaN"));
    assertThat(split.outline().table().rows()).isZero();
    assertThat(split.outline().waterfall()).isEqualTo(whole.waterfall());
    assertThat(split.outline().periods().orElseThrow().labels())
        .containsExactly("2020-03-01", "2021-02-13", "2021-03-01", "2022-02-13");
    assertThat(split.outline().segmentations().get(0).values().levels())
        .containsExactly("1", "2", "w", "x", "y");
  }

  @Test
  void errorsNameTheObligorAndPeriodAndJudgeTheWhole() {
    assertThatThrownBy(() -> load(SUITE, List.of(A, List.of("b;01/03/2020;1;x;2"))))
        .hasMessageStartingWith("book, id b, date 01/03/2020, column bad: 2 is not a flag");
    assertThatThrownBy(() -> load(SUITE.replace("2022-01-01", "2030-01-01"), List.of(A, B)))
        .hasMessageContaining("out-of-time is empty");
  }

  @Test
  void whatNeedsAllRowsInOnePlaceIsRefusedByName() {
    assertThatThrownBy(
            source("data: {default: bad}\nsamples: {out-of-sample: {share: 0.3}}")
                ::requireDistributable)
        .hasMessageContaining("samples.out-of-sample");
    assertThatThrownBy(() -> source("data: {id: id % 7}").idColumn(COLUMNS))
        .hasMessageContaining("data.id");
    assertThat(source(SUITE).idColumn(List.of("ID"))).contains("ID");
    assertThat(
            source("data: {default: BAD, derive: {y: amount, z: kind}}")
                .columnsNeeded(COLUMNS, List.of(Need.numbers(Expression.of("y")))))
        .containsExactly("amount", "bad");
  }

  @Test
  void settingsCanBeSentToAnotherMachine() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      Setting root = Setting.parse(SUITE, "suite.yaml", Path.of("folder"));
      out.writeObject(
          new PartLoader<>(
              root.get("data"),
              DefaultTarget.read(new DataSettings(root.get("data")), DefaultDefinition.NONE),
              root.get("samples"),
              NEEDS,
              "book",
              COLUMNS));
    }
    assertThat(bytes.toString(StandardCharsets.ISO_8859_1)).contains("next(amount)");
  }

  @Test
  void quantilesOverPartsAreThoseOfTheWhole() {
    double[] values =
        new Random(1).doubles(3000).map(u -> Math.rint(500 * Math.tan(3 * u)) / 7).toArray();
    Parts<double[]> parts =
        Parts.of(
            List.of(
                Arrays.copyOf(values, 10), new double[0], Arrays.copyOfRange(values, 10, 3000)));
    List<double[]> cuts =
        Quantiles.cuts(
            parts,
            2,
            (part, series) -> new PartRanks.Values(series == 0 ? part : new double[0], null),
            9);
    assertThat(cuts.get(0)).containsExactly(Quantiles.cuts(values, null, 9));
    assertThat(cuts.get(1)[0]).isNaN();
  }
}
