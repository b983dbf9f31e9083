package dev.assay.models.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvariantsTest {
  private static final String EVERYTHING =
      """
      models:
        - {name: plain, type: logit, inputs: [a, h, g], winsorize: 0.05, missing: median, standardize: true}
        - {name: probit, type: probit, inputs: [a, h], winsorize: 0.01, scale: {method: linear-defaults, grades: 4}}
        - {name: lda, type: discriminant, inputs: [a, b], scale: {method: k-means, grades: 4, pd: cohort}}
        - {name: binned, type: logit, inputs: [a, h, g], woe: true, calibrate: 0.02}
        - {name: chosen, type: logit, inputs: [a, b, c, z1], screen: {vif: 5, t-test: 0.5}, select: true,
           fractional-polynomials: {degree: 1, inputs: [b]}, outliers: {dbeta: 0.05}}
        - {name: parts, type: logit, inputs: [a], equation-per: g, balance: 0.5, calibrate: in-sample}
        - {name: z, type: altman-z-double-prime, ratios: {working-capital: z2, retained-earnings: -a, ebit: z1, equity: b}}
        - {name: mapped, type: rescale, base: plain, scale: {method: benchmark, grades: [{name: A, pd: 0.1}, {name: B, pd: 0.5}]}}
        - {name: moved, type: overlay, base: plain, factors: [{value: w, coefficient: 1}], brackets: [{up-to: 1, notches: 0}, {notches: 1}]}
        - {name: given, type: column, pd: z2, grade: g}
        - {name: ranked, type: column, score: a, riskier: higher, calibrate: 0.03}
      """;
  private static final List<String> NUMBERS = List.of("a", "b", "c", "h", "w", "z1", "z2");

  @TempDir Path folder;

  private static List<RatingSystem> fit(String suite, Table table) {
    return Fits.read(suite, Path.of("")).fit(table, Fits.outcomes(table), Progress.SILENT).stream()
        .map(Fits::system)
        .toList();
  }

  private static TableBuilder copy(Table from) {
    TableBuilder table = Table.builder();
    NUMBERS.forEach(name -> table.numbers(name, from.numbers(Expression.of(name))));
    TextColumn g = from.labels(Expression.of("g"));
    return table.text(
        "g", IntStream.range(0, from.rows()).mapToObj(g::text).toArray(String[]::new));
  }

  private static void assertAlike(List<RatingSystem> expected, List<RatingSystem> actual) {
    for (int m = 0; m < expected.size(); m++) {
      Ratings wanted = expected.get(m).rate(Firms.TABLE);
      Ratings got = actual.get(m).rate(Firms.TABLE);
      assertThat(got.grades()).as("grades of model " + m).isEqualTo(wanted.grades());
      for (int row :
          RowSelection.where(
              Firms.TABLE.rows(), each -> wanted.grades()[each] != Ratings.UNSCORED)) {
        assertThat(got.pd(row)).as("model " + m).isCloseTo(wanted.pd(row), within(1e-9));
        assertThat(got.assignedPd(row))
            .as("model " + m)
            .isCloseTo(wanted.assignedPd(row), within(1e-9));
      }
    }
  }

  @Test
  void aCountTableGivesTheModelsOfTheRowsThatItStandsFor() {
    Random random = new Random(1);
    double[] outcome = Firms.numbers("d");
    double[] counts = random.ints(outcome.length, 0, 4).asDoubleStream().toArray();
    double[] defaults = new double[counts.length];
    Arrays.setAll(defaults, row -> Math.ceil(outcome[row] * counts[row] / 2));
    int[] rows =
        IntStream.range(0, counts.length)
            .flatMap(row -> IntStream.range(0, (int) counts[row]).map(i -> row))
            .toArray();
    double[] each =
        IntStream.range(0, counts.length)
            .flatMap(
                row -> IntStream.range(0, (int) counts[row]).map(i -> i < defaults[row] ? 1 : 0))
            .asDoubleStream()
            .toArray();
    String suite = EVERYTHING + "  - {type: forest, inputs: [a, b], trees: 3}";
    assertAlike(
        fit(suite, copy(Firms.TABLE.select(rows)).numbers("d", each).build()),
        fit(suite, copy(Firms.TABLE).numbers("n", counts).numbers("d", defaults).build()));
  }

  @Test
  void rowOrderChangesNothing() {
    String suite = EVERYTHING + "  - {type: boosting, inputs: [a, b], trees: 3}";
    assertAlike(
        fit(suite, Firms.TABLE),
        fit(
            suite,
            Firms.TABLE.select(IntStream.range(0, 600).map(row -> row * 77 % 600).toArray())));
  }

  @Test
  void nothingIsLearntFromHeldOutRows() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(Firms.FOLDER.resolve("firms.csv")));
    List<String> before = savedFromFirst400(lines);
    for (int line = 401; line < lines.size(); line++) {
      lines.set(line, "99,0.001,99,99,0.5,Aardvark,7,99,," + line % 2);
    }
    assertThat(savedFromFirst400(lines)).isEqualTo(before);
    lines.set(400, "3,0.5,0,0,0.5,Zinc,1,3,1,0");
    assertThat(savedFromFirst400(lines)).doesNotContainAnyElementsOf(before);
  }

  private List<String> savedFromFirst400(List<String> lines) throws IOException {
    Files.write(folder.resolve("firms.csv"), lines);
    Candidates candidates = Fits.read(EVERYTHING, folder);
    Setting suite = Setting.parse("data: {file: firms.csv, default: d}", "suite.yaml", folder);
    Portfolio portfolio =
        PortfolioSource.read(suite.get("data"), suite.get("samples"))
            .load(candidates.needs(), Progress.SILENT);
    return candidates.fit(portfolio, IntStream.range(0, 400).toArray(), Progress.SILENT).stream()
        .map(attempt -> Fits.system(attempt).json().orElseThrow())
        .toList();
  }

  @Test
  void manyRowsGiveTheSameBitsOnAnyNumberOfThreadsAndTheFitOfTheirCounts() throws Exception {
    Table repeated =
        Firms.TABLE.select(IntStream.range(0, 600 * 170).map(row -> row % 600).toArray());
    String suite = "models: [{type: logit, inputs: [a, b, g]}, {type: probit, inputs: [a, b, g]}]";
    List<List<RatingSystem>> fits = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      fits.add(pool.submit(() -> fit(suite, repeated)).get());
      pool.shutdown();
    }
    for (int m = 0; m < 2; m++) {
      assertThat(fits.get(1).get(m).json()).isEqualTo(fits.get(0).get(m).json());
      Map<String, Double> once = fit(suite, Firms.TABLE).get(m).coefficients();
      fits.get(0)
          .get(m)
          .coefficients()
          .forEach((name, value) -> assertThat(value).isCloseTo(once.get(name), within(1e-10)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a * 1e12", "a / 1e12", "a + 1e7"})
  void unitsAndOriginChangeNoPd(String input) {
    Ratings plain = Fits.fit(Firms.TABLE, "{type: logit, inputs: [a, b]}").rate(Firms.TABLE);
    Ratings moved =
        Fits.fit(Firms.TABLE, "{type: logit, inputs: [" + input + ", b]}").rate(Firms.TABLE);
    IntStream.range(0, 600)
        .forEach(row -> assertThat(moved.pd(row)).isCloseTo(plain.pd(row), within(1e-8)));
  }
}
