package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.GRADE;
import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.PERIOD;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.SEGMENT;

/** The metrics of calibration. */
public final class CalibrationMetrics {
  static final MetricGroup GROUP = new MetricGroup("calibration");

  public static final Metric DEFAULT_RATE =
      GROUP
          .metric("default-rate", "default rate", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("d / n")
          .reading("The share of the scored observations that defaulted.")
          .high("too many observations defaulted")
          .define();

  public static final Metric MEAN_PD =
      GROUP
          .metric("mean-pd", "mean PD", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula(
              "The mean assigned PD, p. An observation's assigned PD is the mean in-sample PD of "
                  + "its grade or, for a column model, its own.")
          .reading("The default rate that the model predicted.")
          .low("the PDs are lower than the limit allows")
          .high("the PDs are higher than the limit allows")
          .define();

  public static final Metric EXPECTED_DEFAULTS =
      GROUP
          .metric("expected-defaults", "expected number of defaults", Unit.NUMBER)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .range(MetricRange.atLeast(0))
          .formula("n p")
          .reading("The defaults that the PDs predicted.")
          .define();

  public static final Metric BINOMIAL_P =
      GROUP
          .metric("binomial.p", "p-value of the binomial test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("P(X ≥ d), exactly, for X binomial with n and p.")
          .reading(
              "A small value says that the PD is too low. It takes defaults to be independent, "
                  + "so a recession alone can make it small.")
          .source("BCBS Working Paper 14 (2005).")
          .low("the PDs are too low for the defaults that followed")
          .define();

  public static final Metric BINOMIAL_HOLM_P =
      GROUP
          .metric("binomial.holm.p", "Holm-adjusted p-value of the binomial test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula(
              "With the K non-empty grades in order of binomial.p, the running maximum of min(1, "
                  + "(K - i + 1) pᵢ).")
          .reading("The binomial test of a grade, allowing for the number of grades tested.")
          .source("Holm's step-down method, as in R's p.adjust.")
          .low("the grade's PD is too low for the defaults that followed")
          .define();

  public static final Metric BINOMIAL_TOO_HIGH_P =
      GROUP
          .metric(
              "binomial.too-high.p",
              "p-value of the binomial test for a PD that is too high",
              Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("P(X ≤ d), exactly, for X binomial with n and p.")
          .reading(
              "A small value says that the PD is too high, which is prudent but overprices the "
                  + "risk.")
          .source("BCBS Working Paper 14 (2005), with the other tail.")
          .low("the PDs are too high for the defaults that followed")
          .define();

  public static final Metric JEFFREYS_P =
      GROUP
          .metric("jeffreys.p", "p-value of the Jeffreys test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("The CDF of Beta(d + ½, n - d + ½) at p.")
          .reading(
              "A small value says that the PD is too low. It can reject a small grade that has "
                  + "no defaults.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("the Jeffreys test finds the PD too low")
          .define();

  public static final Metric CORRELATED_BINOMIAL_P =
      GROUP
          .metric("correlated-binomial.p", "p-value of the correlated binomial test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula(
              "Within one period, ∫ P(X ≥ d; n, Φ((G(p) - √ρ x)/√(1 - ρ))) φ(x) dx, with ρ from "
                  + "tests.correlation. Over several, the tail of the sum of independent periods, each "
                  + "with its own n and p.")
          .reading(
              "A small value says that the PD is too low, even allowing for good and bad years.")
          .source("BCBS Working Paper 14 (2005).")
          .low(
              "the PDs are too low for the defaults that followed, even allowing for the credit "
                  + "cycle")
          .define();

  public static final Metric CORRELATED_BINOMIAL_HOLM_P =
      GROUP
          .metric(
              "correlated-binomial.holm.p",
              "Holm-adjusted p-value of the correlated binomial test",
              Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("As binomial.holm.p, from correlated-binomial.p.")
          .reading("The correlated test of a grade, allowing for the number of grades tested.")
          .source("Holm's step-down method, as in R's p.adjust.")
          .low(
              "the grade's PD is too low for the defaults that followed, even allowing for the "
                  + "credit cycle")
          .define();

  public static final Metric CORRELATED_BINOMIAL_TOO_HIGH_P =
      GROUP
          .metric(
              "correlated-binomial.too-high.p",
              "p-value of the correlated binomial test for a PD that is too high",
              Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("As correlated-binomial.p, with P(X ≤ d).")
          .reading(
              "A small value says that the PD is too high, even allowing for good and bad years.")
          .source("BCBS Working Paper 14 (2005), with the other tail.")
          .low(
              "the PDs are too high for the defaults that followed, even allowing for the credit "
                  + "cycle")
          .define();

  public static final Metric HOSMER_LEMESHOW =
      GROUP
          .metric("hosmer-lemeshow", "Hosmer-Lemeshow statistic", Unit.NUMBER)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula("Σ (np - d)²/(np(1 - p)) over the K non-empty grades.")
          .reading(
              "The grades' errors taken together. If the PDs are right, it is near its degrees "
                  + "of freedom.")
          .source("BCBS Working Paper 14 (2005).")
          .high("the grades' PDs do not fit their default rates")
          .define();

  public static final Metric HOSMER_LEMESHOW_DF =
      GROUP
          .metric(
              "hosmer-lemeshow.df", "degrees of freedom of the Hosmer-Lemeshow test", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("K - 2 on the whole sample that a model was fitted on, and otherwise K.")
          .reading("Fitting a model uses up two of them.")
          .source("BCBS Working Paper 14 (2005).")
          .define();

  public static final Metric HOSMER_LEMESHOW_P =
      GROUP
          .metric("hosmer-lemeshow.p", "p-value of the Hosmer-Lemeshow test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("The upper tail of χ² at hosmer-lemeshow.")
          .reading(
              "A small value says that the grades' PDs are wrong, either way. It needs "
                  + "independent defaults, and about five expected in each grade.")
          .source("BCBS Working Paper 14 (2005).")
          .low("the grades' PDs do not fit their default rates")
          .define();

  public static final Metric BRIER =
      GROUP
          .metric("brier", "Brier score", Unit.NUMBER)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(new MetricRange(0, 1))
          .formula(
              "The mean of (y - q)², where y is 1 for a default and q is the observation's own "
                  + "PD.")
          .reading(
              "Lower is better. It rises with the default rate, so compare it only on one sample.")
          .source("BCBS Working Paper 14 (2005).")
          .high("the PDs are far from the outcomes")
          .define();

  public static final Metric BRIER_RELIABILITY =
      GROUP
          .metric("brier.reliability", "reliability term of the Brier score", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(new MetricRange(0, 1))
          .formula(
              "Σ nᵢ (q̄ᵢ - dᵢ/nᵢ)²/n over grades, q̄ᵢ being the mean of the observations' own "
                  + "PDs.")
          .reading("The part of the score that comes from wrong PDs. Lower is better.")
          .source("The usual partition of the score, over grades.")
          .high("the grades' PDs are far from their default rates")
          .define();

  public static final Metric BRIER_RESOLUTION =
      GROUP
          .metric("brier.resolution", "resolution term of the Brier score", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(new MetricRange(0, 0.25))
          .formula("Σ nᵢ (dᵢ/nᵢ - d/n)²/n over grades.")
          .reading("What the grades take off the score by telling risks apart. Higher is better.")
          .source("The usual partition of the score, over grades.")
          .low("the grades' default rates differ too little")
          .define();

  public static final Metric BRIER_UNCERTAINTY =
      GROUP
          .metric("brier.uncertainty", "uncertainty term of the Brier score", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(new MetricRange(0, 0.25))
          .formula("(d/n)(1 - d/n)")
          .reading("The score of giving every observation the portfolio's default rate.")
          .source("The usual partition of the score, over grades.")
          .define();

  public static final Metric BRIER_WITHIN_GRADES =
      GROUP
          .metric("brier.within-grades", "within-grade term of the Brier score", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(new MetricRange(-1, 1))
          .formula("brier - (reliability - resolution + uncertainty)")
          .reading(
              "Negative if the differences between the PDs of one grade help, and 0 if each "
                  + "grade has one PD.")
          .define();

  public static final Metric SPIEGELHALTER_Z =
      GROUP
          .metric("spiegelhalter.z", "z of Spiegelhalter's test", Unit.NUMBER)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("Σ (y - q)(1 - 2q)/√Σ (1 - 2q)² q (1 - q), on each observation's own PD q.")
          .reading(
              "Beyond ±2, the Brier score is not what right PDs would give. With PDs under a "
                  + "half, positive means too low.")
          .source("Spiegelhalter's test of the Brier score.")
          .low("the Brier score is lower than right PDs would give")
          .high("the Brier score is higher than right PDs would give")
          .define();

  public static final Metric SPIEGELHALTER_P =
      GROUP
          .metric("spiegelhalter.p", "p-value of Spiegelhalter's test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("2 Φ(-|spiegelhalter.z|)")
          .reading(
              "A small value says that the observations' own PDs are wrong, either way. It takes "
                  + "defaults to be independent.")
          .source("Spiegelhalter's test of the Brier score.")
          .low("the observations' own PDs do not fit the outcomes")
          .define();

  public static final Metric CALIBRATION_INTERCEPT =
      GROUP
          .metric("calibration-intercept", "calibration intercept", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula(
              "The a of the logistic regression logit(chance of default) = a + logit(q), q being "
                  + "each observation's own PD. Observations with a PD of 0 or 1 are left out, and a "
                  + "finding counts them.")
          .reading("0 is right. Above 0 the PDs are too low, and 0.69 means by about half.")
          .source("Maximum likelihood, as in R's glm with an offset.")
          .low("the PDs are too high overall")
          .high("the PDs are too low overall")
          .define();

  public static final Metric CALIBRATION_INTERCEPT_SE =
      GROUP
          .metric(
              "calibration-intercept.se",
              "standard error of the calibration intercept",
              Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula("From the information of the same regression.")
          .reading("How far the intercept would move by chance if defaults were independent.")
          .source("Maximum likelihood, as in R's glm with an offset.")
          .define();

  public static final Metric CALIBRATION_SLOPE =
      GROUP
          .metric("calibration-slope", "calibration slope", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula(
              "The b of the logistic regression logit(chance of default) = a + b logit(q), q "
                  + "being each observation's own PD. Observations with a PD of 0 or 1 are left out, "
                  + "and a finding counts them.")
          .reading("1 is right. Under 1 the PDs are spread too widely, and over 1 too narrowly.")
          .source("Maximum likelihood, as in R's glm.")
          .low("the PDs are spread more widely than the default rates")
          .high("the PDs are spread more narrowly than the default rates")
          .define();

  public static final Metric CALIBRATION_SLOPE_SE =
      GROUP
          .metric("calibration-slope.se", "standard error of the calibration slope", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula("From the information of the same regression.")
          .reading("How far the slope would move by chance if defaults were independent.")
          .source("Maximum likelihood, as in R's glm.")
          .define();

  public static final Metric CALIBRATION_INTERCEPT_GRADES =
      GROUP
          .metric("calibration-intercept.grades", "calibration intercept over grades", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula(
              "The a of the logistic regression logit(default rate) = a + logit(p) over grades, "
                  + "p being a grade's mean assigned PD. Grades with a PD of 0 or 1 are left out.")
          .reading("0 is right. Above 0 the PDs are too low, and 0.69 means by about half.")
          .source("Maximum likelihood, as in R's glm with an offset.")
          .low("the grades' PDs are too high overall")
          .high("the grades' PDs are too low overall")
          .define();

  public static final Metric CALIBRATION_INTERCEPT_GRADES_SE =
      GROUP
          .metric(
              "calibration-intercept.grades.se",
              "standard error of the calibration intercept over grades",
              Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula("From the information of the same regression.")
          .reading("How far the intercept would move by chance if defaults were independent.")
          .source("Maximum likelihood, as in R's glm with an offset.")
          .define();

  public static final Metric CALIBRATION_SLOPE_GRADES =
      GROUP
          .metric("calibration-slope.grades", "calibration slope over grades", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula(
              "The b of the logistic regression logit(default rate) = a + b logit(p) over "
                  + "grades, p being a grade's mean assigned PD. Grades with a PD of 0 or 1 are left "
                  + "out.")
          .reading(
              "1 is right. Under 1 the grades' PDs are spread too widely, and over 1 too "
                  + "narrowly. It cannot see how PDs differ within a grade.")
          .source("Maximum likelihood, as in R's glm.")
          .low("the grades' PDs are spread more widely than the default rates")
          .high("the grades' PDs are spread more narrowly than the default rates")
          .define();

  public static final Metric CALIBRATION_SLOPE_GRADES_SE =
      GROUP
          .metric(
              "calibration-slope.grades.se",
              "standard error of the calibration slope over grades",
              Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula("From the information of the same regression.")
          .reading("How far the slope would move by chance if defaults were independent.")
          .source("Maximum likelihood, as in R's glm.")
          .define();

  public static final Metric NORMAL_TEST_P =
      GROUP
          .metric("normal-test.p", "p-value of the normal test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, SEGMENT, GRADE)
          .formula(
              "1 - Φ(Σe/(√T sd(e))), where e is the default rate minus the mean PD in each of T "
                  + "periods that do not overlap.")
          .reading(
              "A small value says that the PD is too low over the years. It needs no "
                  + "correlation, but rejects too readily with few periods.")
          .source("BCBS Working Paper 14 (2005).")
          .low("the default rate exceeds the PD over the periods")
          .define();

  public static final Metric TRAFFIC_LIGHT_Z =
      GROUP
          .metric("traffic-light.z", "standardised excess of defaults", Unit.NUMBER)
          .by(MODEL, SAMPLE, PERIOD, GRADE)
          .formula("R = (d - np)/√(np(1 - p)), in one period.")
          .reading("How many standard deviations the defaults lie above their expected number.")
          .source("BCBS Working Paper 14 (2005).")
          .high("the period had many more defaults than expected")
          .define();

  public static final Metric TRAFFIC_LIGHT =
      GROUP
          .metric("traffic-light", "traffic light", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD, GRADE)
          .range(new MetricRange(0, 3))
          .formula(
              "0 (green) for R up to G(0.5), 1 (yellow) up to G(0.8), 2 (orange) up to G(0.95), "
                  + "and otherwise 3 (red).")
          .reading(
              "Right PDs give green half the time, yellow 30%, orange 15% and red 5%, if "
                  + "defaults are independent and not rare.")
          .source("BCBS Working Paper 14 (2005).")
          .high("the period had more defaults than expected")
          .define();

  public static final Metric TRAFFIC_LIGHTS =
      GROUP
          .metric("traffic-lights", "traffic-lights score", Unit.COUNT)
          .by(MODEL, SAMPLE, SEGMENT, GRADE)
          .formula(
              "V = 1000 green + 100 yellow + 10 orange + red, counting the latest nine periods "
                  + "that do not overlap.")
          .reading("Its four digits count the green, yellow, orange and red periods.")
          .source("BCBS Working Paper 14 (2005).")
          .define();

  public static final Metric TRAFFIC_LIGHTS_P =
      GROUP
          .metric("traffic-lights.p", "p-value of the traffic-lights test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, SEGMENT, GRADE)
          .formula(
              "P(V ≤ its observed value), the colours being multinomial with chances 0.5, 0.3, "
                  + "0.15 and 0.05.")
          .reading("A small value says that too few of the latest nine periods were green.")
          .source("BCBS Working Paper 14 (2005).")
          .low("too many periods had more defaults than expected")
          .define();

  private CalibrationMetrics() {}
}
