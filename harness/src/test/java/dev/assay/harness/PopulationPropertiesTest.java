package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.population.Waterfall;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of any file and suite, tried on untidy ones drawn from fixed seeds. */
class PopulationPropertiesTest {
  private static final String HEADER = "id,date,grade,pd,x,n,default,use,old,slip,region";
  private static final List<String> GRADES = List.of("A", "B", "C", "D");
  private static final List<String> PDS = List.of("0.05", "0.1", "0.25", "1");

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 48);
  }

  /** A file and a suite, with the sums of the file's counts and defaults. */
  private static final class Case {
    final List<String> lines = new ArrayList<>();
    final List<String> data = new ArrayList<>();
    final StringBuilder suite = new StringBuilder();
    long observations;
    long defaults;
    private final Random random;
    private final boolean counted;

    /** The seed's remainders cover every layout of periods, with and without ids and counts. */
    Case(int seed) {
      random = new Random(1_000_003L * seed);
      int layout = seed % 4;
      boolean named = seed / 4 % 2 == 0;
      counted = seed / 8 % 3 == 0;
      for (int id = 0; id < 150; id++) {
        for (String date : dates(layout)) {
          row(id, date);
        }
      }
      data.add((named ? "id: id, " : "") + (layout > 0 ? "period: date, " : "") + "horizon: 12");
      maybe(data, "keep: use", "exclude: {outdated: old}", "segments: [region]");
      maybe(data, "in-default: 'grade == \"D\"'", counted ? "" : "derive: {y: 2 * x}");
      maybe(data, named && layout > 0 ? "absorbing: true" : "");
      data.add(counted ? "count: n" : "");
      suite.append("models:\n- {name: m, type: column, pd: pd, grade: grade}\n");
      suite.append("- {name: fit, type: logit, inputs: [x], scale: {grades: 3}}\n");
      List<String> more = new ArrayList<>();
      maybe(more, "tests: {technical-default: slip, exposure: n, initial: {auc: 0.7}}");
      maybe(more, "capital: {regimes: [crr3], ead: n}");
      // Without identifiers, a draw can know a row only by its place.
      if (!counted && named) {
        maybe(more, "samples: {out-of-sample: {share: 0.3}}");
        maybe(more, "compare: {k-fold: {folds: 2}, bootstrap: {draws: 100}}");
      }
      suite.append(String.join("\n", more));
    }

    private void maybe(List<String> target, String... options) {
      for (String option : options) {
        target.add(random.nextInt(3) > 0 ? option : "");
      }
    }

    /** None; yearly and quarterly snapshots with gaps; and loans dated by their own day. */
    private List<String> dates(int layout) {
      IntFunction<String> date =
          switch (layout) {
            case 1 -> i -> String.valueOf(2020 + i);
            case 2 -> i -> "2023Q" + (i + 1);
            default ->
                i ->
                    LocalDate.of(2022, 1, 1).plusDays(140L * i + 3L * random.nextInt(6)).toString();
          };
      return IntStream.range(0, 4)
          .filter(i -> random.nextInt(10) < (layout == 3 ? 4 : 9))
          .mapToObj(date)
          .toList();
    }

    private void row(int id, String date) {
      int grade = random.nextInt(20) == 0 ? 3 : random.nextInt(3);
      int count = counted ? random.nextInt(9) : 1;
      int bad = (int) random.doubles(count).filter(u -> u < 0.06 + 0.1 * grade).count();
      boolean known = random.nextInt(15) > 0;
      boolean rated = random.nextInt(15) > 0;
      observations += count;
      defaults += known ? bad : 0;
      lines.add(
          String.join(
              ",",
              "c" + id,
              date,
              rated ? GRADES.get(grade) : "",
              rated ? PDS.get(grade) : "NA",
              gappy(String.valueOf(grade + random.nextInt(8) / 4.0)),
              String.valueOf(count),
              known ? String.valueOf(bad) : "",
              gappy(random.nextInt(8) > 0 ? "yes" : "no"),
              gappy(random.nextInt(12) > 0 ? "0" : "1"),
              gappy(random.nextInt(12) > 0 ? "N" : "Y"),
              gappy(random.nextBoolean() ? " north" : "\"south\"")));
    }

    private String gappy(String value) {
      return random.nextInt(25) == 0 ? "" : value;
    }

    Results run(Path folder, String header, List<String> rows) {
      String keys = data.stream().filter(key -> !key.isEmpty()).collect(Collectors.joining(", "));
      return Runs.run(folder, header + "\n" + String.join("\n", rows), keys, suite.toString());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void allThatIsReadIsInTheWaterfallAndNeitherOrderNorAnUnusedColumnMatters(int seed) {
    Case given = new Case(seed);
    Results results = given.run(folder, HEADER, given.lines);

    Waterfall waterfall = results.provenance().waterfall();
    assertThat(waterfall.steps().stream().mapToLong(Waterfall.Step::rows).sum())
        .isEqualTo(waterfall.read())
        .isEqualTo(given.lines.size());
    assertThat(waterfall.total())
        .isEqualTo(new Waterfall.Headcount(given.observations, given.defaults));
    double tested =
        results.outline().samples().stream()
            .mapToDouble(name -> results.value("observations", Address.model("m").sample(name)))
            .sum();
    assertThat(results.value("untested-share", Address.model("m")))
        .isEqualTo(((double) given.observations - tested) / (double) given.observations);

    Random random = new Random(seed);
    List<String> wider = given.lines.stream().map(l -> random.nextInt(2000) + "," + l).toList();
    assertThat(given.run(folder, "unused," + HEADER, wider).measures())
        .isEqualTo(results.measures());

    List<String> moved = new ArrayList<>(given.lines);
    Collections.shuffle(moved, random);
    Agreement.assertAgree(given.run(folder, HEADER, moved), results);
  }
}
