package dev.assay.harness.pd.calibration;

import dev.assay.catalogue.Metric;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.function.Predicate;

/** The logistic regression of defaults on the log-odds of PDs. */
final class CalibrationLine {
  /** A coefficient and its standard error. */
  record Estimate(Value value, Value standardError) {
    static Estimate undefined(String reason) {
      return new Estimate(Value.undefined(reason), Value.undefined(reason));
    }

    void record(Metric metric, Metric ofError, Address address, Recorder out) {
      out.put(metric, address, value);
      out.put(ofError, address, standardError);
    }
  }

  /** Observations whose log-odds are x + u, for small distances u. */
  static final class Point {
    private final double x;
    private final double defaults;
    private final double defaultsDistance;
    private final double[] moments;

    /**
     * The moments are the sums of 1, u, u² and so on over all the observations.
     *
     * @param defaultsDistance the sum of u over the defaults
     */
    Point(double x, double defaults, double defaultsDistance, double... moments) {
      this.x = x;
      this.defaults = defaults;
      this.defaultsDistance = defaultsDistance;
      this.moments = moments;
    }
  }

  /** The lowest and highest log-odds of some observations; low is above high if there are none. */
  record Span(double low, double high) {
    static Span ofPds(double lowest, double highest) {
      return new Span(logOdds(lowest), logOdds(highest));
    }

    boolean isEmpty() {
      return low > high;
    }
  }

  /** The slope where the points are too wide to give it to nine digits. */
  static final Estimate TOO_COARSE = Estimate.undefined("the slope is too steep to be estimated");

  private static final int MAX_STEPS = 200;

  /**
   * The most that a point's reach may be of the scales that matter: the inverse of the slope, and
   * the deviation of the log-odds. A series of seven powers then errs by about 1e-11.
   */
  private static final double WIDEST = 1.0 / 8;

  private final List<Point> points;
  private final double reach;
  private final Span defaults;
  private final Span survivors;

  /** The reach is the greatest distance of an observation from its point. */
  CalibrationLine(List<Point> points, double reach, Span defaults, Span survivors) {
    this.points = points;
    this.reach = reach;
    this.defaults = defaults;
    this.survivors = survivors;
  }

  /** On the grades' mean PDs. Grades with a PD of 0 or 1 have no log-odds and are left out. */
  CalibrationLine(GradeTable table) {
    points =
        table.grades().stream()
            .filter(grade -> !grade.isEmpty() && grade.meanPd() > 0 && grade.meanPd() < 1)
            .map(CalibrationLine::point)
            .toList();
    reach = 0;
    defaults = span(points, p -> p.defaults > 0);
    survivors = span(points, p -> p.defaults < p.moments[0]);
  }

  private static Point point(Tally grade) {
    return new Point(logOdds(grade.meanPd()), grade.defaults(), 0, grade.observations());
  }

  private static Span span(List<Point> points, Predicate<Point> chosen) {
    var range = points.stream().filter(chosen).mapToDouble(p -> p.x).summaryStatistics();
    return new Span(range.getMin(), range.getMax());
  }

  private static double logOdds(double pd) {
    return StrictMath.log(pd / (1 - pd));
  }

  /** The intercept with the slope held at 1. */
  Estimate intercept() {
    if (defaults.isEmpty() || survivors.isEmpty()) {
      return Estimate.undefined("it needs a default and a survivor with PDs between 0 and 1");
    }
    return fit(false);
  }

  /** The slope, with the intercept free; or {@link #TOO_COARSE}. */
  Estimate slope() {
    if (defaults.low >= survivors.high - 1e-9 || survivors.low >= defaults.high - 1e-9) {
      return Estimate.undefined("defaults and survivors do not overlap across different PDs");
    }
    return fit(true);
  }

