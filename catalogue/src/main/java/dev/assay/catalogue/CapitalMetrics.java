package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.AGAINST;
import static dev.assay.catalogue.Dimension.APPROACH;
import static dev.assay.catalogue.Dimension.GRADE;
import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.REGIME;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.SEGMENT;
import static dev.assay.catalogue.Dimension.VARIABLE;

/** The metrics of capital. */
public final class CapitalMetrics {
  static final MetricGroup GROUP = new MetricGroup("capital");

  public static final Metric RWA =
      GROUP
          .metric("rwa", "RWA", Unit.MONEY)
          .by(MODEL, SEGMENT, GRADE, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula(
              "Standardised: Σ (EAD - provisions) × weight. IRB: Σ 12.5 K × EAD × scaling, with "
                  + "K = LGD [Φ((G(PD) + √R G(0.999))/√(1-R)) - PD] (1 + (M-2.5)b)/(1 - 1.5b). Both "
                  + "are multiplied by any SME supporting factor.")
          .reading(
              "Risk-weighted assets, before any output floor. An unscored exposure takes its "
                  + "standardised RWA.")
          .source(
              "Basel Framework, CRE20 and CRE31; the regime's table gives each parameter's "
                  + "source.")
          .low("the book's RWA is too low")
          .high("the book's RWA is too high")
          .define();

  public static final Metric CAPITAL =
      GROUP
          .metric("capital", "capital requirement", Unit.MONEY)
          .by(MODEL, SEGMENT, GRADE, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula("8% of RWA.")
          .reading("The minimum own funds that the book ties up, before buffers.")
          .source("Basel Framework, RBC20; CRR Article 92.")
          .low("the book ties up too little capital")
          .high("the book ties up too much capital")
          .define();

  public static final Metric EXPECTED_LOSS =
      GROUP
          .metric("expected-loss", "expected loss", Unit.MONEY)
          .by(MODEL, SEGMENT, GRADE, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula(
              "Σ PD × LGD × EAD with floored inputs. In default it is LGD × EAD (foundation) or "
                  + "the best estimate × EAD (advanced). An unscored exposure has none.")
          .reading("The loss of an average year, which provisions should cover and RWA does not.")
          .source("Basel Framework, CRE35; CRR Article 158.")
          .low("the expected loss is too low")
          .high("the expected loss is too high")
          .define();

  public static final Metric EXPOSURES =
      GROUP
          .metric("exposures", "number of exposures", Unit.COUNT)
          .by(MODEL, SEGMENT, GRADE, REGIME, APPROACH)
          .formula("The number of facilities, a row of a count table standing for its count.")
          .reading("The facilities that the figures beside it rest on.")
          .define();

  public static final Metric EAD =
      GROUP
          .metric("ead", "EAD", Unit.MONEY)
          .by(MODEL, SEGMENT, GRADE, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula("Σ (drawn + conversion factor × undrawn), before provisions.")
          .reading(
              "Exposure at default. It differs between approaches only through their conversion "
                  + "factors.")
          .source("Basel Framework, CRE20 and CRE32.")
          .define();

  public static final Metric EAD_SHARE =
      GROUP
          .metric("ead-share", "share of EAD", Unit.RATE)
          .by(MODEL, GRADE, REGIME, APPROACH)
          .formula("The grade's EAD over the book's.")
          .reading("Where on the scale the money is lent.")
          .high("too much of the book is in this grade")
          .define();

  public static final Metric RISK_WEIGHT =
      GROUP
          .metric("risk-weight", "average risk weight", Unit.RATE)
          .by(MODEL, SEGMENT, GRADE, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula("RWA / EAD")
          .reading("Basel I gave every corporate 100%.")
          .source("Kubíček (2006), 7.1.")
          .low("the average risk weight is too low")
          .high("the average risk weight is too high")
          .define();

  public static final Metric EAD_WEIGHTED_PD =
      GROUP
          .metric("ead-weighted-pd", "EAD-weighted PD", Unit.RATE)
          .by(MODEL, SEGMENT, GRADE, REGIME, APPROACH)
          .formula("Σ EAD × floored PD / Σ EAD, over scored exposures that are not in default.")
          .reading("The mean PD of the money lent, not of the obligors.")
          .high("the book's PDs are too high")
          .define();

  public static final Metric EQUIVALENT_PD =
      GROUP
          .metric("equivalent-pd", "equivalent PD", Unit.RATE)
          .by(MODEL, SEGMENT, REGIME, APPROACH)
          .formula(
              "The lowest PD that, given to every scored exposure not in default, leaves their "
                  + "RWA unchanged. It is never under the PD floor.")
          .reading("The book needs as much capital as if every obligor had this one PD.")
          .source("Kubíček (2006), 7.2.")
          .high("the book is too risky as a whole")
          .define();

  public static final Metric OUTPUT_FLOOR =
      GROUP
          .metric("output-floor", "output floor", Unit.MONEY)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula("The year's floor percentage × the standardised RWA of the same book.")
          .reading("The floor applies to a whole bank, so for one portfolio it is only indicative.")
          .source("Basel Framework, RBC90; CRR Articles 92 and 465.")
          .define();

  public static final Metric RWA_FLOORED =
      GROUP
          .metric("rwa.floored", "RWA after the output floor", Unit.MONEY)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula("max(RWA, output floor)")
          .reading("Where the floor binds, a model with lower RWA saves no capital.")
          .source("Basel Framework, RBC90; CRR Articles 92 and 465.")
          .low("the floored RWA is too low")
          .high("the floored RWA is too high")
          .define();

  public static final Metric PROVISIONS =
      GROUP
          .metric("provisions", "total of provisions", Unit.MONEY)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula("The provisions of the exposures that have an expected loss.")
          .reading("What has been set aside against the expected loss.")
          .source("Basel Framework, CRE35; CRR Article 159.")
          .define();

  public static final Metric PROVISIONS_SHORTFALL =
      GROUP
          .metric("provisions.shortfall", "provision shortfall", Unit.MONEY)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula(
              "max(0, expected loss - provisions). Under the CRR, provisions that are spare on "
                  + "defaulted exposures cover no other loss.")
          .reading("Expected loss that provisions leave uncovered is deducted from own funds.")
          .source("Basel Framework, CRE35; CRR Articles 36 and 159.")
          .high("provisions fall too far short of the expected loss")
          .define();

  public static final Metric PROVISIONS_EXCESS =
      GROUP
          .metric("provisions.excess", "provision excess", Unit.MONEY)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula("provisions - expected loss + shortfall")
          .reading("Spare provisions count as Tier 2, up to 0.6% of IRB RWA.")
          .source("Basel Framework, CRE35; CRR Articles 62 and 159.")
          .define();

  public static final Metric RWA_DIFFERENCE =
      GROUP
          .metric("rwa.difference", "difference in RWA", Unit.MONEY)
          .by(MODEL, AGAINST, REGIME, APPROACH)
          .formula("The model's RWA minus the champion's, on the same book.")
          .reading("A negative figure is RWA that the change of model would release.")
          .low("the model lowers RWA too far")
          .high("the model raises RWA too far")
          .define();

  public static final Metric RWA_CHANGE =
      GROUP
          .metric("rwa.change", "relative change in RWA", Unit.RATE)
          .by(MODEL, AGAINST, REGIME, APPROACH)
          .range(MetricRange.atLeast(-1))
          .formula("The difference in RWA over the champion's RWA.")
          .reading(
              "A fall of 5% needs prior notice to the supervisor, and one of 15% needs "
                  + "permission.")
          .source("Delegated Regulation (EU) 529/2014, Articles 4 and 5.")
          .low("the model lowers RWA too far")
          .high("the model raises RWA too far")
          .define();

  public static final Metric CAPITAL_DIFFERENCE =
      GROUP
          .metric("capital.difference", "difference in capital", Unit.MONEY)
          .by(MODEL, AGAINST, REGIME, APPROACH)
          .formula("The model's capital requirement minus the champion's, on the same book.")
          .reading("A saving is real only if the model's PDs pass their backtest.")
          .low("the model lowers capital too far")
          .high("the model raises capital too far")
          .define();

  public static final Metric EXPECTED_LOSS_DIFFERENCE =
      GROUP
          .metric("expected-loss.difference", "difference in expected loss", Unit.MONEY)
          .by(MODEL, AGAINST, REGIME, APPROACH)
          .formula("The model's expected loss minus the champion's, on the same book.")
          .reading(
              "Higher expected loss costs own funds too, through provisions or their shortfall.")
          .low("the model lowers the expected loss too far")
          .high("the model raises the expected loss too far")
          .define();

  public static final Metric MATERIALITY =
      GROUP
          .metric("materiality", "materiality class", Unit.COUNT)
          .by(MODEL, AGAINST, REGIME, APPROACH)
          .range(new MetricRange(0, 2))
          .formula(
              "2 if RWA falls by 15% of the champion's or 1.5% of the bank's credit RWA; else 1 "
                  + "if it falls by 5% of the champion's; else 0.")
          .reading(
              "2 needs permission, 1 prior notice and 0 notice afterwards. Qualitative triggers "
                  + "apply too, so 0 never shows that a change is immaterial.")
          .source("Delegated Regulation (EU) 529/2014, Articles 4 and 5.")
          .high("RWA falls so far that the supervisor must be involved before the change")
          .define();

  public static final Metric BRIDGE_RE_RANKING =
      GROUP
          .metric("bridge.re-ranking", "effect of re-ranking", Unit.MONEY)
          .by(MODEL, AGAINST, REGIME, APPROACH)
          .formula(
              "The change in RWA when the champion's PDs are dealt out again to the obligors in "
                  + "the model's order.")
          .reading(
              "The RWA that moves because other obligors are thought risky, with the same PDs "
                  + "overall.")
          .source("Assay's own decomposition.")
          .low("the new ranking lowers RWA too far")
          .high("the new ranking raises RWA too far")
          .define();

  public static final Metric BRIDGE_RECALIBRATION =
      GROUP
          .metric("bridge.recalibration", "effect of recalibration", Unit.MONEY)
          .by(MODEL, AGAINST, REGIME, APPROACH)
          .formula("The further change in RWA when those PDs give way to the model's own.")
          .reading("The RWA that moves because the level and spread of the PDs differ.")
          .source("Assay's own decomposition.")
          .low("the new calibration lowers RWA too far")
          .high("the new calibration raises RWA too far")
          .define();

  public static final Metric BRIDGE_COVERAGE =
      GROUP
          .metric("bridge.coverage", "effect of coverage", Unit.MONEY)
          .by(MODEL, AGAINST, REGIME, APPROACH)
          .formula("The change in RWA on obligors that only one of the two models scores.")
          .reading("With re-ranking and recalibration, it adds up to the difference in RWA.")
          .source("Assay's own decomposition.")
          .define();

  public static final Metric MISSING_CAPITAL =
      GROUP
          .metric("missing-capital", "missing capital", Unit.MONEY)
          .by(MODEL, SAMPLE, GRADE, REGIME, APPROACH)
          .formula(
              "The capital requirement with each grade's PD replaced by its default rate in the "
                  + "sample, minus the capital requirement. A grade that is empty in the sample keeps "
                  + "its PD.")
          .reading(
              "What the PDs leave out if the observed default rates are the truth. A negative "
                  + "figure is a margin.")
          .source("Assay's own measure.")
          .high("the observed default rates call for much more capital than the PDs do")
          .define();

  public static final Metric MISSING_CAPITAL_LOWER =
      GROUP
          .metric("missing-capital.lower", "lower 95% bound of the missing capital", Unit.MONEY)
          .by(MODEL, SAMPLE, REGIME, APPROACH)
          .formula(
              "The missing capital minus √Σ dᵢ², dᵢ being the most that grade i's capital falls "
                  + "over the 95% Jeffreys interval of its default rate.")
          .reading(
              "Above 0, chance alone does not explain the gap. It takes defaults to be "
                  + "independent.")
          .source("Assay's own measure.")
          .high("capital is missing beyond what chance explains")
          .define();

  public static final Metric MISSING_CAPITAL_UPPER =
      GROUP
          .metric("missing-capital.upper", "upper 95% bound of the missing capital", Unit.MONEY)
          .by(MODEL, SAMPLE, REGIME, APPROACH)
          .formula(
              "The missing capital plus √Σ uᵢ², uᵢ being the most that grade i's capital rises "
                  + "over the 95% Jeffreys interval of its default rate.")
          .reading("The most that may be missing. Grades with few defaults push it up.")
          .source("Assay's own measure.")
          .high("much capital may be missing")
          .define();

  public static final Metric MISSING_EXPECTED_LOSS =
      GROUP
          .metric("missing-expected-loss", "missing expected loss", Unit.MONEY)
          .by(MODEL, SAMPLE, GRADE, REGIME, APPROACH)
          .formula(
              "The expected loss with each grade's PD replaced by its default rate in the "
                  + "sample, minus the expected loss.")
          .reading("It comes on top of the missing capital, which covers only unexpected loss.")
          .source("Assay's own measure.")
          .high("the observed default rates imply much more loss than the PDs do")
          .define();

  public static final Metric CAPITAL_SENSITIVITY =
      GROUP
          .metric("capital.sensitivity", "change in capital under stress", Unit.MONEY)
          .by(MODEL, VARIABLE, REGIME, APPROACH)
          .formula(
              "The capital requirement under a scenario, minus the capital requirement. pd*2 "
                  + "doubles each PD, notches+1 moves each obligor one grade down (one agency notch if "
                  + "standardised), and lgd+0.1 adds ten points to each LGD.")
          .reading("How much more capital the scenario would take.")
          .high("capital is too sensitive to this scenario")
          .define();

  public static final Metric EXPECTED_LOSS_SENSITIVITY =
      GROUP
          .metric("expected-loss.sensitivity", "change in expected loss under stress", Unit.MONEY)
          .by(MODEL, VARIABLE, REGIME, APPROACH)
          .formula("The expected loss under a scenario, minus the expected loss.")
          .reading("How much more loss the scenario would be expected to bring.")
          .high("the expected loss is too sensitive to this scenario")
          .define();

  public static final Metric BANK_RWA =
      GROUP
          .metric("bank.rwa", "bank's RWA", Unit.MONEY)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.atLeast(0))
          .formula("The book's RWA after any output floor, plus the bank's other RWA.")
          .reading("What the capital ratios are measured against.")
          .source("CRR Article 92.")
          .define();

  public static final Metric CET1_RATIO =
      GROUP
          .metric("cet1-ratio", "CET1 ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.ANY)
          .formula("(CET1 - its share of the provision shortfall) / the bank's RWA")
          .reading("The best capital as a share of RWA.")
          .source("Basel Framework, RBC20; CRR Article 92.")
          .low("the bank has too little CET1")
          .define();

  public static final Metric TIER1_RATIO =
      GROUP
          .metric("tier1-ratio", "Tier 1 ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.ANY)
          .formula(
              "(CET1 + additional Tier 1 - their share of the provision shortfall) / the bank's "
                  + "RWA")
          .reading("The capital that bears losses while the bank trades on, as a share of RWA.")
          .source("Basel Framework, RBC20; CRR Article 92.")
          .low("the bank has too little Tier 1 capital")
          .define();

  public static final Metric TOTAL_CAPITAL_RATIO =
      GROUP
          .metric("total-capital-ratio", "total capital ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.ANY)
          .formula("(Tier 1 + Tier 2 - provision shortfall + eligible excess) / the bank's RWA")
          .reading("All own funds as a share of RWA.")
          .source("Basel Framework, RBC20; CRR Article 92.")
          .low("the bank has too little capital")
          .define();

  public static final Metric CET1_RATIO_REQUIRED =
      GROUP
          .metric("cet1-ratio.required", "required CET1 ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .formula(
              "The regime's minimum, plus the conservation buffer and the bank's other buffers "
                  + "where the regime has buffers.")
          .reading("Pillar 2 requirements are not included.")
          .source("Basel Framework, RBC20 and RBC30; Stará (2016), Table 3-1.")
          .define();

  public static final Metric CET1_RATIO_HEADROOM =
      GROUP
          .metric("cet1-ratio.headroom", "headroom in the CET1 ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.ANY)
          .formula("The CET1 ratio minus the required ratio.")
          .reading("Below 0, the bank is inside its buffers or under the minimum.")
          .low("the CET1 ratio is too near its requirement, or under it")
          .define();

  public static final Metric TIER1_RATIO_REQUIRED =
      GROUP
          .metric("tier1-ratio.required", "required Tier 1 ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .formula(
              "The regime's minimum, plus the conservation buffer and the bank's other buffers "
                  + "where the regime has buffers.")
          .reading("Pillar 2 requirements are not included.")
          .source("Basel Framework, RBC20 and RBC30; Stará (2016), Table 3-1.")
          .define();

  public static final Metric TIER1_RATIO_HEADROOM =
      GROUP
          .metric("tier1-ratio.headroom", "headroom in the Tier 1 ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.ANY)
          .formula("The Tier 1 ratio minus the required ratio.")
          .reading("Below 0, the bank is inside its buffers or under the minimum.")
          .low("the Tier 1 ratio is too near its requirement, or under it")
          .define();

  public static final Metric TOTAL_CAPITAL_RATIO_REQUIRED =
      GROUP
          .metric("total-capital-ratio.required", "required total capital ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .formula(
              "The regime's minimum, plus the conservation buffer and the bank's other buffers "
                  + "where the regime has buffers.")
          .reading("Pillar 2 requirements are not included.")
          .source("Basel Framework, RBC20 and RBC30; Stará (2016), Table 3-1.")
          .define();

  public static final Metric TOTAL_CAPITAL_RATIO_HEADROOM =
      GROUP
          .metric("total-capital-ratio.headroom", "headroom in the total capital ratio", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .range(MetricRange.ANY)
          .formula("The total capital ratio minus the required ratio.")
          .reading("Below 0, the bank is inside its buffers or under the minimum.")
          .low("the total capital ratio is too near its requirement, or under it")
          .define();

  public static final Metric PAYOUT_LIMIT =
      GROUP
          .metric("payout-limit", "payout limit", Unit.RATE)
          .by(MODEL, REGIME, APPROACH)
          .formula(
              "0, 20%, 40% or 60% as the CET1 left after all three minima lies in the first, "
                  + "second, third or fourth quarter of the buffers; above them, 100%.")
          .reading("The share of earnings that may go on dividends, buy-backs and bonuses.")
          .source("Stará (2016), Table 3-2.")
          .low("the bank's distributions would be restricted")
          .define();

  public static final Metric BOOK_EXPOSURES =
      GROUP
          .metric("book.exposures", "number of exposures in the book", Unit.COUNT)
          .formula(
              "The facilities at the as-of date, a row of a count table standing for its count.")
          .reading("Every model is weighed on these same exposures.")
          .define();

  public static final Metric BOOK_DRAWN =
      GROUP
          .metric("book.drawn", "drawn amount", Unit.MONEY)
          .range(MetricRange.atLeast(0))
          .formula("Σ of capital.ead over the book.")
          .reading("Reconcile it with the ledger before trusting any other figure.")
          .define();

  public static final Metric BOOK_UNDRAWN =
      GROUP
          .metric("book.undrawn", "undrawn amount", Unit.MONEY)
          .range(MetricRange.atLeast(0))
          .formula("Σ of capital.undrawn over the book.")
          .reading("A conversion factor turns part of it into EAD.")
          .define();

  public static final Metric BOOK_IN_DEFAULT =
      GROUP
          .metric("book.in-default", "number of exposures in default", Unit.COUNT)
          .formula("The exposures that capital.in-default marks.")
          .reading("They are weighted by their own rules, whatever their PD.")
          .high("too many exposures are in default")
          .define();

  public static final Metric BOOK_MISSING =
      GROUP
          .metric("book.missing", "number of exposures without a value", Unit.COUNT)
          .by(VARIABLE)
          .formula("The exposures that lack a value for this key of capital where it matters.")
          .reading("A finding says what stood in for the value.")
          .high("too many exposures lack this value")
          .define();

  public static final Metric BOOK_UNMATCHED_EXPOSURES =
      GROUP
          .metric("book.unmatched-exposures", "number of unmatched exposures", Unit.COUNT)
          .formula("The rows of the file of exposures whose obligor is not in the book.")
          .reading("They are in no capital figure.")
          .high("exposures are left out of capital")
          .define();

  public static final Metric BOOK_UNMATCHED_AMOUNT =
      GROUP
          .metric("book.unmatched-amount", "unmatched amount", Unit.MONEY)
          .formula("Σ of the drawn amounts of the unmatched exposures.")
          .reading("This much lending is in no capital figure.")
          .high("too much lending is left out of capital")
          .define();

  public static final Metric BOOK_UNMATCHED_OBLIGORS =
      GROUP
          .metric("book.unmatched-obligors", "number of obligors without exposures", Unit.COUNT)
          .formula("The book's obligors that have no row in the file of exposures.")
          .reading("They need no capital, unless their facilities were lost on the way.")
          .high("too many obligors have no facility")
          .define();

  public static final Metric BOOK_UNMATCHED_CASH_FLOWS =
      GROUP
          .metric("book.unmatched-cash-flows", "number of unmatched cash flows", Unit.COUNT)
          .formula("The rows of the file of cash flows whose exposure is not in the book.")
          .reading("They shape no maturity.")
          .high("cash flows belong to no exposure")
          .define();

  private CapitalMetrics() {}
}
