package dev.assay.harness.pd.calibration;

import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW;
import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW_DF;
import static dev.assay.catalogue.CalibrationMetrics.HOSMER_LEMESHOW_P;

import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The joint test of all grades' PDs, in either direction: Σ (np - d)²/(np(1-p)) against χ².
 *
 * @param grades those that have obligors
 * @param fitted whether the PDs were estimated on these rows, which costs two degrees of freedom
 */
public record HosmerLemeshow(List<Tally> grades, boolean fitted) {
  /** Fitting constrains the whole sample, but not one segment or period of it. */
  public static HosmerLemeshow of(CalibrationSample book, boolean sampleFitted) {
    return new HosmerLemeshow(
        book.table().grades().stream().filter(grade -> !grade.isEmpty()).toList(),
        sampleFitted && !book.isPeriod() && !book.isSegment());
  }

  /** A grade with a PD of 0 or 1 adds nothing if it came true, and is infinite if not. */
  private double sum() {
    double sum = 0;
    for (Tally grade : grades) {
      Binomial law = Binomial.of(grade);
      double gap = grade.defaults() - law.expected();
      sum += gap == 0 ? 0 : gap * gap / law.variance();
    }
    return sum;
  }

  public Value statistic() {
    double sum = sum();
    return Double.isFinite(sum)
        ? Value.of(sum)
        : Value.undefined("it is infinite, because a grade's PD of 0 or 1 did not come true");
  }

  public Value degreesOfFreedom() {
    int degrees = grades.size() - (fitted ? 2 : 0);
    return degrees > 0
        ? Value.of(degrees)
        : Value.undefined("a model fitted on these rows needs three grades or more");
  }

  public Value p() {
    return degreesOfFreedom().map(df -> ChiSquaredDistribution.of(df).survivalProbability(sum()));
  }

  /**
   * The chance of rejection if every true PD is {@code factor} times the stated one, from a scaled
   * χ² with the statistic's exact mean and variance. The degrees of freedom must be defined.
   */
  public double power(double factor, double level) {
    double mean = 0;
    double variance = 0;
    for (Tally grade : grades) {
      Binomial stated = Binomial.of(grade);
      if (stated.variance() > 0) {
        Binomial truth = stated.scaled(factor);
        double shift = truth.expected() - stated.expected();
        double second = truth.variance();
        double third = second * (1 - 2 * truth.pd());
        double excess = second * (1 - 6 * truth.pd() * (1 - truth.pd()));
        mean += (second + shift * shift) / stated.variance();
        variance +=
            (2 * second * second + excess + 4 * shift * (shift * second + third))
                / (stated.variance() * stated.variance());
      }
    }
    double critical =
        ChiSquaredDistribution.of(degreesOfFreedom().number()).inverseSurvivalProbability(level);
    if (variance <= 1e-6 * mean * mean) {
      return mean > critical ? 1 : 0;
    }
    return ChiSquaredDistribution.of(2 * mean * mean / variance)
        .survivalProbability(critical * 2 * mean / variance);
  }

  /** Records it for a grade table. */
  public static final class HosmerLemeshowMeasures implements GradeStatistic {
    @Override
    public void measure(CalibrationSample book, boolean fitted, Recorder out) {
      HosmerLemeshow test = of(book, fitted);
      out.put(HOSMER_LEMESHOW, book.address(), test.statistic());
      out.put(HOSMER_LEMESHOW_DF, book.address(), test.degreesOfFreedom());
      out.put(HOSMER_LEMESHOW_P, book.address(), test.p());
    }
  }
}