  /** Newton's method, with each step halved until the likelihood does not fall. */
  private Estimate fit(boolean freeSlope) {
    // Sums are taken about the middle of the overlap, so that close PDs lose no digits.
    double low = Math.max(defaults.low, survivors.low);
    double origin = freeSlope ? (low + Math.min(defaults.high, survivors.high)) / 2 : 0;
    Likelihood at = new Likelihood(0, freeSlope ? 0 : 1, origin);
    for (int iteration = 0; iteration < MAX_STEPS; iteration++) {
      double centre = at.weightedX / at.weight;
      double spread = at.weightedSquare - centre * at.weightedX;
      double deviation = freeSlope ? Math.sqrt(Math.max(0, spread) / at.weight) : 0;
      if (freeSlope && reach > WIDEST * deviation) {
        return TOO_COARSE;
      }
      double stepB = freeSlope ? (at.residualX - centre * at.residual) / spread : 0;
      double stepA = at.residual / at.weight - centre * stepB;
      double size = Math.abs(stepA) + Math.abs(stepB) * deviation;
      double scale = 1 + Math.abs(at.a) + Math.abs(at.b) * deviation;
      if (size < 1e-11 * scale) {
        // On the rows that a model was fitted on, the intercept is 0 but for rounding.
        double value = freeSlope ? at.b + stepB : at.a + stepA;
        return new Estimate(
            Value.of(Math.abs(value) < 1e-11 ? 0 : value),
            Value.of(1 / Math.sqrt(freeSlope ? spread : at.weight)));
      }
      if (Math.abs(at.b + stepB) * reach > WIDEST) {
        return TOO_COARSE;
      }
      // Far from the answer the information is almost nil, and a full step would leave all range.
      double share = Math.min(1, 10 * scale / Math.abs(at.residual / at.weight));
      Likelihood next = at.moved(share * stepA, share * stepB);
      while (next.log < at.log - 1e-12 * Math.abs(at.log) && share * size > 1e-4) {
        share /= 2;
        next = at.moved(share * stepA, share * stepB);
      }
      at = next;
    }
    return Estimate.undefined("the regression did not converge");
  }

  /** The log-likelihood of log-odds a + b(x - origin), with its gradient and information. */
  private final class Likelihood {
    private final double a;
    private final double b;
    private final double origin;
    private double log;
    private double residual;
    private double residualX;
    private double weight;
    private double weightedX;
    private double weightedSquare;

    Likelihood(double a, double b, double origin) {
      this.a = a;
      this.b = b;
      this.origin = origin;
      double[] series = new double[points.get(0).moments.length + 1];
      for (Point point : points) {
        add(point, series);
      }
    }

    Likelihood moved(double stepA, double stepB) {
      return new Likelihood(a + stepA, b + stepB, origin);
    }

    /** The logistic p has p' = p(1 - p), which gives each Taylor coefficient from those before. */
    private void add(Point point, double[] series) {
      double x = point.x - origin;
      double z = a + b * x;
      double decay = StrictMath.exp(-Math.abs(z));
      double complement = (z > 0 ? decay : 1) / (1 + decay);
      series[0] = (z > 0 ? 1 : decay) / (1 + decay);
      double[] moments = point.moments;
      log += point.defaults * z + b * point.defaultsDistance;
      log -= moments[0] * (Math.max(z, 0) + StrictMath.log1p(decay));
      residual += point.defaults;
      residualX += point.defaults * x + point.defaultsDistance;
      double power = 1;
      for (int k = 0; k < moments.length; k++) {
        double derivative = series[k] * complement;
        for (int j = 0; j < k; j++) {
          derivative -= series[j] * series[k - j];
        }
        series[k + 1] = derivative / (k + 1);
        double next = k + 1 < moments.length ? moments[k + 1] : 0;
        double second = k + 2 < moments.length ? moments[k + 2] : 0;
        double timesX = x * moments[k] + next;
        double fitted = series[k] * power;
        double variance = derivative * power;
        log -= fitted * b * next / (k + 1);
        residual -= fitted * moments[k];
        residualX -= fitted * timesX;
        weight += variance * moments[k];
        weightedX += variance * timesX;
        weightedSquare += variance * (x * (timesX + next) + second);
        power *= b;
      }
    }
  }
}
