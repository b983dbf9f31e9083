package dev.assay.harness.screening;

import dev.assay.harness.calibration.AssetCorrelation;
import dev.assay.harness.calibration.Binomial;
import dev.assay.harness.calibration.ConditionalBinomial;
import dev.assay.harness.calibration.CreditCycle;
import dev.assay.harness.calibration.DefaultLaw;
import dev.assay.harness.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.tally.Tally;
import java.util.List;
import java.util.Optional;

/**
 * Tests the PDs of each look in both directions, allowing for the number of looks and the cycle.
 */
record CalibrationScreen(CreditCycle.Allowance allowance, Recorder out) {
  /** A segment is compared with the rest only if its defaults exceed its own PDs by this share. */
  private static final double LEAST_EXCESS = 0.1;

  void measure(Address sample, List<Look> all) {
    List<Look> looks = all.stream().filter(look -> !look.scored().isEmpty()).toList();
    LookMeasures tooLow = LookMeasures.badIfLow("screen.too-low.p");
    LookMeasures tooHigh = LookMeasures.badIfLow("screen.too-high.p");
    for (Look look : looks) {
      Tally scored = look.scored();
      Optional<AssetCorrelation> correlation = correlation(look.address());
      DefaultLaw law =
          correlation
              .<DefaultLaw>map(rho -> rho.law(look.tallies()))
              .orElseGet(() -> Binomial.of(scored));
      double low = law.atLeast(scored.defaults());
      if (look.isSegment() && correlation.filter(rho -> rho.at(scored.meanPd()) > 0).isPresent()) {
        low = 2 * Math.min(low, givenTheRest(look, correlation.orElseThrow()));
      }
      double looksTaken = look.multiplicity(looks);
      tooLow.add(look.address(), Math.min(1, looksTaken * low), facts(scored));
      tooHigh.add(
          look.address(), Math.min(1, looksTaken * law.atMost(scored.defaults())), facts(scored));
    }
    tooLow.record(sample, out);
    tooHigh.record(sample, out);
  }

  /** If the suite sets none, a cycle that the data clearly shows is allowed for all the same. */
  private Optional<AssetCorrelation> correlation(Address at) {
    return allowance
        .at(at)
        .or(
            () ->
                allowance.estimate().showsCycle(at)
                    ? Optional.of(allowance.estimatedAt(at))
                    : Optional.empty());
  }

  /** A sound segment is not blamed because the PDs of the rest are too high. */
  private static double givenTheRest(Look look, AssetCorrelation correlation) {
    Tally scored = look.scored();
    double expected = scored.assignedPd();
    return scored.defaults() - expected > Math.max(LEAST_EXCESS * expected, Math.sqrt(expected))
        ? ConditionalBinomial.of(look.periods(), look.portfolio(), correlation)
            .atLeast(scored.defaults())
        : 1;
  }

  private static String facts(Tally tally) {
    return "Defaults: "
        + Unit.COUNT.format(tally.defaults())
        + ", against "
        + Unit.fixed(
            tally.assignedPd(), tally.assignedPd() < 1 ? 3 : tally.assignedPd() < 100 ? 1 : 0)
        + " expected.";
  }
}
