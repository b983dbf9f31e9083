package dev.assay.harness.capital.impact;

import dev.assay.harness.capital.book.BookSums;
import dev.assay.harness.capital.book.CapitalTotalsByGroup;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.CapitalTotals;
import dev.assay.harness.capital.rules.Regime;
import dev.assay.harness.capital.rules.RegimeParameter;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;

/**
 * The book as one model, regime and approach weigh it.
 *
 * @param index the model's place among those that were fitted
 */
public record BookValuation(
    String model,
    int index,
    CapitalCalculator calculator,
    CapitalTotalsByGroup ledger,
    CapitalTotals whole) {
  public BookValuation(
      String model, int index, CapitalCalculator calculator, CapitalTotalsByGroup ledger) {
    this(model, index, calculator, ledger, ledger.whole());
  }

  public static Address address(String model, CapitalCalculator calculator) {
    return Address.model(model)
        .with(Coordinate.REGIME, calculator.regime().name())
        .with(Coordinate.APPROACH, calculator.approach().key());
  }

  public Address address() {
    return address(model, calculator);
  }

  public Regime regime() {
    return calculator.regime();
  }

  public boolean isIrb() {
    return calculator.approach().isIrb();
  }

  public double rwa() {
    return whole.rwa();
  }

  public double expectedLoss() {
    return whole.expectedLoss();
  }

  /** How IRB RWA and expected loss would change if a whole grade had this PD. */
  BookSums.Sum changeAt(int grade, double pd) {
    CapitalTotals totals = ledger.grade(grade);
    return new BookSums.Sum(
        change(totals.rwa(), totals.profile().rwa(regime(), pd)),
        change(totals.expectedLoss(), totals.profile().expectedLoss(regime(), pd)));
  }

  /** The two are summed differently, so a PD that stays under its floor would show noise. */
  private static double change(double before, double after) {
    return Math.abs(after - before) <= 1e-10 * before ? 0 : after - before;
  }

  /** The capital that the regime asks against so much RWA. */
  public double capital(double rwa) {
    return regime().get(RegimeParameter.CAPITAL_RATIO) * rwa;
  }
}
