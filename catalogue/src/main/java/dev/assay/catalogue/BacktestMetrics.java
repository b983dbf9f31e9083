package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.GRADE;
import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.PERIOD;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.SEGMENT;
import static dev.assay.catalogue.Dimension.VARIABLE;

/** The metrics of backtest. */
public final class BacktestMetrics {
  static final MetricGroup GROUP = new MetricGroup("backtest");

  public static final Metric SIGNIFICANCE_LEVEL =
      GROUP
          .metric("significance-level", "significance level", Unit.RATE)
          .formula("1 - tests.confidence, which is 0.99 unless the suite sets it.")
          .reading(
              "The level of the critical values, the limits of the stability indices and the "
                  + "detectable understatements.")
          .define();

  public static final Metric PREDICTED_RATE_LOWER =
      GROUP
          .metric("predicted-rate.lower", "lower end of the predicted range", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, GRADE)
          .formula(
              "The 2.5% quantile of the default rate if the PD is right, from the binomial distribution "
                  + "or, with tests.correlation, the correlated one.")
          .reading("Right PDs give a default rate inside the range 95 times in 100, or more.")
          .source("BCBS Working Paper 14 (2005).")
          .define();

  public static final Metric PREDICTED_RATE_UPPER =
      GROUP
          .metric("predicted-rate.upper", "upper end of the predicted range", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, GRADE)
          .formula("The 97.5% quantile of the same distribution.")
          .reading("A default rate above it suggests that the PD is too low.")
          .source("BCBS Working Paper 14 (2005).")
          .define();

  public static final Metric BINOMIAL_CRITICAL =
      GROUP
          .metric("binomial.critical", "critical number of defaults", Unit.COUNT)
          .by(MODEL, SAMPLE, GRADE)
          .formula(
              "The least k with P(X ≥ k) under the significance level; n + 1 if there is none.")
          .reading("This many defaults, or more, reject the PD.")
          .source("BCBS Working Paper 14 (2005).")
          .define();

