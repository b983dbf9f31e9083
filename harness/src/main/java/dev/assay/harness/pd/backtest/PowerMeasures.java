package dev.assay.harness.pd.backtest;

import dev.assay.harness.pd.calibration.AssetCorrelation;
import dev.assay.harness.pd.calibration.Binomial;
import dev.assay.harness.pd.calibration.CalibrationGroup;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.DefaultCountDistribution;
import dev.assay.harness.pd.calibration.HosmerLemeshow;
import dev.assay.harness.pd.calibration.Jeffreys;
import dev.assay.harness.pd.calibration.NormalApproximation;
import dev.assay.harness.pd.calibration.Spiegelhalter;
import dev.assay.harness.pd.calibration.TrafficLights;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.pd.tally.Tally;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Records what each calibration test could have found. Whole samples and their grades get measures,
 * at the suite's level. Any check that did not fail, wherever it is, gets a sentence at its own
 * limit.
 */
record PowerMeasures(double level, Optional<AssetCorrelation> correlation, Recorder out) {
  /** Each side of the range that the charts draw around a PD. */
  private static final double RANGE_TAIL = 0.025;

  /**
   * For a book that is not empty.
   *
   * @param fitted whether the PDs were estimated on the sample that the book is, or is a part of
   */
  void measure(CalibrationSample book, boolean fitted) {
    List<CalibrationGroup> groups = book.groups();
    for (CalibrationGroup group : groups) {
      int family = group.address().has(Coordinate.GRADE) ? groups.size() - 1 : 0;
      Binomial binomial = group.binomial();
      DefaultCountDistribution declared =
          correlation.<DefaultCountDistribution>map(c -> c.law(group.periods())).orElse(binomial);
      if (!book.isSegment() && (!book.isPeriod() || family == 0)) {
        double n = binomial.obligors();
        out.put(
            "predicted-rate.lower", group.address(), (declared.critical(1 - RANGE_TAIL) - 1) / n);
        out.put("predicted-rate.upper", group.address(), (declared.critical(RANGE_TAIL) - 1) / n);
      }
      tails("binomial", group.address(), binomial, binomial.pd(), family);
      if (correlation.isPresent()) {
        tails("correlated-binomial", group.address(), declared, leastPd(group.periods()), family);
      }
      if (isWhole(group.address())) {
        out.put("binomial.critical.normal", group.address(), binomial.approximateCritical(level));
      }
      put(
          "jeffreys",
          group.address(),
          at ->
              DetectableError.ofCritical(binomial, Jeffreys.critical(binomial, at), binomial.pd()));
      if (book.periods().size() > 1) {
        overPeriods(group);
      }
    }
    joint(book, fitted);
  }

  /** The family is the number of grades that Holm's method allows for; 0 for a portfolio. */
  private void tails(
      String test, Address address, DefaultCountDistribution law, double leastPd, int family) {
    if (isWhole(address)) {
      out.put(test + ".critical", address, law.critical(level));
    }
    put(test, address, at -> DetectableError.ofCritical(law, law.critical(at), leastPd));
    if (family > 0) {
      put(test + ".holm", address, at -> adjusted(law, at, family, leastPd));
    }
    out.caveat(
        test + ".too-high.p",
        address,
        at -> law.atMost(0) < at ? "" : DetectableError.CANNOT_FAIL.sentence());
  }

  /** A grade that alone is wrong comes first in Holm's order, where the level is divided most. */
  private static DetectableError adjusted(
      DefaultCountDistribution law, double level, int family, double leastPd) {
    double critical = law.critical(level / family);
    return critical > law.obligors() && law.critical(level) <= law.obligors()
        ? DetectableError.CANNOT_FAIL_ALONE
        : DetectableError.ofCritical(law, critical, leastPd);
  }

  private void overPeriods(CalibrationGroup group) {
    double leastPd = leastPd(group.periods());
    NormalApproximation normal = new NormalApproximation(group.periods());
    if (normal.p().isDefined()) {
      put(
          "normal-test",
          group.address(),
          at -> DetectableError.approximate(k -> normal.power(k, at), leastPd));
    }
    TrafficLights lights = new TrafficLights(group.periods());
    put(
        "traffic-lights",
        group.address(),
        at ->
            lights.power(Double.MAX_VALUE, at) == 0 && leastPd > 0
                ? DetectableError.CANNOT_FAIL
                : DetectableError.exact(k -> lights.power(k, at), leastPd));
  }

  private void joint(CalibrationSample book, boolean fitted) {
    HosmerLemeshow test = HosmerLemeshow.of(book, fitted);
    double leastPd = leastPd(test.grades());
    if (test.degreesOfFreedom().isDefined()) {
      put(
          "hosmer-lemeshow",
          book.address(),
          at -> DetectableError.approximate(k -> test.power(k, at), leastPd));
    }
    Tally total = book.table().total();
    Spiegelhalter spiegelhalter = new Spiegelhalter(total);
    if (spiegelhalter.z().isDefined()) {
      put(
          "spiegelhalter",
          book.address(),
          at -> DetectableError.approximate(k -> spiegelhalter.power(k, at), total.meanPd()));
    }
  }

  private void put(String test, Address address, DoubleFunction<DetectableError> powerAt) {
    Optional<DetectableError> usual =
        isWhole(address) ? Optional.of(powerAt.apply(level)) : Optional.empty();
    usual.ifPresent(power -> out.put(test + ".detectable", address, power.factor()));
    out.caveat(
        test + ".p",
        address,
        at -> {
          Value p = out.find(test + ".p", address).orElseThrow();
          if (at >= 1 || p.number() < at) {
            return "";
          }
          if (at <= 0) {
            return DetectableError.CANNOT_FAIL.sentence();
          }
          return usual.filter(power -> at == level).orElseGet(() -> powerAt.apply(at)).sentence();
        });
  }

  private static boolean isWhole(Address address) {
    return !address.has(Coordinate.PERIOD) && !address.has(Coordinate.SEGMENT);
  }

  /** The lowest mean PD above 0, or 0 if there is none. */
  private static double leastPd(List<Tally> tallies) {
    return tallies.stream().mapToDouble(Tally::meanPd).filter(pd -> pd > 0).min().orElse(0);
  }
}
