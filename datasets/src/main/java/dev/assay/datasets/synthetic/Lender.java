package dev.assay.datasets.synthetic;

import dev.assay.foundation.SplitMix;
import java.util.List;

/** The bank's side of one relationship: its rating of the firm, and what it has lent. */
final class Lender {
  /** The master scale. Each grade's upper bound is the geometric mean of its PD and the next. */
  private static final double[] PDS = {
    0.0015, 0.003, 0.0055, 0.01, 0.018, 0.032, 0.058, 0.105, 0.22
  };

  private static final double[] BOUNDS = new double[PDS.length - 1];
  private static final List<String> AGENCY = List.of("AA", "A", "BBB", "BB", "B", "CCC");
  private static final double[] AGENCY_BOUNDS = {0.0008, 0.002, 0.006, 0.025, 0.12};

  /** Makes the bank's PDs a little cautious over the whole cycle, and too low in the recession. */
  private static final double INTERCEPT = -4.33;

  static {
    for (int i = 0; i < BOUNDS.length; i++) {
      BOUNDS[i] = Math.sqrt(PDS[i] * PDS[i + 1]);
    }
  }

  private final SplitMix random;
  private final double shareOfDebt;
  private final double secured;
  private final boolean subordinated;
  private final double agencyThreshold;
  private final double bias;
  private double maturity;

  Lender(SplitMix random) {
    this.random = random;
    shareOfDebt = 0.15 + 0.55 * random.uniform();
    subordinated = random.uniform() < 0.03;
    secured = subordinated ? 0 : FinancialStatements.clamp(1.6 * random.uniform() - 0.6, 0, 1);
    agencyThreshold = 50_000 * StrictMath.exp(random.normal());
    bias = 0.2 * random.normal();
  }

  /**
   * Rates the firm. The model sees only the statements; an officer sometimes corrects it.
   *
   * @param hidden what the statements do not show of the log odds of default
   */
  void rate(SyntheticRow line, FinancialStatements accounts, double hidden, boolean defaults) {
    double logOdds = INTERCEPT + 1.1 * accounts.risk() + bias + 0.15 * random.normal();
    int modelGrade = QualitativeFactors.level(Firm.probability(logOdds), BOUNDS);
    double doubt = hidden + 0.4 * random.normal();
    int notches =
        Math.abs(doubt) < 1.25 ? 0 : (doubt > 0 ? 1 : -1) * (Math.abs(doubt) > 1.7 ? 2 : 1);
    int grade = Math.max(0, Math.min(PDS.length - 1, modelGrade + notches));
    double agencyPd = Firm.probability(Firm.INTERCEPT + accounts.risk() + 0.7 * hidden - bias);
    String agency = AGENCY.get(QualitativeFactors.level(agencyPd, AGENCY_BOUNDS));
    line.text("external_rating", accounts.sales() > agencyThreshold ? agency : "")
        .whole("model_grade", modelGrade + 1L)
        .whole("bank_grade", grade + 1L)
        .decimal("bank_pd", PDS[grade], 4)
        .flag("override", grade != modelGrade)
        .flag("outdated", random.uniform() < 0.015)
        .flag("transferred", random.uniform() < 0.008)
        .flag("process_deficiency", random.uniform() < 0.004)
        .flag("technical_default", random.uniform() < 0.02 && defaults);
    lend(line, accounts, PDS[grade]);
  }

  private void lend(SyntheticRow line, FinancialStatements accounts, double pd) {
    maturity = maturity > 1.25 ? maturity - 1 : 0.5 + 6.5 * random.uniform();
    long drawn = Math.max(1, Math.round(shareOfDebt * accounts.bankDebt()));
    double lgd = subordinated ? 0.75 : 0.48 - 0.25 * secured;
    line.whole("ead", drawn)
        .whole("undrawn", Math.round(drawn * Math.max(0, 0.7 * random.uniform() - 0.25)))
        .decimal("maturity", maturity, 2)
        .decimal("lgd", lgd, 2)
        .flag("subordinated", subordinated)
        .whole("collateral", Math.round(drawn * secured))
        .whole("provisions", Math.round(0.9 * pd * lgd * drawn));
  }
}
