package dev.assay.harness.pd.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.Table;
import dev.assay.harness.Suite;
import dev.assay.harness.pd.calibration.AssetCorrelation;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Results;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures printed by Kubíček (2006), in BCBS Working Paper 14 and by Pluto and Tasche. */
class PublishedTablesTest {
  private static final Address AT = Address.model("m").sample("all");

  private static Results kubicek(String system) throws URISyntaxException {
    Path file = Path.of(PublishedTablesTest.class.getResource("kubicek-grades.csv").toURI());
    String suite =
        """
        format: 1
        data: {file: kubicek-grades.csv, keep: system == "SYSTEM", count: obligors, default: defaults}
        models: [{name: m, type: column, pd: pd, grade: grade}]
        """;
    return Suite.parse(suite.replace("SYSTEM", system), file.getParent()).run();
  }

  @ParameterizedTest
  @CsvSource({
    "uniform, 85 111 139 172 177 219 221 263 461, 0",
    "linear, 48 78 149 160 202 235 295 322 356, 2"
  })
  void kubiceksTables13And14(String system, String printed, int rejected)
      throws URISyntaxException {
    Results results = kubicek(system);
    List<String> critical = List.of(printed.split(" "));
    for (int grade = 1; grade <= 9; grade++) {
      Address at = AT.grade(Integer.toString(grade));
      double value = results.value("binomial.critical.normal", at);
      assertThat(Math.round(value)).isEqualTo(Long.parseLong(critical.get(grade - 1)));
      assertThat(results.value("defaults", at) >= value).isEqualTo(grade == rejected);
      assertThat(results.value("binomial.p", at) < 0.01).isEqualTo(grade == rejected);
    }
  }

  /** He takes K + 1 degrees of freedom. PDs that are given, not fitted, have K. */
  @ParameterizedTest
  @CsvSource({"uniform, 0.181, 0.127", "linear, 0.001, 0.0005"})
  void kubiceksTable15NeedsOneDegreeOfFreedomTooMany(String system, double printed, double right)
      throws URISyntaxException {
    Results results = kubicek(system);
    double statistic = results.value("hosmer-lemeshow", AT);
    // The obligors are inferred from his rounded rates, which moves the third decimal.
    assertThat(ChiSquaredDistribution.of(10).survivalProbability(statistic))
        .isCloseTo(printed, within(printed > 0.1 ? 0.002 : 0.0005));
    assertThat(results.value("hosmer-lemeshow.df", AT)).isEqualTo(9);
    assertThat(results.value("hosmer-lemeshow.p", AT)).isCloseTo(right, within(right / 20));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "wp14-critical-values.csv", numLinesToSkip = 1)
  void workingPaper14sCriticalValues(
      double pd, int n, double confidence, double rho, double defaultCorrelation, int printed) {
    // The paper prints 11 here, but P(X ≥ 11) is 1.35%.
    int right = pd == 0.005 && n == 1000 && rho == 0 ? 12 : printed;
    assertThat(
            AssetCorrelation.fixed(rho).law(List.of(Tally.of(n, 0, pd))).critical(1 - confidence))
        .isEqualTo(right);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "pluto-tasche.csv", numLinesToSkip = 1)
  void plutoAndTaschesBounds(ArgumentsAccessor row) {
    double[] confidences = {0.5, 0.75, 0.9, 0.95, 0.99, 0.999};
    Tally pooled = Tally.of(row.getInteger(2), row.getInteger(3), 0);
    double rho = row.getDouble(4);
    for (int i = 0; i < confidences.length; i++) {
      PlutoTasche method = new PlutoTasche(confidences[i], Optional.empty());
      double percent =
          100
              * (rho == 0
                  ? method.bound(pooled)
                  : method.bound(List.of(pooled), AssetCorrelation.fixed(rho)));
      // Table 4 prints 0.65 at 75%, but the beta quantile is 0.638.
      boolean misprint = row.getInteger(0) == 4 && i == 1;
      assertThat(percent)
          .isCloseTo(misprint ? 0.638 : row.getDouble(5 + i), within(misprint ? 0.0005 : 0.01));
    }
  }

  @Test
  void aSuitePoolsEachGradeWithTheWorseOnesAsPlutoAndTascheDo() {
    String suite =
        """
        format: 1
        data: {file: none.csv, count: n, default: d}
        models: [{name: m, type: column, pd: pd, grade: grade}]
        tests: {correlation: 0.12, pluto-tasche: 0.95}
        """;
    Table example =
        Table.builder()
            .text("grade", "A", "B", "C")
            .numbers("pd", 0.001, 0.002, 0.004)
            .numbers("n", 100, 400, 300)
            .numbers("d", 0, 2, 1)
            .build();
    Results results = Suite.parse(suite, Path.of("")).withData(example).run();
    double[] independent = {0.97, 1.10, 1.57};
    double[] correlated = {3.42, 3.77, 4.41};
    IntStream.range(0, 3)
        .forEach(
            i -> {
              Address at = AT.grade("ABC".substring(i, i + 1));
              assertThat(100 * results.value("pluto-tasche", at))
                  .isCloseTo(independent[i], within(0.01));
              assertThat(100 * results.value("pluto-tasche.correlated", at))
                  .isCloseTo(correlated[i], within(0.01));
            });
  }
}
