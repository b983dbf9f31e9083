package dev.assay.harness.pd.screening;

import static dev.assay.catalogue.ScreeningMetrics.SCREEN_TOO_HIGH_P;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_TOO_LOW_P;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.pd.calibration.AssetCorrelation;
import dev.assay.harness.pd.calibration.Binomial;
import dev.assay.harness.pd.calibration.ConditionalBinomial;
import dev.assay.harness.pd.calibration.CreditCycle;
import dev.assay.harness.pd.calibration.DefaultCountDistribution;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Tests the PDs of each look in both directions, allowing for the number of looks and the cycle.
 */
record CalibrationScreen(CreditCycle.Allowance allowance, Recorder out) {
  /** A segment is compared with the rest only if its defaults exceed its own PDs by this share. */
  private static final double LEAST_EXCESS = 0.1;

  /**
   * With this many looks, a tail that is unremarkable for independent defaults stays so in a cycle.
   */
  private static final double MANY_LOOKS = 10;

  void measure(Address sample, List<Look> all) {
    List<Look> looks = all.stream().filter(look -> !look.scored().isEmpty()).toList();
    // Each grade's PD is tested for being too low by the policies themselves.
    record(
        SCREEN_TOO_LOW_P,
        sample,
        looks.stream().filter(look -> look.kind() != Look.Kind.GRADE).toList(),
        true);
    record(SCREEN_TOO_HIGH_P, sample, looks, false);
  }

  /** Of the finer looks, only those that show something are recorded. */
  private void record(Metric metric, Address sample, List<Look> looks, boolean tooLow) {
    ToDoubleFunction<Look> multiplicity = Look.multiplicity(looks);
    LookMeasures measures = LookMeasures.badIfLow(metric);
    double leastOfPeriods = 1;
    for (Look look : looks) {
      double p = adjusted(look, multiplicity.applyAsDouble(look), tooLow);
      if (look.kind().isWide() || p < (look.kind() == Look.Kind.RECENT ? leastOfPeriods : 1)) {
        measures.add(look.address(), p, facts(look.scored()));
      }
      if (look.kind() == Look.Kind.LATEST || look.kind() == Look.Kind.RECENT) {
        leastOfPeriods = Math.min(leastOfPeriods, p);
      }
    }
    measures.record(sample, out);
  }

  private double adjusted(Look look, double multiplicity, boolean tooLow) {
    Tally scored = look.scored();
    ToDoubleFunction<DefaultCountDistribution> tail =
        law -> tooLow ? law.atLeast(scored.defaults()) : law.atMost(scored.defaults());
    double p = tail.applyAsDouble(Binomial.of(scored));
    AssetCorrelation correlation =
        correlation(look.address()).filter(rho -> rho.at(scored.meanPd()) > 0).orElse(null);
    if (correlation != null) {
      if (multiplicity < MANY_LOOKS || multiplicity * p < 1) {
        p = tail.applyAsDouble(correlation.law(look.tallies()));
      }
      if (tooLow && look.isSegment() && look.grade() < 0) {
        p = 2 * Math.min(p, givenTheRest(look, correlation));
      }
    }
    return Math.min(1, multiplicity * p);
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
