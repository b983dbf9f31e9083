package dev.assay.harness.pd.calibration;

import dev.assay.foundation.Holm;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Records the calibration measures of grade tables, wherever those were tallied. */
record CalibrationMeasures(CreditCycle cycle, Recorder out) {
  private static final String NOBODY = "no observation was scored";
  private static final List<String> HEADLINES =
      List.of(
          "mean-pd", "binomial.p", "jeffreys.p", "hosmer-lemeshow.p", "brier", "spiegelhalter.z");

  /** The usual level at which a reader would take a p-value for a rejection. */
  private static final double NOTICEABLE = 0.05;

  /** The counts and default rates, which need no PDs. An empty grade has counts and no more. */
  void outcomes(CalibrationSample book) {
    GradeTable table = book.table();
    out.put(
        "default-rate",
        book.address(),
        book.isEmpty() ? Value.undefined(NOBODY) : Value.of(table.total().defaultRate()));
    for (int i = 0; book.showsGrades() && i < table.size(); i++) {
      Tally grade = table.grades().get(i);
      Address address = book.address().grade(table.names().get(i));
      if (!grade.isEmpty() || !book.isPeriod()) {
        out.put("observations", address, grade.observations());
        out.put("defaults", address, grade.defaults());
      }
      if (!grade.isEmpty()) {
        out.put("default-rate", address, grade.defaultRate());
      }
    }
  }

  /** Leaves the headline tests undefined. */
  void none(Address address, String reason) {
    out.undefined(HEADLINES, address, reason);
    if (cycle.isSet()) {
      out.undefined(List.of("correlated-binomial.p"), address, reason);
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
    tails("binomial", groups, CalibrationGroup::binomial);
    correlation.ifPresent(c -> tails("correlated-binomial", groups, g -> c.law(g.periods())));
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
    out.put("mean-pd", address, group.tally().meanPd());
    out.put("expected-defaults", address, group.tally().assignedPd());
    double jeffreys = Jeffreys.p(group.binomial(), group.defaults());
    out.put("jeffreys.p", address, jeffreys);
    if (group.defaults() == 0 && jeffreys < NOTICEABLE) {
      String grade = address.get(Coordinate.GRADE);
      String text =
          (grade == null ? "The portfolio" : "Grade " + grade)
              + " has no defaults, so its small Jeffreys p-value comes from the test's prior and"
              + " is no evidence that the PD is too low.";
      out.caveat("jeffreys.p", address, text);
      if (!book.isPeriod() && !book.isSegment()) {
        out.note("jeffreys-without-defaults", address, text);
      }
    }
    if (book.isPeriod() && !book.isSegment()) {
      out.put("traffic-light", address, TrafficLights.colour(group.tally()));
      out.put("traffic-light.z", address, TrafficLights.z(group.tally()));
    }
  }

  /** Both tails of the portfolio, which comes first, and of each grade. */
  private void tails(
      String test,
      List<CalibrationGroup> groups,
      Function<CalibrationGroup, DefaultCountDistribution> lawOf) {
    double[] grades = new double[groups.size() - 1];
    for (int i = 0; i < groups.size(); i++) {
      CalibrationGroup group = groups.get(i);
      DefaultCountDistribution law = lawOf.apply(group);
      double p = law.atLeast(group.defaults());
      out.put(test + ".p", group.address(), p);
      out.put(test + ".too-high.p", group.address(), law.atMost(group.defaults()));
      if (i > 0) {
        grades[i - 1] = p;
      }
    }
    double[] adjusted = Holm.adjust(grades);
    for (int i = 0; i < adjusted.length; i++) {
      out.put(test + ".holm.p", groups.get(i + 1).address(), adjusted[i]);
    }
  }

  private void shape(CalibrationSample book) {
Address address = book.address();
CalibrationLine line = new CalibrationLine(book.table());
    line.intercept().record("calibration-intercept.grades", address, out);
    line.slope().record("calibration-slope.grades", address, out);
  }

  private void overPeriods(CalibrationGroup group) {
    out.put("normal-test.p", group.address(), new NormalApproximation(group.periods()).p());
    TrafficLights lights = new TrafficLights(group.periods());
    out.put("traffic-lights", group.address(), lights.score());
    out.put("traffic-lights.p", group.address(), lights.p());
  }
}
