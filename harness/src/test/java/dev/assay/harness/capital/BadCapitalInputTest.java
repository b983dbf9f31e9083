package dev.assay.harness.capital;

import static org.assertj.core.api.Assertions.*;

import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.run.PdAnalysis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadCapitalInputTest extends Books {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 | -5 | ead: x | column x: -5 is negative, and cannot be the ead | write max(0, x)
          5 | '' | ead: x | column x: the ead is missing | write coalesce(x, 0)
          0.4 | 45 | ead: 1, lgd: x | column x: 45 is too large for the lgd | write x / 100
          1 | -1 | ead: 1, provisions: x | column x: -1 is negative | cannot be negative
          2 | 730 | ead: 1, maturity: x | column x: 730 is too large for the maturity | x / 365
          0 | '' | ead: 1, subordinated: x | the subordinated is missing | the claim is senior
          A | A-1 | ead: 1, rating: x | column x: "A-1" is not a long-term rating | like BBB+ or Baa1
          bank | equity | ead: 1, class: x | "equity" is not a class that Assay covers | The classes are
          corporate | bank | ead: 1, class: x, approaches: standardised | the class bank is not covered by the standardised approach under crr | capital.standardised-weight
          corporate | mortgage | ead: 1, class: x, approaches: foundation | the class mortgage has no supervisory LGD | capital.lgd
          0 | 5 | ead: 1, collateral: {other: x} | collateral is not covered by the foundation approach under crr | ignore-collateral
          0 | 5 | ead: 1, undrawn: x, class: revolving, lgd: 0.8, approaches: advanced | undrawn retail amount | capital.conversion-factor
          """)
  void aBadValueGetsItsLineAndARemedy(
      String good, String bad, String capital, String problem, String remedy) {
    refusal("pd,x\n0.01,%s\n0.01,%s\n".formatted(good, bad), "regimes: [crr], " + capital)
        .hasMessageStartingWith("book.csv line 3")
        .hasMessageContainingAll(problem, remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ead: 1 | capital.regimes: this is missing
          regimes: [basel4], ead: 1 | "basel4" is not known
          regimes: [crr, crr], ead: 1 | crr is named twice
          regimes: [crr] | capital.ead: this is missing
          regimes: [crr], ead: 1, pd-flor: 0 | Did you mean "pd-floor"?
          regimes: [crr], ead: 1, pd-floor: 3 | capital.pd-floor: 3 is out of range
          regimes: [crr], ead: 1, output-floor: 0.5 | none of the regimes named has this parameter
          regimes: [{regime: basel1, scaling: 1}], ead: 1 | basel1 has no such parameter
          regimes: [crr], ead: 1, maturity-slope: 0.5 | make 1 - 1.5b negative
          regimes: [crr3], ead: 1, output-floor: {soon: 0.5} | "soon" is not a year
          regimes: [crr], ead: 1, approaches: [advanced] | needs the bank's own LGDs
          regimes: [basel1], ead: 1, approaches: [foundation] | basel1 has no foundation approach
          regimes: [basel1, crr], ead: 1, approaches: [foundation] | basel1 has only the standardised
          regimes: [cp3], ead: 1, class: mortgage, lgd: 0.2, approaches: advanced | not covered by the IRB approaches under cp3
          regimes: [crr], ead: 1, as-of: 31/12/2024 | Write it like 2025-12-31
          regimes: [crr], ead: 1, provisions: {BBB: 0.1} | Give rates for AAA and for unrated
          regimes: [crr], ead: 1, rating-from-pd: {A: 0.1, A2: 0.2} | gives A a second time
          regimes: [crr], ead: 1, exposures: {file: a.csv, id: x} | Move it under exposures
          regimes: [crr], ead: 1, bank: {tier2: 5} | capital.bank.cet1: this is missing
          """)
  void aBadSettingIsNamed(String capital, String problem) {
    refusal("pd\n0.01\n", capital).hasMessageContaining(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exposures: {file: a.csv, id: x, ead: y} | exposures
          ead: 1, cash-flows: {file: a.csv, id: x, years: t, amount: y} | cash-flows
          ead: 1, audit: true | audit
          ead: 1, facility: loan | facility
          ead: 1, obligor: group | obligor
          """)
  void aDistributedRunRefusesWhatNeedsAllRowsInOnePlace(String capital, String key) {
    assertThatThrownBy(configured(capital)::requireDistributable)
        .hasMessageContaining("capital." + key + ": a distributed run");
    assertThatCode(configured("ead: 1, obligor: firm, audit: false")::requireDistributable)
        .doesNotThrowAnyException();
  }

  private PdAnalysis configured(String capital) {
    String suite = "data: {id: firm}\ncapital: {regimes: [crr3], " + capital + "}";
    return new CapitalAnalysis().configure(Setting.parse(suite, "suite.yaml", folder));
  }
}
