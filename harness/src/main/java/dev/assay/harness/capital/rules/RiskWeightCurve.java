package dev.assay.harness.capital.rules;

/** Which of the IRB risk-weight curves an exposure lies on, with its PD floor. */
enum RiskWeightCurve {
  CORPORATE,
  LARGE_FINANCIAL,
  SOVEREIGN,
  MORTGAGE,
  REVOLVER,
  TRANSACTOR,
  OTHER_RETAIL;

  static RiskWeightCurve of(Exposure exposure) {
    return switch (exposure.obligor().kind()) {
      case CORPORATE -> CORPORATE;
      case FINANCIAL, BANK -> exposure.obligor().largeOrUnregulated() ? LARGE_FINANCIAL : CORPORATE;
      case SOVEREIGN -> SOVEREIGN;
      case MORTGAGE -> MORTGAGE;
      case REVOLVING -> exposure.transactor() ? TRANSACTOR : REVOLVER;
      case OTHER_RETAIL -> OTHER_RETAIL;
    };
  }

  boolean hasMaturity() {
    return this == CORPORATE || this == LARGE_FINANCIAL || this == SOVEREIGN;
  }
}
