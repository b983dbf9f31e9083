package dev.assay.harness.capital.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A line of a regime's table. A regime that lacks a line has no such rule. */
@SuppressWarnings("ImmutableEnumChecker") // The lists of parts are unmodifiable.
public enum RegimeParameter {
  CAPITAL_RATIO(1, "Capital as a share of RWA"),
  CORPORATE_WEIGHTS(12.5, "Standardised weights of corporates", AgencyRating.BANDS),
  BANK_WEIGHTS(12.5, "Standardised weights of banks", AgencyRating.BANDS),
  SOVEREIGN_WEIGHTS(12.5, "Standardised weights of sovereigns", AgencyRating.BANDS),
  UNRATED_SME_WEIGHT(12.5, "Standardised weight of an unrated SME"),
  SUBORDINATED_WEIGHT(12.5, "Standardised weight of subordinated debt"),
  DEFAULT_WEIGHT(12.5, "Standardised weight in default"),
  PROVISIONED_DEFAULT_WEIGHT(12.5, "The same, once provisions reach the provisioned share"),
  PROVISIONED_SHARE(1, "Provisions, as a share of EAD, that earn the lower weight"),
  SME_SALES(1e12, "Highest sales of an SME, in euros"),
  SME_FACTOR(1, "Supporting factor on what an SME owes up to the limit"),
  SME_FACTOR_ABOVE(1, "Supporting factor on the rest"),
  SME_FACTOR_LIMIT(1e12, "That limit, in euros"),
  COMMITMENT_FACTOR(1, "Conversion factor of a commitment"),
  SHORT_COMMITMENT_FACTOR(1, "The same, if made for a year or less"),
  FOUNDATION_COMMITMENT_FACTOR(1, "The same under foundation IRB, whatever its term"),
  CANCELLABLE_FACTOR(1, "Conversion factor of a commitment that can be cancelled at any time"),
  OWN_FACTOR_FLOOR(1, "Floor on an own conversion factor, as a share of the standardised one"),
  PD_FLOOR(1, "PD floor, except for sovereigns"),
  REVOLVER_PD_FLOOR(1, "PD floor of revolving retail, except for transactors"),
  CONFIDENCE(1, "Confidence level of the IRB formula"),
  SCALING(10, "Factor on IRB RWA"),
  SCALE_DEFAULTS("Whether that factor applies in default"),
  DEDUCT_EXPECTED_LOSS("Whether K leaves out the expected loss"),
  MATURITY_INTERCEPT(1, "Constant in b = (constant - slope ln PD)²"),
  MATURITY_SLOPE(1, "Slope in the same"),
  FOUNDATION_MATURITY(5, "Maturity under foundation IRB, in years"),
  SME_CORRELATION(0.1, "Most that small sales take off the correlation"),
  FINANCIAL_MULTIPLIER(4, "Factor on the correlation of large or unregulated financials"),
  MORTGAGE_CORRELATION(0.99, "Correlation of mortgages"),
  REVOLVING_CORRELATION(0.99, "Correlation of revolving retail"),
  FOUNDATION_LGD(1, "Foundation LGD of senior claims on corporates"),
  FINANCIAL_LGD(1, "The same on financials, banks and sovereigns"),
  SUBORDINATED_LGD(1, "Foundation LGD of subordinated claims"),
  LGD_FLOOR(1, "Floor on an own LGD, unsecured"),
  MORTGAGE_LGD_FLOOR(1, "The same for mortgages"),
  REVOLVING_LGD_FLOOR(1, "The same for revolving retail"),
  OTHER_RETAIL_LGD_FLOOR(1, "The same for other retail"),
  COLLATERAL_HAIRCUTS(1, "Haircuts on collateral", Collateral.KINDS),
  COLLATERAL_LGDS(1, "Foundation LGD of the secured part", Collateral.KINDS),
  COLLATERAL_LGD_FLOORS(1, "Floor on an own LGD, secured part", Collateral.KINDS),
  IGNORE_COLLATERAL("Whether foundation IRB takes secured exposures as unsecured"),
  ADVANCED_SALES_LIMIT(1e15, "Sales, in euros, above which advanced IRB draws a warning"),
  OUTPUT_FLOOR(1, "Floor on RWA, as a share of standardised RWA"),
  POOL_PROVISIONS("Whether spare provisions in default may cover other expected loss"),
  SHORTFALL_FROM_CET1(1, "Share of a provision shortfall taken from CET1, the rest from Tier 2"),
  EXCESS_CAP(1, "Most excess provisions that count as Tier 2, as a share of IRB RWA"),
  MINIMUM_RATIOS(1, "Minimum capital ratios", List.of("cet1", "tier1", "total")),
  CONSERVATION_BUFFER(1, "Capital conservation buffer");

  private final double most;
  private final String meaning;
  private final List<String> parts;
  private final boolean flag;

  RegimeParameter(String meaning) {
    this(1, meaning, List.of(), true);
  }

  RegimeParameter(double most, String meaning) {
    this(most, meaning, List.of(), false);
  }

  RegimeParameter(double most, String meaning, List<String> parts) {
    this(most, meaning, parts, false);
  }

  RegimeParameter(double most, String meaning, List<String> parts, boolean flag) {
    this.most = most;
    this.meaning = meaning;
    this.parts = parts;
    this.flag = flag;
  }

  /** Its name in suites and tables. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> keys() {
    return Arrays.stream(values()).map(RegimeParameter::key).toList();
  }

  public String meaning() {
    return meaning;
  }

  /** The highest value that makes sense; the lowest is 0. */
  public double most() {
    return most;
  }

  /** The names of its values if it has several, and otherwise none. */
  public List<String> parts() {
    return parts;
  }

  public boolean isFlag() {
    return flag;
  }

  /** Whether it weights a class, so that a suite may give it to a regime that lacks it. */
  boolean isWeights() {
    return parts.equals(AgencyRating.BANDS);
  }
}
