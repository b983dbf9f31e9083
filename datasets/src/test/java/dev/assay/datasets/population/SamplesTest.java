package dev.assay.datasets.population;

import static dev.assay.datasets.population.Fixtures.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Expression;
import dev.assay.datasets.target.Portfolio;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
  @TempDir Path folder;

  private Portfolio load(String csv, String suite, String... needs) {
    return Fixtures.load(folder, csv, suite, needs);
  }

  @Test
  void theWaterfallAccountsForEveryRow() {
    Portfolio portfolio =
        load(
            """
            id,year,sales,old,bad
            1,2020,5,0,0
            2,2020,0,0,0
            3,2020,,0,1
            4,2020,5,0,
            5,,5,0,0
            6,2023,5,0,1
            7,2020,5,,1
            8,2020,5,1,0
            """,
            """
            data: {id: id, default: bad, keep: sales > 0, exclude: {outdated: old}}
            samples: {out-of-sample: id >= 6, out-of-time: year >= 2023}
            """);
    assertThat(portfolio.waterfall().read()).isEqualTo(8);
    assertThat(steps(portfolio))
        .containsExactly(
            "removed by data.keep 1",
            "data.keep has a missing value 1",
            "outcome missing 1",
            "excluded: outdated 1",
            "the condition of out-of-time has a missing value 1",
            "in-sample 1",
            "out-of-sample 1",
            "out-of-time 1");
    assertThat(portfolio.table().rows()).isEqualTo(6);
    assertThat(portfolio.table().place(portfolio.exclusions().get("outdated")[0]))
        .isEqualTo("data.csv line 9");
  }

  @Test
  void aDrawIsByObligorStratifiedAndBlindToRowOrder() {
    List<String> rows = new ArrayList<>();
    for (int id = 0; id < 200; id++) {
      rows.add("F" + id + ",2020,0");
      rows.add("F" + id + ",2021," + (id < 20 ? 1 : 0));
    }
    Set<String> drawn = drawn(rows, 1);
    assertThat(drawn).hasSize(60);
    assertThat(drawn).filteredOn(id -> Integer.parseInt(id.substring(1)) < 20).hasSize(6);
    Collections.shuffle(rows, new Random(3));
    assertThat(drawn(rows, 1)).isEqualTo(drawn);
    assertThat(drawn(rows, 2)).isNotEqualTo(drawn);
  }

  private Set<String> drawn(List<String> rows, int seed) {
    Portfolio portfolio =
        load(
            "id,year,bad\n" + String.join("\n", rows),
            "data: {id: id, period: year, default: bad}\nsamples: {out-of-sample: {share: 0.3, seed: "
                + seed
                + "}}");
    int[] held = portfolio.samples().get(1).rows();
    assertThat(held).hasSize(120);
    assertThat(portfolio.seeds()).containsEntry("samples.out-of-sample", (long) seed);
    return Arrays.stream(held)
        .mapToObj(portfolio.obligors().orElseThrow()::text)
        .collect(Collectors.toSet());
  }

  @Test
  void aSampleFileIsReadByItsOwnConventionsAndHashed() {
    Fixtures.write(folder.resolve("later.csv"), "BAD;x\nyes;0,5\nno;-9\n");
    Portfolio portfolio =
        load(
            "x,bad\n0.25,0\n0.75,1\n",
            "data: {default: bad, missing-values: [-9]}\nsamples: {out-of-time: {file: later.csv}}",
            "x");
    assertThat(portfolio.samples().get(1).rows()).containsExactly(2, 3);
    assertThat(portfolio.table().numbers(Expression.of("x")))
        .containsExactly(0.25, 0.75, 0.5, Double.NaN);
    assertThat(Fixtures.defaults(portfolio)).containsExactly(0, 1, 1, 0);
    assertThat(portfolio.table().place(3)).isEqualTo("later.csv line 3");
    assertThat(portfolio.inputs())
        .extracting(InputFile::name)
        .containsExactly("data.csv", "later.csv");
  }

  @Test
  void withoutAnOutcomeAllKeptRowsAreOneSample() {
    Portfolio portfolio =
        load("x\n1\n2\n3\n", "data: {keep: x > 1}\nsamples: {out-of-time: x > 2}");
    assertThat(portfolio.hasOutcomes()).isFalse();
    assertThat(steps(portfolio)).containsExactly("removed by data.keep 1", "all 2");
    assertThat(portfolio.remarks())
        .extracting(Population.Remark::code)
        .containsExactly("samples-ignored");
  }

  @Test
  void anEmptySampleIsRefused() {
    String csv = "year,bad\n2020,0\n2021,1\n";
    assertThatThrownBy(() -> load(csv, "data: {default: bad}\nsamples: {out-of-time: year > 2021}"))
        .hasMessageStartingWith(
            "suite.yaml line 2, samples.out-of-time: the sample out-of-time is empty.");
    assertThatThrownBy(() -> load(csv, "data: {default: bad}\nsamples: {out-of-time: year > 0}"))
        .hasMessageContaining("the sample in-sample is empty. Hold out fewer rows.");
  }

  @Test
  void segmentsAreOrderedWithGapsLast() {
    Portfolio portfolio =
        load(
            "s,bad\n10,0\n,0\n9,1\nb,0\nA,0\nz,2\n",
            "data: {default: bad, keep: bad < 2, segments: [s]}");
    assertThat(portfolio.segmentations().get(0).values().levels())
        .containsExactly("9", "10", "A", "b", "(missing)");
  }

  @Test
  void anIdentifierIsNoSegment() {
    String csv =
        "id\n" + IntStream.range(0, 501).mapToObj(i -> i + "\n").collect(Collectors.joining());
    assertThatThrownBy(() -> load(csv, "data: {segments: [id]}"))
        .hasMessageContaining(
            "id has more than 500 different values, which is the limit for segments");
  }

  @Test
  void countsMayPassTheRangeOfAnInt() {
    Portfolio portfolio = load("n,d\n5000000000,3000000000\n0,0\n", "data: {count: n, default: d}");
    assertThat(portfolio.outcomes().count(0)).isEqualTo(5e9);
    assertThat(Fixtures.defaults(portfolio)).containsExactly(3e9, 0);
  }

  @Test
  void aConditionOnACountTableHoldsForAllOfTheRow() {
    String csv = "n,status,bad\n90,A,no\n10,D,yes\n";
    assertThat(Fixtures.defaults(load(csv, "data: {count: n, default: status == \"D\"}")))
        .containsExactly(0, 10);
    assertThat(Fixtures.defaults(load(csv, "data: {count: n, default: bad}")))
        .containsExactly(0, 10);
  }

  @Test
  void badCountsGetTheirLine() {
    String suite = "data: {count: n, default: d}";
    assertThatThrownBy(() -> load("n,d\n10,1\n5,6\n", suite))
        .hasMessageStartingWith(
            "data.csv line 3, column d: 6 defaults are more than the 5 obligors.");
    assertThatThrownBy(() -> load("n,d\n-1,0\n2.5,0\n,0\n", suite))
        .hasMessageContainingAll(
            "line 2, column n: -1 is not",
            "line 3, column n: 2.5",
            "line 4, column n: a missing value");
    assertThatThrownBy(() -> load("n,d\n10,0.1\n", suite)).hasMessageContaining("not a rate");
    assertThatThrownBy(
            () -> load("n,d\n10,1\n", suite + "\nsamples: {out-of-sample: {share: 0.3}}"))
        .hasMessageContaining(
            "a share cannot be drawn by obligor from a table of counts (data.count)");
  }

  @Test
  void anyOtherCodingOfTheOutcomeMustBeDeclared() {
    assertThatThrownBy(() -> load("class\n1\n2\n", "data: {default: class}"))
        .hasMessageContainingAll("data.csv line 3, column class: 2 is not a flag", "class == 2");
  }
}
