package dev.assay.models.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Resources;
import dev.assay.datasets.settings.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatiosTest {
  private static final double NA = Double.NaN;
  private static final Table ACCOUNTS =
      Table.builder()
          .numbers("ni", 10, -20, 5, -2, -30, -30, 3, -3, 0, 4, NA)
          .numbers("eq", 50, 40, 100, 20, -10, -10, 0, 0, 0, -8, -1)
          .text("sector", "a", "a", "b", "b", "b", "new", "a", "a", "a", "a", "a")
          .build();

  private static InputSource source(String statements, String ratio) {
    Setting setting = Setting.parse(statements, "suite.yaml", Path.of(""));
    return new StatementColumns(setting).source(ratio, setting);
  }

  private static double[] values(String statements, String ratio) {
    InputSource source = source(statements, ratio);
    InputSource learnt =
        source.learn(source.regular(ACCOUNTS), ACCOUNTS, Outcomes.of(new double[ACCOUNTS.rows()]));
    return ((NumberColumn) learnt.values(ACCOUNTS)).values();
  }

  @Test
  void aLossOverNegativeEquityTakesTheIndustrysWorstAndZeroDenominatorsTheExtremes() {
    assertThat(values("{net-income: ni, equity: eq, industry: sector}", "return-on-equity"))
        .containsExactly(0.2, -0.5, 0.05, -0.1, -0.1, -0.5, 0.2, -0.5, NA, -0.5, NA);
  }

  @Test
  void debtOverNegativeEquityIsTheWorstNotTheBest() {
    assertThat(values("{total-liabilities: 100, equity: eq}", "debt-to-equity"))
        .startsWith(2, 2.5, 1, 5, 5, 5, 5);
  }

  @Test
  void anUnmappedItemIsWorkedOutOrAskedForByName() {
    assertThat(
            values("{total-assets: eq + 100, total-liabilities: 60 + 40}", "equity-to-liabilities"))
        .startsWith(0.5, 0.4);
    assertThatThrownBy(() -> source("{net-income: ni}", "profit-margin"))
        .hasMessageContaining("profit-margin needs the item sales");
    assertThatThrownBy(() -> source("{net_income: ni}", "profit-margin"))
        .hasMessageContaining("Did you mean \"net-income\"?");
  }

  /** The signs as Fernandes's appendix 1, and Stará's Table 6-1 in the order of her Table 6-2. */
  @ParameterizedTest
  @CsvSource({"fernandes, -----------++++----++-+", "stara, ++--+-+---------"})
  void eachStudysSetHasItsPrintedSigns(String set, String signs) {
    List<String> names = StatementColumns.names(Setting.parse(set, "suite.yaml", Path.of("")));
    assertThat(
            names.stream()
                .map(name -> StatementColumns.sign(name) > 0 ? "+" : "-")
                .collect(Collectors.joining()))
        .isEqualTo(signs);
  }

  @Test
  void theDocsListEveryRatioWithItsFormula() throws IOException {
    String page =
        Files.readString(
            Path.of(System.getProperty("assay.root", ".."), "docs/reference/ratios.md"));
    Resources.settings("dev/assay/models/ratios.yaml")
        .orElseThrow()
        .get("ratios")
        .entries()
        .forEach(
            (name, ratio) ->
                assertThat(page)
                    .contains(
                        "| `%s` | %s | %s | %s |"
                            .formatted(
                                name,
                                ratio.get("of").text(),
                                ratio.optional("over", Setting::text).orElse(""),
                                ratio.get("riskier").text())
                            .replaceAll("[\\[\\]]", "")));
  }
}
