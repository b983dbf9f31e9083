package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.CAPITAL_DIFFERENCE;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS_DIFFERENCE;
import static dev.assay.catalogue.CapitalMetrics.MATERIALITY;
import static dev.assay.catalogue.CapitalMetrics.RWA_CHANGE;
import static dev.assay.catalogue.CapitalMetrics.RWA_DIFFERENCE;

import dev.assay.catalogue.Metric;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.OptionalDouble;

/** A challenger's difference from the champion, and its class under Regulation 529/2014. */
public final class ModelChange {

  private static final double MATERIAL_OF_SYSTEM = 0.15;
  private static final double MATERIAL_OF_BANK = 0.015;
  private static final double NOTICE_OF_SYSTEM = 0.05;

  private ModelChange() {}

  /** The metrics that are left undefined when either model has no valuation. */
  public static List<Metric> metrics(boolean irb) {
    return irb
        ? List.of(
            RWA_DIFFERENCE, CAPITAL_DIFFERENCE, RWA_CHANGE, EXPECTED_LOSS_DIFFERENCE, MATERIALITY)
        : List.of(RWA_DIFFERENCE, CAPITAL_DIFFERENCE, RWA_CHANGE);
  }

  public static void record(
      BookValuation champion, BookValuation challenger, BankCapital bank, Recorder out) {
    Address at = challenger.address().against(champion.model());
    double difference = challenger.rwa() - champion.rwa();
    out.put(RWA_DIFFERENCE, at, difference);
    out.put(CAPITAL_DIFFERENCE, at, challenger.capital(difference));
    out.put(
        RWA_CHANGE,
        at,
        champion.rwa() > 0
            ? Value.of(difference / champion.rwa())
            : Value.undefined("the champion's RWA is 0"));
    if (challenger.isIrb()) {
      out.put(EXPECTED_LOSS_DIFFERENCE, at, challenger.expectedLoss() - champion.expectedLoss());
      out.put(
          MATERIALITY, at, materiality(champion.rwa(), challenger.rwa(), bank.otherCreditRwa()));
      out.caveat(
          MATERIALITY,
          at,
          "Qualitative triggers apply too, so RWA alone never shows that a change is immaterial."
              + (bank.otherCreditRwa().isPresent()
                  ? ""
                  : " The test against the bank's credit RWA needs capital.bank.other-credit-rwa."));
    }
  }

  /** 2 if material (Article 4), 1 if it needs prior notice (Article 5), and otherwise 0. */
  static int materiality(double before, double after, OptionalDouble otherCreditRwa) {
    double fall = (before - after) * (1 + CapitalCalculator.ROUNDING);
    if (fall <= 0) {
      return 0;
    }
    if (fall >= MATERIAL_OF_SYSTEM * before
        || (otherCreditRwa.isPresent()
            && fall >= MATERIAL_OF_BANK * (before + otherCreditRwa.getAsDouble()))) {
      return 2;
    }
    return fall >= NOTICE_OF_SYSTEM * before ? 1 : 0;
  }
}
