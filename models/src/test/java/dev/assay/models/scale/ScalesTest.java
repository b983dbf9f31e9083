package dev.assay.models.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.grouping.OrderedGroups;
import dev.assay.models.prediction.Ratings;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ScalesTest {
  private static Ratings rate(Table table, String scale) {
    return Fits.fit(
            table,
            "{type: scorecard, factors: [{value: ln(pd / (1 - pd)), coefficient: 1}], link: logit, scale: "
                + scale
                + "}")
        .rate(table);
  }

  private static List<String> cut(String scale, double... pds) {
    Table table = Table.builder().numbers("pd", pds).numbers("d", new double[pds.length]).build();
    return Firms.grades(
        Fits.fit(table, "{type: column, pd: pd, scale: " + scale + "}").rate(table));
  }

  @Test
  void aGradeIncludesItsUpperBoundAndEqualBoundsMerge() {
    assertThat(cut("{grades: 2}", .1, .2, .3, .4, .5)).containsExactly("1", "1", "1", "2", "2");
    assertThat(cut("{grades: 4}", .1, .1, .1, .2, .3)).containsExactly("1", "1", "1", "2", "3");
    assertThat(cut("{grades: [{name: A, up-to: 0.2}, B]}", 0, .2, .21, 1))
        .containsExactly("A", "A", "B", "B");
  }

  @Test
  void aMasterScaleAssignsItsOwnPdsOrElseTheMeans() {
    Table table = Table.builder().numbers("pd", .01, .03, .4).numbers("d", 0, 0, 1).build();
    assertThat(
            rate(table, "{grades: [{name: A, up-to: 0.1, pd: 0.05}, {name: B, pd: 0.3}]}")
                .assignedPd(0))
        .isEqualTo(0.05);
    assertThat(
            rate(table, "{grades: [{name: A, up-to: 0.1}, {name: B, up-to: 0.2}, C]}")
                .gradePds()
                .orElseThrow())
        .containsExactly(new double[] {0.02, 0.15, 0.4}, within(1e-12));
  }

  @Test
  void tiedTopScoresLeaveTheWorstGradeForHigherOnesWhateverTheModel() {
    Table table =
        Table.builder().numbers("pd", .1, .1, .3, .3, .3).numbers("d", 0, 0, 1, 0, 0).build();
    assertThat(rate(table, "{grades: 4}").gradePds().orElseThrow())
        .containsExactly(new double[] {.1, .3, .3}, within(1e-12));
    assertThat(
            Fits.fit(table, "{type: column, pd: pd, scale: {grades: 4}}").rate(table).gradeNames())
        .hasSize(3);
    assertThat(rate(table, "{grades: 4, pd: cohort}").gradeNames()).containsExactly("1", "2");
  }

  /** Kubíček's Table 8 shares 1,585 expected defaults out as 35, 70, ..., 317. */
  @Test
  void expectedDefaultsRiseLinearlyAsInKubicek() {
    double[] pds = IntStream.range(0, 31_700).mapToDouble(i -> 0.01 + 0.08 * i / 31_699).toArray();
    List<String> grades = cut("{method: linear-defaults, grades: 9}", pds);
    double[] expected = new double[9];
    IntStream.range(0, pds.length)
        .forEach(i -> expected[Integer.parseInt(grades.get(i)) - 1] += pds[i]);
    assertThat(expected)
        .containsExactly(new double[] {35, 70, 106, 141, 176, 211, 247, 282, 317}, within(0.6));
  }

  @Property(tries = 60, seed = "1")
  void clustersAreTheBestOfAllCuts(
      @ForAll @Size(min = 3, max = 12) Set<@IntRange(min = 0, max = 200) Integer> points) {
    double[] x = points.stream().mapToDouble(p -> p).sorted().toArray();
    double best = Double.POSITIVE_INFINITY;
    for (int i = 1; i < x.length; i++) {
      for (int j = i + 1; j < x.length; j++) {
        best = Math.min(best, squares(x, 0, i) + squares(x, i, j) + squares(x, j, x.length));
      }
    }
    OptimalClusters clusters =
        new OptimalClusters(OrderedGroups.distinct(x, Outcomes.of(new double[x.length])), 3);
    int first = Arrays.binarySearch(x, clusters.bounds(3)[0]) + 1;
    int second = Arrays.binarySearch(x, clusters.bounds(3)[1]) + 1;
    assertThat(clusters.within(3)).isCloseTo(best, within(1e-8));
    assertThat(squares(x, 0, first) + squares(x, first, second) + squares(x, second, x.length))
        .isCloseTo(best, within(1e-8));
  }

  private static double squares(double[] x, int from, int to) {
    double mean = Arrays.stream(x, from, to).average().orElseThrow();
    return Arrays.stream(x, from, to).map(v -> (v - mean) * (v - mean)).sum();
  }

  @Test
  void kMeansFindsTheClustersAndMergesThoseOutOfOrder() {
    double[] pds =
        IntStream.range(0, 15)
            .mapToDouble(i -> 0.1 + 0.2 * Math.floorDiv(i, 5) + 0.001 * (i % 5))
            .toArray();
    Table table =
        Table.builder()
            .numbers("pd", pds)
            .numbers("d", 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0)
            .build();
    RatingSystem system =
        Fits.fit(
            table, "{type: column, pd: pd, scale: {method: k-means, grades: 2, max-clusters: 5}}");
    Fits.Reported reported = Fits.reported(system, table);
    assertThat(reported.get("scale.clusters")).isEqualTo(3);
    // Between: 10 x 0.2² over 2. Within: 3 x 10 x 0.001² over 12.
    assertThat(reported.get("calinski-harabasz")).isCloseTo(0.2 / 2.5e-6, withinPercentage(1e-6));
    assertThat(String.join("", Firms.grades(system.rate(table)))).isEqualTo("111112222222222");
  }

  @Test
  void benchmarkGradesMatchItsRatesWhereTheyCanAndSayWhereTheyCannot() {
    Table table =
        Table.builder()
            .numbers("pd", .01, .02, .03, .04, .05)
            .numbers("n", 100, 100, 100, 100, 100)
            .numbers("d", 0, 2, 3, 7, 20)
            .build();
    String scale =
        "{method: benchmark, pd: cohort, grades: [{name: A, pd: 0.01}, {name: B, pd: 0.05}, {name: C, pd: 0.2}]}";
    assertThat(Firms.grades(rate(table, scale))).containsExactly("A", "A", "B", "B", "C");
    assertThat(rate(table, scale).gradePds().orElseThrow()).containsExactly(0.01, 0.05, 0.2);
    assertThat(
            Fits.failure(
                table.select(new int[] {0, 1, 2}), "{type: column, pd: pd, scale: " + scale + "}"))
        .contains("cannot be cut into 3 grades");
  }

  @Test
  void aCohortPdOfZeroIsWarnedOf() {
    Table table = Table.builder().numbers("x", 1, 2, 3, 4).numbers("d", 0, 0, 1, 0).build();
    Fits.Reported reported =
        Fits.reported(
            table, "{type: column, score: x, riskier: higher, scale: {grades: 2, pd: cohort}}");
    assertThat(reported.get("scale.pd 2")).isEqualTo(0.5);
    assertThat(reported.texts().get("zero-cohort-pd")).contains("grade 1");
  }
}
