package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.OUTPUT_FLOOR;
import static dev.assay.catalogue.CapitalMetrics.RWA_FLOORED;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.InputException;
import dev.assay.harness.capital.book.BookSums;
import dev.assay.harness.capital.book.ExposureBook;
import dev.assay.harness.capital.book.WholeBook;
import dev.assay.harness.capital.rules.Approach;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.Regime;
import dev.assay.harness.capital.rules.RegimeParameter;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The floor under IRB RWA, applied to one book as if it were the whole bank. */
public final class OutputFloor {
  private static final List<Metric> METRICS = List.of(OUTPUT_FLOOR, RWA_FLOORED);

  private final WholeBook book;
  private final Map<String, Value> standardisedRwa = new HashMap<>();

  public OutputFloor(WholeBook book) {
    this.book = book;
  }

  /** Its metrics, or none if no floor applies. */
  public static List<Metric> metrics(CapitalCalculator calculator) {
    boolean applies =
        calculator.approach().isIrb() && calculator.regime().has(RegimeParameter.OUTPUT_FLOOR);
    return applies ? METRICS : List.of();
  }

  /** Records the floor if one applies, and returns the RWA after it. */
  public Value record(BookValuation valuation, Recorder out) {
    Regime regime = valuation.regime();
    if (!valuation.calculator().usesPds()) {
      standardisedRwa.putIfAbsent(regime.name(), Value.of(valuation.rwa()));
    }
    if (metrics(valuation.calculator()).isEmpty()) {
      return Value.of(valuation.rwa());
    }
    Value floor =
        standardisedRwa
            .computeIfAbsent(regime.name(), name -> standardised(regime))
            .map(rwa -> regime.get(RegimeParameter.OUTPUT_FLOOR) * rwa);
    Value floored = floor.map(least -> Math.max(least, valuation.rwa()));
    out.put(OUTPUT_FLOOR, valuation.address(), floor);
    out.put(RWA_FLOORED, valuation.address(), floored);
    for (Metric metric : METRICS) {
      out.caveat(
          metric,
          valuation.address(),
          "The output floor applies to a whole bank, so for one portfolio it is indicative.");
    }
    return floored;
  }

  /** The floor rests on the agencies' ratings alone, never on ratings inferred from PDs. */
  private Value standardised(Regime regime) {
    CapitalCalculator standardised = CapitalCalculator.of(regime, Approach.STANDARDISED);
    double rwa = book.parts().sum(part -> rwaIfCovered(part, standardised), Double::sum);
    return Double.isNaN(rwa)
        ? Value.undefined(
            "the output floor needs a standardised weight for every exposure."
                + " Give the missing ones under capital.standardised-weight")
        : Value.of(rwa);
  }

  private static double rwaIfCovered(ExposureBook part, CapitalCalculator standardised) {
    try {
      return BookSums.sum(part, standardised, exposure -> Double.NaN).rwa();
    } catch (InputException notCovered) {
      return Double.NaN;
    }
  }
}
