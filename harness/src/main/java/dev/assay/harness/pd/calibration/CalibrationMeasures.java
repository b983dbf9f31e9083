package dev.assay.harness.pd.calibration;

import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.BRIER;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_INTERCEPT_GRADES;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_INTERCEPT_GRADES_SE;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_SLOPE_GRADES;
import static dev.assay.catalogue.CalibrationMetrics.CALIBRATION_SLOPE_GRADES_SE;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.EXPECTED_DEFAULTS;
import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW_P;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.CalibrationMetrics.NORMAL_TEST_P;
import static dev.assay.catalogue.CalibrationMetrics.SPIEGELHALTER_Z;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHT;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHTS;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHTS_P;
import static dev.assay.catalogue.CalibrationMetrics.TRAFFIC_LIGHT_Z;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Holm;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Records the calibration measures of grade tables, wherever those were tallied. */
record CalibrationMeasures(CreditCycle cycle, Recorder out) {
  private static final String NOBODY = "no observation was scored";
  private static final List<Metric> HEADLINES =
      List.of(MEAN_PD, BINOMIAL_P, JEFFREYS_P, HOSMER_LEMESHOW_P, BRIER, SPIEGELHALTER_Z);

  /** The usual level at which a reader would take a p-value for a rejection. */
  private static final double NOTICEABLE = 0.05;

  /** The counts and default rates, which need no PDs. An empty grade has counts and no more. */
  void outcomes(CalibrationSample book) {
    GradeTable table = book.table();
    out.put(
        DEFAULT_RATE,
        book.address(),
        book.isEmpty() ? Value.undefined(NOBODY) : Value.of(table.total().defaultRate()));
    for (int i = 0; book.showsGrades() && i < table.size(); i++) {
      Tally grade = table.grades().get(i);
      Address address = book.address().grade(table.names().get(i));
      if (!grade.isEmpty() || !book.isPeriod()) {
        out.put(OBSERVATIONS, address, grade.observations());
        out.put(DEFAULTS, address, grade.defaults());
      }
      if (!grade.isEmpty()) {
        out.put(DEFAULT_RATE, address, grade.defaultRate());
      }
    }
  }

  /** Leaves the headline tests undefined. */
  void none(Address address, String reason) {
    out.undefined(HEADLINES, address, reason);
    if (cycle.isSet()) {
      out.undefined(List.of(CORRELATED_BINOMIAL_P), address, reason);
    }
  }

  /**
   * The tests of the PDs.
   *
   * @param fitted whether the PDs were estimated on the sample that the book is, or is a part of
   */
  void tests(CalibrationSample book, Optional<AssetCorrelation> correlation, boolean fitted) {
    if (book.isEmpty()) {
      none(book.address(), NOBODY);
      return;
    }
    List<CalibrationGroup> groups = book.groups();
    groups.forEach(group -> single(group, book));
    tails(BinomialMetrics.INDEPENDENT, groups, CalibrationGroup::binomial);
    correlation.ifPresent(c -> tails(BinomialMetrics.CORRELATED, groups, g -> c.law(g.periods())));
    GradeStatistics.ALL.forEach(statistic -> statistic.measure(book, fitted, out));
    if (!book.isPeriod()) {
      shape(book);
      if (book.periods().size() > 1) {
        groups.forEach(this::overPeriods);
      }
    }
  }

  private void single(CalibrationGroup group, CalibrationSample book) {
    Address address = group.address();
    out.put(MEAN_PD, address, group.tally().meanPd());
    out.put(EXPECTED_DEFAULTS, address, group.tally().assignedPd());
    double jeffreys = Jeffreys.p(group.binomial(), group.defaults());
    out.put(JEFFREYS_P, address, jeffreys);
    if (group.defaults() == 0 && jeffreys < NOTICEABLE) {
      String grade = address.get(Coordinate.GRADE);
      String text =
          (grade == null ? "The portfolio" : "Grade " + grade)
              + " has no defaults, so its small Jeffreys p-value comes from the test's prior and"
              + " is no evidence that the PD is too low.";
      out.caveat(JEFFREYS_P, address, text);
      if (!book.isPeriod() && !book.isSegment()) {
        out.note("jeffreys-without-defaults", address, text);
      }
    }
    if (book.isPeriod() && !book.isSegment()) {
      out.put(TRAFFIC_LIGHT, address, TrafficLights.colour(group.tally()));
      out.put(TRAFFIC_LIGHT_Z, address, TrafficLights.z(group.tally()));
    }
  }

  /** Both tails of the portfolio, which comes first, and of each grade. */
  private void tails(
      BinomialMetrics test,
      List<CalibrationGroup> groups,
      Function<CalibrationGroup, DefaultCountDistribution> lawOf) {
    double[] grades = new double[groups.size() - 1];
    for (int i = 0; i < groups.size(); i++) {
      CalibrationGroup group = groups.get(i);
      DefaultCountDistribution law = lawOf.apply(group);
      double p = law.atLeast(group.defaults());
      out.put(test.p(), group.address(), p);
      out.put(test.tooHighP(), group.address(), law.atMost(group.defaults()));
      if (i > 0) {
        grades[i - 1] = p;
      }
    }
    double[] adjusted = Holm.adjust(grades);
    for (int i = 0; i < adjusted.length; i++) {
      out.put(test.holmP(), groups.get(i + 1).address(), adjusted[i]);
    }
  }

  private void shape(CalibrationSample book) {
    Address address = book.address();
    CalibrationLine line = new CalibrationLine(book.table());
    line.intercept()
        .record(CALIBRATION_INTERCEPT_GRADES, CALIBRATION_INTERCEPT_GRADES_SE, address, out);
    line.slope().record(CALIBRATION_SLOPE_GRADES, CALIBRATION_SLOPE_GRADES_SE, address, out);
  }

  private void overPeriods(CalibrationGroup group) {
    out.put(NORMAL_TEST_P, group.address(), new NormalApproximation(group.periods()).p());
    TrafficLights lights = new TrafficLights(group.periods());
    out.put(TRAFFIC_LIGHTS, group.address(), lights.score());
    out.put(TRAFFIC_LIGHTS_P, group.address(), lights.p());
  }
}
