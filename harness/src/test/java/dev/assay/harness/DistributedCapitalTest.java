package dev.assay.harness;

import static org.assertj.core.api.Assertions.*;

import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.InputFile;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.results.*;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistributedCapitalTest {
  /** No outcomes, and every fact of an exposure made from its number. */
  private static final String SUITE =
      """
      format: 1
      data: {id: i, segments: [i % 3]}
      models:
        - {name: graded, type: column, pd: "if(i % 17 == 0, 0 / 0, 0.004 * (i % 5))"}
        - {name: smooth, type: column, pd: "if(i % 19 == 0, 0 / 0, (i * 37 % 401) / 2000)"}
      capital:
        regimes: [crr, crr3]
        ignore-collateral: true
        ead: 100 + i * 7 % 5000
        undrawn: i % 4 * 50
        class: kind
        rating: rating
        rating-from-pd: true
        provisions: {AAA: 0, BB: 0.02, unrated: 0.01}
        sales: if(i % 23 == 0, 0 / 0, i * 200)
        unit: 1000
        in-default: i % 29 == 0
        lgd: if(i % 7 == 0, 0 / 0, 0.1 * (i % 7))
        maturity: i % 6
        collateral: {other: i % 2 * 300}
        sensitivity: {pd-multiples: [2], notches: [1], lgd-additions: [0.1]}
        bank: {cet1: 200000, other-credit-rwa: 900000}
      """;

  private static Table rows(IntPredicate wanted) {
    int[] ids = IntStream.range(1, 400).filter(wanted).toArray();
    String[] ratings = {"AA", "Baa1", "B+", null, null};
    return Table.builder()
        .numbers("i", IntStream.of(ids).asDoubleStream().toArray())
        .text(
            "kind",
            IntStream.of(ids)
                .mapToObj(i -> i > 380 ? "financial" : "corporate")
                .toArray(String[]::new))
        .text("rating", IntStream.of(ids).mapToObj(i -> ratings[i / 3 % 5]).toArray(String[]::new))
        .build();
  }

  @Test
  void aVariedBookInUnevenPartsGivesTheLocalFigures() {
    Suite suite = Suite.parse(SUITE, Path.of(""));
    Results local = suite.withData(rows(i -> true)).run();
    List<Table> tables =
        List.of(
            rows(i -> i < 5), rows(i -> false), rows(i -> i >= 5 && i < 300), rows(i -> i >= 300));
    Results parts =
        suite
            .distributed()
            .run(
                new TravellingParts<>(Parts.of(tables), new AtomicInteger()),
                new InputFile("rows", ""),
                Progress.SILENT);
    assertThat(local.measures().stream().map(Measure::metric))
        .contains("bridge.coverage", "rwa.floored", "capital.sensitivity", "book.missing");
    for (Measure measure : local.measures()) {
      if (measure.address().has(Coordinate.REGIME) || measure.metric().startsWith("book.")) {
        double expected = measure.value().number();
        assertThat(parts.value(measure.metric(), measure.address()))
            .as("%s", measure)
            .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
      }
    }
    assertThat(parts.findings().stream().map(Finding::code))
        .containsExactlyElementsOf(local.findings().stream().map(Finding::code).toList());
  }
}
