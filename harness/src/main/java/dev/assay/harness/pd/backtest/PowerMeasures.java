package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.BINOMIAL_CRITICAL_NORMAL;
import static dev.assay.catalogue.BacktestMetrics.HOSMER_LEMESHOW_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.JEFFREYS_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.NORMAL_TEST_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.PREDICTED_RATE_LOWER;
import static dev.assay.catalogue.BacktestMetrics.PREDICTED_RATE_UPPER;
import static dev.assay.catalogue.BacktestMetrics.SPIEGELHALTER_DETECTABLE;
import static dev.assay.catalogue.BacktestMetrics.TRAFFIC_LIGHTS_DETECTABLE;
import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW_P;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.CalibrationMetrics.NORMAL_TEST_P;
import static dev.assay.catalogue.CalibrationMetrics.SPIEGELHALTER_P;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHTS_P;

import dev.assay.catalogue.Metric;
import dev.assay.harness.pd.calibration.AssetCorrelation;
import dev.assay.harness.pd.calibration.Binomial;
import dev.assay.harness.pd.calibration.BinomialMetrics;
import dev.assay.harness.pd.calibration.CalibrationGroup;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.DefaultCountDistribution;
import dev.assay.harness.pd.calibration.HosmerLemeshow;
import dev.assay.harness.pd.calibration.Jeffreys;
import dev.assay.harness.pd.calibration.NormalApproximation;
import dev.assay.harness.pd.calibration.Spiegelhalter;
import dev.assay.harness.pd.calibration.TrafficLights;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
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
        out.put(PREDICTED_RATE_LOWER, group.address(), (declared.critical(1 - RANGE_TAIL) - 1) / n);
        out.put(PREDICTED_RATE_UPPER, group.address(), (declared.critical(RANGE_TAIL) - 1) / n);
      }
      tails(BinomialMetrics.INDEPENDENT, group.address(), binomial, binomial.pd(), family);
      if (correlation.isPresent()) {
        tails(
            BinomialMetrics.CORRELATED,
            group.address(),
            declared,
            leastPd(group.periods()),
            family);
      }
      if (isWhole(group.address())) {
        out.put(BINOMIAL_CRITICAL_NORMAL, group.address(), binomial.approximateCritical(level));
      }
      put(
          JEFFREYS_P,
          JEFFREYS_DETECTABLE,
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
      BinomialMetrics test,
      Address address,
      DefaultCountDistribution law,
      double leastPd,
      int family) {
    if (isWhole(address)) {
      out.put(test.critical(), address, law.critical(level));
    }
    put(
        test.p(),
        test.detectable(),
        address,
        at -> DetectableError.ofCritical(law, law.critical(at), leastPd));
    if (family > 0) {
      put(test.holmP(), test.holmDetectable(), address, at -> adjusted(law, at, family, leastPd));
    }
    out.caveat(
        test.tooHighP(),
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
          NORMAL_TEST_P,
          NORMAL_TEST_DETECTABLE,
          group.address(),
          at -> DetectableError.approximate(k -> normal.power(k, at), leastPd));
    }
    TrafficLights lights = new TrafficLights(group.periods());
    put(
        TRAFFIC_LIGHTS_P,
        TRAFFIC_LIGHTS_DETECTABLE,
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
          HOSMER_LEMESHOW_P,
          HOSMER_LEMESHOW_DETECTABLE,
          book.address(),
          at -> DetectableError.approximate(k -> test.power(k, at), leastPd));
    }
    Tally total = book.table().total();
    Spiegelhalter spiegelhalter = new Spiegelhalter(total);
    if (spiegelhalter.z().isDefined()) {
      put(
          SPIEGELHALTER_P,
          SPIEGELHALTER_DETECTABLE,
          book.address(),
          at -> DetectableError.approximate(k -> spiegelhalter.power(k, at), total.meanPd()));
    }
  }

  private void put(
      Metric pValue, Metric detectable, Address address, DoubleFunction<DetectableError> powerAt) {
    Optional<DetectableError> usual =
        isWhole(address) ? Optional.of(powerAt.apply(level)) : Optional.empty();
    usual.ifPresent(power -> out.put(detectable, address, power.factor()));
    out.caveat(
        pValue,
        address,
        at -> {
          Value p = out.find(pValue, address).orElseThrow();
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
