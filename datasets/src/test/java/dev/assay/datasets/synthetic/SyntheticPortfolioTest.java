package dev.assay.datasets.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.DataFile;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticPortfolioTest {
  private static Table table;
  private static String sha256;

  @BeforeAll
  static void generate(@TempDir Path folder) {
    SyntheticPortfolio.STANDARD.write(folder.resolve("portfolio.csv"));
    DataFile.Loaded loaded = DataFile.of(folder.resolve("portfolio.csv")).load(List.of());
    table = loaded.table();
    sha256 = loaded.input().sha256();
  }

  /** JDK 17 and JDK 25 both give this hash. The docs' figures change with it. */
  @Test
  void theStandardPortfolioIsTheSameEverywhere() {
    assertThat(sha256)
        .isEqualTo("ba264c7351399772ab99badced9be6085f929b0ede602225c694b7022b6c6491");
  }

  private static double sum(String expression) {
    return Arrays.stream(table.numbers(Expression.of(expression))).filter(Double::isFinite).sum();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "total_assets == total_liabilities + equity",
        "total_assets == current_assets + fixed_assets",
        "current_assets == cash + receivables + inventories",
        "total_liabilities == current_liabilities + long_term_debt",
        "current_liabilities == payables + short_term_debt",
        "bank_debt == short_term_debt + long_term_debt",
        "equity == share_capital + retained_earnings",
        "ebitda == sales - cost_of_sales - personnel_costs",
        "net_income == ebitda - depreciation - interest_expense - tax",
        "min(cash, receivables, inventories, long_term_debt, cost_of_sales, dividends) >= 0",
        "min(sales, total_liabilities, ead, maturity, true_pd) > 0",
        "override == (bank_grade != model_grade)",
        "technical_default <= default"
      })
  void theAccountsAddUp(String identity) {
    assertThat(sum("not (" + identity + ")")).isZero();
    assertThat(sum(identity)).isGreaterThan(0.95 * table.rows());
  }

  @Test
  void retainedEarningsRollForwardAndADefaultIsTheLastRow() {
    double[] id = table.numbers(Expression.of("id"));
    double[] defaults = table.numbers(Expression.of("default"));
    double[] closing = table.numbers(Expression.of("retained_earnings"));
    double[] opening = table.numbers(Expression.of("retained_earnings - net_income + dividends"));
    for (int row = 1; row < id.length; row++) {
      if (id[row] == id[row - 1]) {
        assertThat(opening[row]).isEqualTo(closing[row - 1]);
        assertThat(defaults[row - 1]).isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"true_pd < 0.01", "true_pd >= 0.05", "year == 2019", "year > 2020"})
  void defaultsFollowTheTruePd(String rows) {
    double error = Math.sqrt(sum("(" + rows + ") * true_pd * (1 - true_pd)"));
    assertThat(sum("(" + rows + ") * (default - true_pd)")).isCloseTo(0, within(3 * error));
  }

  @Test
  void theRecessionRaisesPds() {
    double recession = sum("(year == 2019) * true_pd") / sum("year == 2019");
    assertThat(recession)
        .isGreaterThan(1.8 * sum("(year == 2016) * true_pd") / sum("year == 2016"));
  }

  @Test
  void aSeedFixesTheRowsWhateverTheSize() throws IOException {
    assertThat(text(7, 5).lines()).hasSize(8);
    assertThat(text(50, 5)).startsWith(text(7, 5)).doesNotStartWith(text(7, 6));
  }

  private static String text(int rows, long seed) throws IOException {
    StringWriter out = new StringWriter();
    new SyntheticPortfolio(rows, seed).write(out);
    return out.toString();
  }
}
