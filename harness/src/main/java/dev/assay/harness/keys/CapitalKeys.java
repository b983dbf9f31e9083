package dev.assay.harness.keys;

import static dev.assay.datasets.settings.ValueType.FLAG;
import static dev.assay.datasets.settings.ValueType.FRACTION;
import static dev.assay.datasets.settings.ValueType.NUMBER;
import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.between;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.listOf;
import static dev.assay.datasets.settings.ValueType.mapOf;
import static dev.assay.datasets.settings.ValueType.oneOf;
import static dev.assay.datasets.settings.ValueType.whole;

import dev.assay.datasets.keys.FileKeys;
import dev.assay.datasets.settings.Keys;
import dev.assay.datasets.settings.ValueType;
import dev.assay.harness.capital.rules.Approach;
import dev.assay.harness.capital.rules.RegimeParameter;
import dev.assay.harness.capital.rules.RegimeSource;
import java.util.ArrayList;
import java.util.List;

/** The keys under {@code capital}. */
public final class CapitalKeys {
  private static final ValueType REGIMES = new ValueType.Choice(RegimeSource.NAMES);

  public static final Keys COLLATERAL =
      Keys.NONE
          .key("financial", TEXT, "The value of financial collateral, after its haircuts.")
          .key("receivables", TEXT, "The value of receivables.")
          .key("real-estate", TEXT, "The value of real estate.")
          .key("other", TEXT, "The value of other physical collateral.");

  public static final Keys EXPOSURE =
      Keys.NONE
          .key("ead", TEXT, "The drawn amount.")
          .key("undrawn", TEXT, "The undrawn amount of a commitment.")
          .key(
              "cancellable",
              TEXT,
              "The condition that the bank may cancel the commitment at any time.")
          .key("original-maturity", TEXT, "The commitment's original maturity, in years.")
          .key("conversion-factor", TEXT, "The bank's own conversion factor.")
          .key("class", TEXT, "The exposure class: its name, or a column. Default: corporate.")
          .key(
              "large-or-unregulated",
              TEXT,
              "The condition that the obligor is a large or unregulated financial institution.")
          .key("subordinated", TEXT, "The condition that the debt is subordinated.")
          .key(
              "transactor",
              TEXT,
              "The condition that a revolving facility is repaid in full each month.")
          .key("sales", TEXT, "The obligor's annual sales.")
          .key(
              "in-default",
              TEXT,
              "The condition that the exposure is in default at the book's date.")
          .key("provisions", TEXT, "The provisions held against the exposure.")
          .key("lgd", TEXT, "The bank's own LGD.")
          .key("maturity", TEXT, "The effective maturity, in years.")
          .key(
              "best-estimate",
              TEXT,
              "The best estimate of the expected loss of an exposure in default, as a share.")
          .key(
              "standardised-weight",
              either(TEXT, mapOf(NUMBER)),
              "A standardised risk weight in place of the regime's: a column, or a weight for each rating.")
          .key("obligor", TEXT, "The obligor, whose exposures are added up for the SME factor.")
          .key("facility", TEXT, "The facility's identifier, which is checked for repeats.")
          .key("collateral", COLLATERAL, "The value of each kind of eligible collateral.")
          .key("rating", listOf(TEXT), "The columns of external ratings.");

  private static final Keys LINK =
      Keys.NONE
          .key("id", TEXT, "The column that matches the file's rows to the data's.")
          .key("keep", TEXT, "The condition that a row of the file must meet.");

  public static final Keys EXPOSURE_FILE = LINK.and(EXPOSURE).and(FileKeys.FILE);

  public static final Keys CASH_FLOWS =
      LINK.key("years", TEXT, "The time until the payment, in years.")
          .key("amount", TEXT, "The amount of the payment.")
          .and(FileKeys.FILE);

  public static final Keys SENSITIVITY =
      Keys.NONE
          .key("pd-multiples", listOf(between(0, 1000)), "Factors by which to raise every PD.")
          .key(
              "notches",
              listOf(whole(1, 1000)),
              "Numbers of grades by which to downgrade every obligor.")
          .key("lgd-additions", listOf(FRACTION), "Amounts to add to every LGD.");

  public static final Keys BANK =
      Keys.NONE
          .key("cet1", NUMBER, "Common equity tier 1 capital.")
          .key("additional-tier1", NUMBER, "Additional tier 1 capital.")
          .key("tier2", NUMBER, "Tier 2 capital.")
          .key("other-credit-rwa", NUMBER, "The credit RWA of the bank's other portfolios.")
          .key("other-rwa", NUMBER, "The RWA of all other risks.")
          .key(
              "other-buffers",
              between(0, 0.25),
              "The buffers beyond the conservation buffer, as a share of RWA.");

  public static final Keys PARAMETERS = parameters();

  public static final Keys REGIME =
      Keys.NONE
          .key("regime", REGIMES, "The regime to start from.")
          .key("name", TEXT, "The name of the changed regime in results.")
          .and(PARAMETERS);

  public static final Keys CAPITAL =
      Keys.NONE
          .key("regimes", listOf(either(REGIMES, REGIME)), "The regimes to compute capital under.")
          .key(
              "approaches",
              listOf(oneOf(Approach.class)),
              "The approaches. Default: each that the book has the columns for.")
          .key("as-of", TEXT, "The period of the book. Default: the last.")
          .key("unit", between(1e-9, 1e12), "The euros in one unit of the data's amounts.")
          .key("exposures", EXPOSURE_FILE, "A file of facilities, joined to the data's obligors.")
          .key(
              "cash-flows", CASH_FLOWS, "A file of payments, from which maturities are worked out.")
          .and(EXPOSURE)
          .key(
              "rating-from-pd",
              either(FLAG, mapOf(NUMBER)),
              "Gives an unrated exposure the rating that its PD suggests.")
          .key("sensitivity", SENSITIVITY, "Stresses on PDs, grades and LGDs.")
          .key("bank", BANK, "The rest of the bank, for its capital ratios.")
          .key("audit", FLAG, "Writes a line for each exposure, with every step of its capital.")
          .key("periods-per-year", whole(1, 366), "How many numbered periods make a year.")
          .and(PARAMETERS);

  private CapitalKeys() {}

  /** Each may also be a mapping from a year to the value that holds from then on. */
  private static Keys parameters() {
    List<Keys.Key> keys = new ArrayList<>();
    for (RegimeParameter parameter : RegimeParameter.values()) {
      ValueType number = between(0, parameter.most());
      ValueType value =
          parameter.isFlag() ? FLAG : parameter.parts().isEmpty() ? number : mapOf(number);
      keys.add(
          new Keys.Key(parameter.key(), either(value, mapOf(value)), parameter.meaning() + "."));
    }
    return new Keys(keys);
  }
}
