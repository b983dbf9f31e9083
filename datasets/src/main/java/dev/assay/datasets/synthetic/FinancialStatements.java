package dev.assay.datasets.synthetic;

import dev.assay.foundation.SplitMix;

/**
 * A firm's statements, in whole thousands of euros. One item of each identity is the remainder of
 * the others, so that they add up exactly, and profit not paid out rolls into retained earnings.
 */
final class FinancialStatements {
  private static final double TAX_RATE = 0.21;
  private static final long SMALLEST = 100;

  private final SplitMix random;
  private final Industry industry;
  private final double usualEquity;
  private final double usualTurnover;
  private final double fixedShare;
  private final double usualShortTerm;

  private long assets;
  private long fixedAssets;
  private long cash;
  private long inventories;
  private long currentLiabilities;
  private long payables;
  private long shareCapital;
  private long retained;
  private long marketValue;
  private long sales;
  private long personnel;
  private long depreciation;
  private long ebit;
  private long interest;
  private long tax;
  private long dividends;

  FinancialStatements(SplitMix random, Industry industry, double health) {
    this.random = random;
    this.industry = industry;
    usualEquity = clamp(0.36 + 0.09 * health + 0.12 * random.normal(), 0.06, 0.8);
    usualTurnover = industry.turnover() * around(0.35);
    fixedShare = clamp(industry.fixedAssets() * around(0.3), 0.03, 0.88);
    usualShortTerm = clamp(0.85 - 0.6 * fixedShare + 0.1 * random.normal(), 0.2, 0.95);
    assets = Math.max(SMALLEST, Math.round(7000 * around(1.3)));
    shareCapital = Math.round(assets * usualEquity * (0.15 + 0.5 * random.uniform()));
    retained = Math.round(assets * usualEquity) - shareCapital;
  }

  /** Closes a year, given the firm's health and how far the economy has fallen. */
  void close(double health, double slump) {
    interest = Math.round(bankDebtShare() * assets * (0.045 - 0.006 * health) * around(0.15));
    double growth = 0.035 + 0.025 * health - 0.06 * slump + 0.08 * random.normal();
    assets = Math.max(SMALLEST, Math.round(assets * StrictMath.exp(growth)));
    sales = Math.max(1, Math.round(assets * usualTurnover * (1 - 0.08 * slump) * around(0.1)));
    fixedAssets = Math.round(assets * clamp(fixedShare * around(0.06), 0.02, 0.92));
    depreciation = Math.round(fixedAssets * 0.1 * around(0.2));
    double shock = random.normal() * (random.uniform() < 0.05 ? 0.12 : 0.035);
    long earned = Math.round(assets * (0.06 + 0.04 * health - 0.03 * slump + shock));
    ebit = Math.min(earned, sales / 2 - depreciation);
    personnel = Math.round(operatingCosts() * clamp(industry.wages() * around(0.15), 0.02, 0.8));
    tax = Math.round(TAX_RATE * Math.max(0, ebit - interest));
    distribute();
    double shortTerm = clamp(usualShortTerm - 0.03 * health + 0.04 * random.normal(), 0.1, 1);
    currentLiabilities = Math.max(1, Math.round(liabilities() * shortTerm));
    payables = Math.round(currentLiabilities * clamp(0.55 * around(0.2), 0.1, 0.95));
    cash =
        Math.round(
            currentAssets() * clamp(0.12 * StrictMath.exp(0.35 * health) * around(0.5), 0, 0.7));
    inventories =
        Math.round((currentAssets() - cash) * clamp(industry.stock() * around(0.2), 0, 0.9));
    double worth =
        Math.max(0.03 * assets, (double) equity())
            * StrictMath.exp(0.3 + 0.3 * health - 0.3 * slump);
    marketValue = Math.max(1, Math.round(worth * around(0.3)));
  }

  /** Owners take out what is above the usual equity, and sometimes make up a deep shortfall. */
  private void distribute() {
    retained += netIncome();
    double surplus = equity() - usualEquity * assets;
    double payout = Math.max(Math.min(0.6 * surplus, (double) retained), equity() - 0.9 * assets);
    dividends = Math.max(0, Math.round(payout));
    retained -= dividends;
    if (equity() < 0.3 * usualEquity * assets && random.uniform() < 0.3) {
      shareCapital += Math.round(-0.5 * surplus);
    }
  }

  void write(SyntheticRow line) {
    boolean details = random.uniform() > 0.02;
    line.whole("cash", cash)
        .whole("receivables", currentAssets() - cash - inventories, details)
        .whole("inventories", inventories, details)
        .whole("current_assets", currentAssets())
        .whole("fixed_assets", fixedAssets)
        .whole("total_assets", assets)
        .whole("payables", payables)
        .whole("short_term_debt", currentLiabilities - payables)
        .whole("current_liabilities", currentLiabilities)
        .whole("long_term_debt", liabilities() - currentLiabilities)
        .whole("bank_debt", bankDebt())
        .whole("total_liabilities", liabilities())
        .whole("share_capital", shareCapital)
        .whole("retained_earnings", retained)
        .whole("equity", equity())
        .whole("market_value", marketValue, random.uniform() > 0.02)
        .whole("sales", sales)
        .whole("cost_of_sales", operatingCosts() - personnel, details)
        .whole("personnel_costs", personnel, details)
        .whole("ebitda", ebit + depreciation)
        .whole("depreciation", depreciation)
        .whole("ebit", ebit)
        .whole("interest_expense", interest, random.uniform() > 0.01)
        .whole("tax", tax)
        .whole("net_income", netIncome())
        .whole("dividends", dividends);
  }

  /** What the statements add to the log odds of default; about 0 for a typical firm. */
  double risk() {
    double size = (double) assets;
    return 2.2 * (clamp(liabilities() / size, 0, 1.3) - 0.65)
        - 6 * (clamp(ebit / size, -0.2, 0.25) - 0.06)
        - 0.8 * (clamp((currentAssets() - currentLiabilities) / size, -0.6, 0.8) - 0.2)
        - 0.25 * StrictMath.log((cash / size + 0.005) / 0.075)
        - 0.12 * StrictMath.log(size / 8000);
  }

  long sales() {
    return sales;
  }

  long bankDebt() {
    return liabilities() - payables;
  }

  private double bankDebtShare() {
    return clamp((double) liabilities() / assets, 0, 1.5) * (1 - 0.55 * usualShortTerm);
  }

  private long operatingCosts() {
    return sales - ebit - depreciation;
  }

  private long netIncome() {
    return ebit - interest - tax;
  }

  private long currentAssets() {
    return assets - fixedAssets;
  }

  private long equity() {
    return shareCapital + retained;
  }

  private long liabilities() {
    return assets - equity();
  }

  /** A log-normal factor whose median is 1. */
  private double around(double spread) {
    return StrictMath.exp(spread * random.normal());
  }

  static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
