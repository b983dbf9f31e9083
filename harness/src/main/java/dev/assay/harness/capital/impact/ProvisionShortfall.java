package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.PROVISIONS;
import static dev.assay.catalogue.CapitalMetrics.PROVISIONS_EXCESS;
import static dev.assay.catalogue.CapitalMetrics.PROVISIONS_SHORTFALL;

import dev.assay.harness.capital.book.CapitalTotalsByGroup;
import dev.assay.harness.capital.rules.CapitalTotals;
import dev.assay.harness.capital.rules.RegimeParameter;
import dev.assay.harness.run.Recorder;

/** Expected loss set against provisions, on the exposures that have an expected loss. */
public record ProvisionShortfall(double provisions, double shortfall, double excess) {
  public static final ProvisionShortfall NONE = new ProvisionShortfall(0, 0, 0);

  public static ProvisionShortfall of(BookValuation valuation) {
    CapitalTotalsByGroup ledger = valuation.ledger();
    CapitalTotals performing = new CapitalTotals();
    for (int grade = 0; grade < ledger.grades().size(); grade++) {
      performing.merge(ledger.grade(grade));
    }
    CapitalTotals defaulted = ledger.inDefault();
    double spare = performing.provisions() - performing.expectedLoss();
    double spareInDefault = defaulted.provisions() - defaulted.expectedLoss();
    // Under CRR Article 159, what is spare in default covers nothing else.
    boolean pooled = valuation.regime().is(RegimeParameter.POOL_PROVISIONS);
    double fenced = pooled ? 0 : Math.max(0, spareInDefault);
    double net = spare + (spareInDefault - fenced);
    return new ProvisionShortfall(
        performing.provisions() + defaulted.provisions(),
        Math.max(0, -net),
        Math.max(0, net) + fenced);
  }

  public void record(BookValuation valuation, Recorder out) {
    out.put(PROVISIONS, valuation.address(), provisions);
    out.put(PROVISIONS_SHORTFALL, valuation.address(), shortfall);
    out.put(PROVISIONS_EXCESS, valuation.address(), excess);
  }
}