  public static final Metric BINOMIAL_CRITICAL_NORMAL =
      GROUP
          .metric(
              "binomial.critical.normal",
              "critical number of defaults by the normal approximation",
              Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .formula("np + G(tests.confidence) √(np(1 - p)), unrounded.")
          .reading("It is too low when few defaults are expected; prefer the exact one.")
          .source("Kubíček (2006), section 6.2.1.")
          .define();

  public static final Metric CORRELATED_BINOMIAL_CRITICAL =
      GROUP
          .metric(
              "correlated-binomial.critical", "critical number of correlated defaults", Unit.COUNT)
          .by(MODEL, SAMPLE, GRADE)
          .formula("As binomial.critical, from the distribution of correlated-binomial.p.")
          .reading("This many defaults, or more, reject the PD even allowing for the cycle.")
          .source("BCBS Working Paper 14 (2005).")
          .define();

  public static final Metric BINOMIAL_DETECTABLE =
      GROUP
          .metric(
              "binomial.detectable", "understatement that the binomial test detects", Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .range(MetricRange.atLeast(0))
          .formula(
              "The least factor on the PD at which defaults reach binomial.critical with a "
                  + "chance of 0.8.")
          .reading(
              "The true PD must be this many times the stated one for the test to fail four "
                  + "times in five. A pass says little about smaller errors.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric BINOMIAL_HOLM_DETECTABLE =
      GROUP
          .metric(
              "binomial.holm.detectable",
              "understatement that the Holm-adjusted binomial test detects",
              Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .range(MetricRange.atLeast(0))
          .formula(
              "As binomial.detectable, at the significance level divided by the number of "
                  + "non-empty grades, which is what a grade faces if it alone is wrong.")
          .reading(
              "The factor by which one grade's PD must be too low for the adjusted test to fail "
                  + "four times in five.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric CORRELATED_BINOMIAL_DETECTABLE =
      GROUP
          .metric(
              "correlated-binomial.detectable",
              "understatement that the correlated binomial test detects",
              Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .range(MetricRange.atLeast(0))
          .formula("As binomial.detectable, under the correlated binomial distribution.")
          .reading(
              "The factor by which the PD must be too low for the correlated test to fail four "
                  + "times in five. More periods lower it; more obligors hardly do.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric CORRELATED_BINOMIAL_HOLM_DETECTABLE =
      GROUP
          .metric(
              "correlated-binomial.holm.detectable",
              "understatement that the Holm-adjusted correlated test detects",
              Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .range(MetricRange.atLeast(0))
          .formula("As binomial.holm.detectable, under the correlated binomial distribution.")
          .reading(
              "The factor by which one grade's PD must be too low for the adjusted correlated "
                  + "test to fail four times in five.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric JEFFREYS_DETECTABLE =
      GROUP
          .metric(
              "jeffreys.detectable", "understatement that the Jeffreys test detects", Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .range(MetricRange.atLeast(0))
          .formula(
              "As binomial.detectable, with the fewest defaults that the Jeffreys test rejects.")
          .reading(
              "The factor by which the PD must be too low for the Jeffreys test to fail four "
                  + "times in five.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric HOSMER_LEMESHOW_DETECTABLE =
      GROUP
          .metric(
              "hosmer-lemeshow.detectable",
              "understatement that the Hosmer-Lemeshow test detects",
              Unit.NUMBER)
          .by(MODEL, SAMPLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "The least factor on every PD at which the test rejects with a chance of 0.8, from "
                  + "a scaled χ² with the statistic's exact mean and variance.")
          .reading(
              "Roughly the factor by which all PDs must be too low for the Hosmer-Lemeshow test "
                  + "to fail four times in five.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric SPIEGELHALTER_DETECTABLE =
      GROUP
          .metric(
              "spiegelhalter.detectable",
              "understatement that the Spiegelhalter test detects",
              Unit.NUMBER)
          .by(MODEL, SAMPLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "The k at which (k - 1)|Σ q(1 - 2q)|/√Σ (1 - 2q)² q(1 - q) = G(1 - α/2) + G(0.8) "
                  + "√k, α being the significance level.")
          .reading(
              "Roughly the factor by which all PDs must be too low for Spiegelhalter's test to "
                  + "fail four times in five.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric NORMAL_TEST_DETECTABLE =
      GROUP
          .metric(
              "normal-test.detectable", "understatement that the normal test detects", Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .range(MetricRange.atLeast(0))
          .formula(
              "1 + (G(1 - α) + G(0.8)) √T sd(e)/Σp, α being the significance level. It takes the "
                  + "scatter of the default rates to stay as observed.")
          .reading(
              "Roughly the factor by which the PD must be too low for the normal test to fail "
                  + "four times in five.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric TRAFFIC_LIGHTS_DETECTABLE =
      GROUP
          .metric(
              "traffic-lights.detectable",
              "understatement that the traffic-lights test detects",
              Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .range(MetricRange.atLeast(0))
          .formula(
              "The least factor on the PD at which the test rejects with a chance of 0.8, from "
                  + "the exact binomial chance of each colour in each period.")
          .reading(
              "The factor by which the PD must be too low for the traffic-lights test to fail "
                  + "four times in five, if defaults are independent.")
          .source("The power of the test.")
          .high("the test could catch only a large understatement of the PDs")
          .define();

  public static final Metric DISPERSION =
      GROUP
          .metric("dispersion", "dispersion of the default rates", Unit.NUMBER)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula(
              "Σ (d - m)²/v over T periods, divided by T - 1. The mean m and the binomial "
                  + "variance v come from the grades' PDs, scaled so that they predict all defaults "
                  + "together.")
          .reading(
              "Near 1 if defaults are independent. Far above 1, there is a credit cycle that the "
                  + "PDs do not follow.")
          .source("Pearson's χ² test of dispersion.")
          .high("default rates vary more than independent defaults allow")
          .define();

  public static final Metric DISPERSION_P =
      GROUP
          .metric("dispersion.p", "p-value of the test of dispersion", Unit.P_VALUE)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("The upper tail of χ² with T - 1 degrees of freedom at (T - 1) dispersion.")
          .reading(
              "A small value says that tests which take defaults to be independent will reject "
                  + "too often.")
          .source("Pearson's χ² test of dispersion.")
          .low("default rates vary more than independent defaults allow")
          .define();

  public static final Metric ASSET_CORRELATION =
      GROUP
          .metric("asset-correlation", "estimated asset correlation", Unit.INDEX)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula(
              "The ρ at which dispersion is 1 when v is the variance under the one-factor model; "
                  + "0 if it is under 1 already.")
          .reading(
              "A guide to tests.correlation. From a few periods it is rough, and it is too low "
                  + "if they miss a recession.")
          .source("The method of moments, in the model of BCBS Working Paper 14 (2005).")
          .high("defaults are more correlated than the limit allows")
          .define();

  public static final Metric PLUTO_TASCHE =
      GROUP
          .metric("pluto-tasche", "Pluto-Tasche bound", Unit.RATE)
          .by(MODEL, SAMPLE, GRADE)
          .formula(
              "With the grade and all worse ones pooled, the PD at which P(X ≤ d) = 1 - γ, for "
                  + "independent defaults.")
          .reading(
              "The highest PD that so few defaults leave plausible. With many defaults it says "
                  + "little about a safe grade.")
          .source("Pluto and Tasche's most prudent estimation.")
          .high("the data leave too high a PD plausible")
          .define();

  public static final Metric PLUTO_TASCHE_CORRELATED =
      GROUP
          .metric("pluto-tasche.correlated", "Pluto-Tasche bound with correlation", Unit.RATE)
          .by(MODEL, SAMPLE, GRADE)
          .formula("As pluto-tasche, under the distribution of correlated-binomial.p.")
          .reading("The same, allowing that the periods observed may have been good ones.")
          .source("Pluto and Tasche's most prudent estimation.")
          .high("the data leave too high a PD plausible")
          .define();

  public static final Metric PLUTO_TASCHE_RATIO =
      GROUP
          .metric("pluto-tasche.ratio", "ratio of the PD to its Pluto-Tasche bound", Unit.NUMBER)
          .by(MODEL, SAMPLE, GRADE)
          .range(MetricRange.atLeast(0))
          .formula(
              "The mean PD of the pooled grades over their bound, which is the correlated one if "
                  + "tests.correlation is set.")
          .reading(
              "From 1 up, the data show that the PDs are prudent. Far under 1, the PDs rest on "
                  + "judgement and not on these data.")
          .source("Pluto and Tasche's most prudent estimation.")
          .low("the data are too thin to support PDs this low")
          .define();

  public static final Metric PLUTO_TASCHE_CONFIDENCE =
      GROUP
          .metric("pluto-tasche.confidence", "confidence of the Pluto-Tasche bounds", Unit.RATE)
          .by(MODEL, SAMPLE)
          .formula("γ is tests.pluto-tasche, or 0.9.")
          .reading("A higher confidence gives higher bounds.")
          .source("Pluto and Tasche's most prudent estimation.")
          .define();

  public static final Metric GRADES =
      GROUP
          .metric("grades", "number of grades", Unit.COUNT)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("The grades of the scale, empty ones included.")
          .reading(
              "A scale for corporates, institutions or sovereigns needs seven or more for "
                  + "obligors not in default.")
          .source("Capital Requirements Regulation, Article 170.")
          .low("the scale has too few grades")
          .define();

  public static final Metric GRADES_USED =
      GROUP
          .metric("grades.used", "number of grades in use", Unit.COUNT)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("The grades that have observations.")
          .reading("An empty grade has counts of 0 and no tests.")
          .low("too few grades have observations")
          .define();

  public static final Metric INVERSIONS =
      GROUP
          .metric("inversions", "number of inversions", Unit.COUNT)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula(
              "The grades whose default rate is below that of the next safer grade with "
                  + "observations.")
          .reading("Default rates should rise along the scale, but small grades invert by chance.")
          .high("default rates do not rise along the scale")
          .define();

  public static final Metric MONOTONICITY_P =
      GROUP
          .metric("monotonicity.p", "p-value of the test for an inversion", Unit.P_VALUE)
          .by(MODEL, SAMPLE, SEGMENT, GRADE)
          .formula(
              "One-sided, against the grade having a lower default rate than the next safer "
                  + "grade with observations.")
          .reading("A small value says that the two grades are in the wrong order.")
          .source("Fisher's exact test.")
          .low("the grade defaults less often than the safer one beside it")
          .define();

  public static final Metric MONOTONICITY_HOLM_P =
      GROUP
          .metric(
              "monotonicity.holm.p",
              "smallest adjusted p-value of the tests for inversions",
              Unit.P_VALUE)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("The smallest monotonicity.p times the number of pairs, up to 1.")
          .reading("A small value says that some pair of grades is in the wrong order.")
          .source("Fisher's exact test, with Holm's adjustment.")
          .low("some grade defaults less often than the safer one beside it")
          .define();

  public static final Metric DISTINCTNESS_P =
      GROUP
          .metric("distinctness.p", "p-value of the test of distinct grades", Unit.P_VALUE)
          .by(MODEL, SAMPLE, SEGMENT, GRADE)
          .formula(
              "One-sided, against the grade having a higher default rate than the next safer "
                  + "grade with observations.")
          .reading(
              "Here a small value is good, as it shows that the grade is riskier than its "
                  + "neighbour. A large one may only mean few defaults.")
          .source("Fisher's exact test.")
          .high("the grade is not shown to be riskier than the safer one beside it")
          .define();

  public static final Metric HOMOGENEITY_P =
      GROUP
          .metric("homogeneity.p", "p-value of the test of homogeneity", Unit.P_VALUE)
          .by(MODEL, SAMPLE, GRADE, VARIABLE)
          .formula(
              "Within a grade, each segment against the rest (twice the smaller tail); the "
                  + "smallest p-value times the number of different comparisons, up to 1.")
          .reading("A small value says that the grade means different risks in different segments.")
          .source("Fisher's exact test, with Holm's adjustment.")
          .low("the grade's default rate differs between segments")
          .define();

  public static final Metric HOMOGENEITY_HOLM_P =
      GROUP
          .metric(
              "homogeneity.holm.p",
              "smallest adjusted p-value of the tests of homogeneity",
              Unit.P_VALUE)
          .by(MODEL, SAMPLE, VARIABLE)
          .formula("The smallest homogeneity.p times the number of grades tested, up to 1.")
          .reading(
              "A small value says that some grade means different risks in different segments.")
          .source("Fisher's exact test, with Holm's adjustment.")
          .low("some grade's default rate differs between segments")
          .define();

  public static final Metric AUC_GRADES_AGGREGATED =
      GROUP
          .metric("auc.grades.aggregated", "AUC of the grades, aggregated over periods", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula(
              "The AUC after each grade is replaced by the share of its period's observations "
                  + "that have the same grade or a worse one. Cohorts that start within one horizon are one period.")
          .reading(
              "The ranking power within periods. A shift of all ratings between periods does not "
                  + "move it.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("the grades rank defaulters poorly")
          .define();

  public static final Metric AUC_GRADES_AGGREGATED_SE =
      GROUP
          .metric("auc.grades.aggregated.se", "standard error of the aggregated AUC", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula("As auc.se, with those shares in place of scores.")
          .reading("How far the aggregated AUC would move by chance.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .define();

  public static final Metric AUC_GRADES_INITIAL =
      GROUP
          .metric("auc.grades.initial", "initial AUC of the grades", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD)
          .formula(
              "tests.initial.auc for the champion, or else the in-sample auc.grades "
                  + "(auc.grades.aggregated over several periods).")
          .reading("The ranking power that the model was approved with.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .define();

  public static final Metric AUC_GRADES_DROP =
      GROUP
          .metric("auc.grades.drop", "drop in the AUC of the grades", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD)
          .range(new MetricRange(-1, 1))
          .formula(
              "auc.grades.initial - auc.grades, or over several periods auc.grades.initial - "
                  + "auc.grades.aggregated.")
          .reading("Positive if the grades rank worse than they did.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the grades rank worse than they did initially")
          .define();

  public static final Metric AUC_GRADES_DROP_P =
      GROUP
          .metric("auc.grades.drop.p", "p-value of the drop in the AUC of the grades", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD)
          .formula(
              "1 - Φ(auc.grades.drop/auc.grades.se), the initial AUC being fixed. Over several "
                  + "periods the divisor is auc.grades.aggregated.se.")
          .reading("A small value says that the grades have lost ranking power.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("the grades rank worse than they did initially")
          .define();

  public static final Metric OVERRIDES =
      GROUP
          .metric("overrides", "number of overrides", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD)
          .formula(
              "The observations whose grade an override or overlay changed, or whom "
                  + "tests.overridden flags.")
          .reading("They stay in the backtest, with their final grades.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("too many grades are overridden")
          .define();

  public static final Metric OVERRIDE_SHARE =
      GROUP
          .metric("override-share", "share of overrides", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD)
          .formula(
              "overrides over the observations with a grade before and after or, with "
                  + "tests.overridden, over those that the champion rates.")
          .reading("Many overrides suggest that the model misses something that analysts see.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("too many grades are overridden")
          .define();

  public static final Metric OVERRIDES_UPGRADES =
      GROUP
          .metric("overrides.upgrades", "number of upward overrides", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD)
          .formula("The observations moved to a safer grade.")
          .reading("Upgrades lower capital, so they need the better reasons.")
          .high("too many grades are moved up")
          .define();

  public static final Metric OVERRIDES_DOWNGRADES =
      GROUP
          .metric("overrides.downgrades", "number of downward overrides", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD)
          .formula("The observations moved to a riskier grade.")
          .reading("Mostly downgrades suggest that the model is too kind.")
          .high("too many grades are moved down")
          .define();

  public static final Metric OVERRIDES_MEAN_NOTCHES =
      GROUP
          .metric("overrides.mean-notches", "mean size of the overrides", Unit.NUMBER)
          .by(MODEL, SAMPLE, PERIOD)
          .range(MetricRange.atLeast(0))
          .formula("The mean number of grades moved, either way, among the overrides.")
          .reading("How far a typical override goes.")
          .high("overrides move grades too far")
          .define();

  public static final Metric OVERRIDES_MOST_NOTCHES =
      GROUP
          .metric("overrides.most-notches", "size of the largest override", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD)
          .formula("The most grades that any observation was moved, either way.")
          .reading("Compare it with the limit in the rating policy.")
          .high("an override moved a grade too far")
          .define();

  public static final Metric OVERRIDES_BY_NOTCHES =
      GROUP
          .metric("overrides.by-notches", "number of observations moved this far", Unit.COUNT)
          .by(MODEL, SAMPLE, VARIABLE)
          .formula(
              "The observations by the grades that they were moved, which is the variable; "
                  + "positive is a downgrade.")
          .reading("Which way overrides go, and how far.")
          .define();

  public static final Metric OVERRIDES_AUC_BEFORE =
      GROUP
          .metric("overrides.auc.before", "AUC before overrides", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula("The AUC of the grades before, on observations with a grade before and after.")
          .reading("How well the model's own grades rank.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .define();

  public static final Metric OVERRIDES_AUC_AFTER =
      GROUP
          .metric("overrides.auc.after", "AUC after overrides", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula("The AUC of the final grades, on the same observations.")
          .reading("How well the final grades rank.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .define();

  public static final Metric OVERRIDES_AUC_GAIN =
      GROUP
          .metric("overrides.auc.gain", "gain in AUC from overrides", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .range(new MetricRange(-1, 1))
          .formula("overrides.auc.after - overrides.auc.before")
          .reading("Positive if the overrides improve the ranking.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .low("the overrides do not improve the ranking")
          .define();

  public static final Metric OVERRIDES_AUC_GAIN_SE =
      GROUP
          .metric("overrides.auc.gain.se", "standard error of the gain from overrides", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula("From DeLong's paired test.")
          .reading("How far the gain would move by chance.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .define();

  public static final Metric OVERRIDES_AUC_GAIN_P =
      GROUP
          .metric("overrides.auc.gain.p", "p-value of the gain from overrides", Unit.P_VALUE)
          .by(MODEL, SAMPLE)
          .formula("DeLong's paired test, two-sided.")
          .reading("A small value says that the gain, or the loss, is significant.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .high("the overrides make no clear difference to the ranking")
          .define();

  public static final Metric OVERRIDES_HARM_P =
      GROUP
          .metric("overrides.harm.p", "p-value of the test that overrides do harm", Unit.P_VALUE)
          .by(MODEL, SAMPLE)
          .formula("Φ(overrides.auc.gain/overrides.auc.gain.se)")
          .reading("A small value says that the overrides make the ranking worse.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .low("the overrides make the ranking worse")
          .define();

  public static final Metric TECHNICAL_DEFAULTS =
      GROUP
          .metric("technical-defaults", "number of technical defaults", Unit.COUNT)
          .by(SAMPLE, PERIOD)
          .formula(
              "The defaults that tests.technical-default flags, among the observations that the "
                  + "champion rates. A flagged row with no default counts whole.")
          .reading("They stay in the backtest, as survivors.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("there are too many technical defaults")
          .define();

  public static final Metric TECHNICAL_DEFAULT_SHARE =
      GROUP
          .metric("technical-default-share", "share of technical defaults", Unit.RATE)
          .by(SAMPLE, PERIOD)
          .formula("technical-defaults over the sample's observations that the champion rates.")
          .reading("Many point to faults in data or processes.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("there are too many technical defaults")
          .define();

  public static final Metric CUSTOMERS_BEFORE_EXCLUSIONS =
      GROUP
          .metric(
              "customers.before-exclusions", "number of customers before exclusions", Unit.COUNT)
          .by(PERIOD)
          .formula(
              "The observations with a known outcome that are in a sample or excluded under "
                  + "data.exclude. None is in default.")
          .reading("The ECB's M.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("the portfolio is too small")
          .define();

  public static final Metric CUSTOMERS_AFTER_EXCLUSIONS =
      GROUP
          .metric("customers.after-exclusions", "number of customers after exclusions", Unit.COUNT)
          .by(PERIOD)
          .formula("customers.before-exclusions - outdated - transferred - process-deficiency")
          .reading("The ECB's N.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("too few customers remain")
          .define();

  public static final Metric OUTDATED =
      GROUP
          .metric("outdated", "number of outdated ratings", Unit.COUNT)
          .by(PERIOD)
          .formula(
              "The observations with a known outcome whom data.exclude.outdated flags. They are "
                  + "in no sample.")
          .reading(
              "The ECB counts a rating as outdated after 12 months, or if its accounts are over "
                  + "24 months old.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("there are too many outdated ratings")
          .define();

  public static final Metric OUTDATED_SHARE =
      GROUP
          .metric("outdated-share", "share of outdated ratings", Unit.RATE)
          .by(PERIOD)
          .formula("outdated over customers.before-exclusions.")
          .reading("The part of the portfolio that the backtest leaves out for this reason.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("there are too many outdated ratings")
          .define();

  public static final Metric OUTDATED_DEFAULTS =
      GROUP
          .metric("outdated.defaults", "number of defaults among outdated ratings", Unit.COUNT)
          .by(PERIOD)
          .formula("The defaults of those observations.")
          .reading("Defaults that the backtest does not see.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the exclusion hides too many defaults")
          .define();

  public static final Metric OUTDATED_MEAN_PD =
      GROUP
          .metric("outdated.mean-pd", "mean PD of outdated ratings", Unit.RATE)
          .by(PERIOD)
          .formula("The mean of the champion's assigned PDs over those of them that have one.")
          .reading("Compare it with their defaults, which the backtest does not see.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the exclusion hides risky observations")
          .define();

  public static final Metric TRANSFERRED =
      GROUP
          .metric("transferred", "number of transferred ratings", Unit.COUNT)
          .by(PERIOD)
          .formula(
              "The observations with a known outcome whom data.exclude.transferred flags, unless "
                  + "they are outdated. They are in no sample.")
          .reading("These obligors carry a third party's rating, so they do not test the model.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("there are too many transferred ratings")
          .define();

  public static final Metric TRANSFERRED_SHARE =
      GROUP
          .metric("transferred-share", "share of transferred ratings", Unit.RATE)
          .by(PERIOD)
          .formula("transferred over customers.before-exclusions.")
          .reading("The part of the portfolio that the backtest leaves out for this reason.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("there are too many transferred ratings")
          .define();

  public static final Metric TRANSFERRED_DEFAULTS =
      GROUP
          .metric(
              "transferred.defaults", "number of defaults among transferred ratings", Unit.COUNT)
          .by(PERIOD)
          .formula("The defaults of those observations.")
          .reading("Defaults that the backtest does not see.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the exclusion hides too many defaults")
          .define();

  public static final Metric TRANSFERRED_MEAN_PD =
      GROUP
          .metric("transferred.mean-pd", "mean PD of transferred ratings", Unit.RATE)
          .by(PERIOD)
          .formula("The mean of the champion's assigned PDs over those of them that have one.")
          .reading("Compare it with their defaults, which the backtest does not see.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the exclusion hides risky observations")
          .define();

  public static final Metric PROCESS_DEFICIENCY =
      GROUP
          .metric("process-deficiency", "number of process exclusions", Unit.COUNT)
          .by(PERIOD)
          .formula(
              "The observations with a known outcome whom data.exclude.process-deficiency flags "
                  + "or the champion does not rate, unless they are outdated or transferred.")
          .reading("These obligors should have been rated by the model and were not.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("there are too many process exclusions")
          .define();

  public static final Metric PROCESS_DEFICIENCY_SHARE =
      GROUP
          .metric("process-deficiency-share", "share of process exclusions", Unit.RATE)
          .by(PERIOD)
          .formula("process-deficiency over customers.before-exclusions.")
          .reading("The part of the portfolio that the backtest leaves out for this reason.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("there are too many process exclusions")
          .define();

  public static final Metric PROCESS_DEFICIENCY_DEFAULTS =
      GROUP
          .metric(
              "process-deficiency.defaults",
              "number of defaults among process exclusions",
              Unit.COUNT)
          .by(PERIOD)
          .formula("The defaults of those observations.")
          .reading("Defaults that the backtest does not see.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the exclusion hides too many defaults")
          .define();

  public static final Metric ORIGINAL_EXPOSURE =
      GROUP
          .metric("original-exposure", "original exposure", Unit.MONEY)
          .by(MODEL, SAMPLE, PERIOD, GRADE)
          .formula("The sum of tests.exposure over the scored observations of a sample or grade.")
          .reading("The ECB asks for it beside the Jeffreys test of each grade.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("too much exposure is in one place")
          .define();

  private BacktestMetrics() {}
}
