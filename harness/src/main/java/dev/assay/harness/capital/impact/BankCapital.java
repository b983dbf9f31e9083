package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.BANK_RWA;
import static dev.assay.catalogue.CapitalMetrics.CET1_RATIO;
import static dev.assay.catalogue.CapitalMetrics.CET1_RATIO_HEADROOM;
import static dev.assay.catalogue.CapitalMetrics.CET1_RATIO_REQUIRED;
import static dev.assay.catalogue.CapitalMetrics.PAYOUT_LIMIT;
import static dev.assay.catalogue.CapitalMetrics.TIER1_RATIO;
import static dev.assay.catalogue.CapitalMetrics.TIER1_RATIO_HEADROOM;
import static dev.assay.catalogue.CapitalMetrics.TIER1_RATIO_REQUIRED;
import static dev.assay.catalogue.CapitalMetrics.TOTAL_CAPITAL_RATIO;
import static dev.assay.catalogue.CapitalMetrics.TOTAL_CAPITAL_RATIO_HEADROOM;
import static dev.assay.catalogue.CapitalMetrics.TOTAL_CAPITAL_RATIO_REQUIRED;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.Regime;
import dev.assay.harness.capital.rules.RegimeParameter;
import dev.assay.harness.keys.CapitalKeys;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The rest of the bank, in the data's unit of money. Own funds are given before this book's
 * provision shortfall or excess.
 *
 * @param otherCreditRwa credit RWA outside this book
 * @param otherRwa market, operational and any other RWA
 * @param otherBuffers countercyclical and systemic buffers, as a share of RWA
 */
public record BankCapital(
    OptionalDouble cet1,
    double additionalTier1,
    double tier2,
    OptionalDouble otherCreditRwa,
    double otherRwa,
    double otherBuffers) {
  private record RatioMetrics(Metric ratio, Metric required, Metric headroom) {}

  private static final List<RatioMetrics> RATIOS =
      List.of(
          new RatioMetrics(CET1_RATIO, CET1_RATIO_REQUIRED, CET1_RATIO_HEADROOM),
          new RatioMetrics(TIER1_RATIO, TIER1_RATIO_REQUIRED, TIER1_RATIO_HEADROOM),
          new RatioMetrics(
              TOTAL_CAPITAL_RATIO, TOTAL_CAPITAL_RATIO_REQUIRED, TOTAL_CAPITAL_RATIO_HEADROOM));

  /** The share of earnings that may be paid out in each quarter of the buffer. */
  private static final double[] PAYOUTS = {0, 0.2, 0.4, 0.6};

  public static BankCapital read(Setting bank) {
    bank.allow(CapitalKeys.BANK);
    if (!bank.get("cet1").isPresent()) {
      for (String key : List.of("additional-tier1", "tier2", "other-rwa", "other-buffers")) {
        if (bank.get(key).isPresent()) {
          throw bank.get("cet1")
              .error("this is missing, and " + key + " is no use without it. Give it.");
        }
      }
    }
    return new BankCapital(
        amount(bank, "cet1"),
        amount(bank, "additional-tier1").orElse(0),
        amount(bank, "tier2").orElse(0),
        amount(bank, "other-credit-rwa"),
        amount(bank, "other-rwa").orElse(0),
        bank.optional("other-buffers", Setting::number).orElse(0.0));
  }

  private static OptionalDouble amount(Setting bank, String key) {
    return bank.optional(key, value -> OptionalDouble.of(value.number(0, Double.POSITIVE_INFINITY)))
        .orElse(OptionalDouble.empty());
  }

  /** The metrics that it gives under a regime; none without own funds. */
  public List<Metric> metrics(Regime regime) {
    List<Metric> metrics = new ArrayList<>();
    if (cet1.isPresent()) {
      metrics.add(BANK_RWA);
      RATIOS.forEach(tier -> metrics.addAll(List.of(tier.ratio, tier.required, tier.headroom)));
      if (regime.has(RegimeParameter.CONSERVATION_BUFFER)) {
        metrics.add(PAYOUT_LIMIT);
      }
    }
    return metrics;
  }

  /**
   * Records the ratios with this book in the bank.
   *
   * @param bookRwa after any output floor
   */
  public void record(
      BookValuation valuation, Value bookRwa, ProvisionShortfall provisioning, Recorder out) {
    Regime regime = valuation.regime();
    Address at = valuation.address();
    Value rwa =
        bookRwa
            .map(book -> book + otherCreditRwa.orElse(0) + otherRwa)
            .flatMap(sum -> sum > 0 ? Value.of(sum) : Value.undefined("the bank has no RWA"));
    if (rwa instanceof Value.Undefined undefined) {
      out.undefined(metrics(regime), at, undefined.reason());
    } else if (cet1.isPresent()) {
      out.put(BANK_RWA, at, rwa);
      ratios(funds(valuation, provisioning), rwa.number(), regime, at, out);
    }
  }

  /** CET1, Tier 1 and total capital. A deduction that a tier cannot bear falls on the next. */
  private double[] funds(BookValuation valuation, ProvisionShortfall provisioning) {
    Regime regime = valuation.regime();
    double fromCore = provisioning.shortfall() * regime.get(RegimeParameter.SHORTFALL_FROM_CET1, 0);
    double irbRwa = valuation.rwa() - valuation.ledger().unscored().rwa();
    double added =
        Math.min(provisioning.excess(), regime.get(RegimeParameter.EXCESS_CAP, 0) * irbRwa);
    double core = cet1.orElseThrow() - fromCore;
    double total = cet1.orElseThrow() + additionalTier1 + tier2 - provisioning.shortfall() + added;
    double tier1 = Math.min(core + additionalTier1, total);
    return new double[] {Math.min(core, tier1), tier1, total};
  }

  private void ratios(double[] funds, double rwa, Regime regime, Address at, Recorder out) {
    boolean buffered = regime.has(RegimeParameter.CONSERVATION_BUFFER);
    double buffer = buffered ? regime.get(RegimeParameter.CONSERVATION_BUFFER) + otherBuffers : 0;
    double spare = Double.POSITIVE_INFINITY;
    for (int tier = 0; tier < RATIOS.size(); tier++) {
      double ratio = funds[tier] / rwa;
      double minimum = regime.part(RegimeParameter.MINIMUM_RATIOS, tier);
      out.put(RATIOS.get(tier).ratio, at, ratio);
      out.put(RATIOS.get(tier).required, at, minimum + buffer);
      out.put(RATIOS.get(tier).headroom, at, ratio - (minimum + buffer));
      spare = Math.min(spare, ratio - minimum);
    }
    if (buffered) {
      out.put(PAYOUT_LIMIT, at, payoutLimit(spare, buffer));
    }
  }

  /**
   * Stará (2016), Table 3-2, whose bands are the quarters of the buffer and include their tops.
   *
   * @param spare the CET1 ratio left once all three minima are met
   */
  static double payoutLimit(double spare, double buffer) {
    for (int quarter = 0; quarter < PAYOUTS.length; quarter++) {
      if (spare <= buffer * (quarter + 1) / PAYOUTS.length + CapitalCalculator.ROUNDING) {
        return PAYOUTS[quarter];
      }
    }
    return 1;
  }
}
