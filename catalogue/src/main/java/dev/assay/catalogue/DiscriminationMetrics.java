package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.AGAINST;
import static dev.assay.catalogue.Dimension.GRADE;
import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.PERIOD;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.SEGMENT;

/** The metrics of discrimination. */
public final class DiscriminationMetrics {
  static final MetricGroup GROUP = new MetricGroup("discrimination");

  public static final Metric OBSERVATIONS =
      GROUP
          .metric("observations", "number of observations", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula(
              "The number of scored observations, n. An obligor is one observation in each "
                  + "period.")
          .reading("The scored observations that the other figures rest on.")
          .define();

  public static final Metric DEFAULTS =
      GROUP
          .metric("defaults", "number of defaults", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("The number of scored observations that defaulted within the horizon, d.")
          .reading("With few defaults, every other figure is uncertain.")
          .define();

  public static final Metric UNSCORED =
      GROUP
          .metric("unscored", "number of unscored observations", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("The number of observations to which the model gave no score.")
          .reading("These observations are in none of the model's other figures.")
          .define();

  public static final Metric UNSCORED_SHARE =
      GROUP
          .metric("unscored-share", "unscored share", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("unscored / (unscored + observations)")
          .reading("A model that skips many observations has been tested only on the rest.")
          .high("the model leaves too many observations without a score")
          .define();

  public static final Metric AUC =
      GROUP
          .metric("auc", "AUC", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "The share of pairs of a defaulter and a survivor in which the defaulter has the "
                  + "riskier score. A tie counts half.")
          .reading("1 is a perfect ranking, 0.5 is chance, and less than 0.5 ranks backwards.")
          .source("BCBS Working Paper 14 (2005), section III.")
          .low("the model ranks defaulters poorly")
          .define();

  public static final Metric AUC_SE =
      GROUP
          .metric("auc.se", "standard error of the AUC", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "√(s²₁/d + s²₀/(n - d)), where s²₁ and s²₀ are the n-1 variances of the "
                  + "defaulters' and survivors' placements.")
          .reading(
              "How far the AUC would move by chance in another sample of this size. It takes "
                  + "rows to be independent.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .define();

  public static final Metric AUC_LOWER =
      GROUP
          .metric("auc.lower", "lower 95% bound of the AUC", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("max(0, auc - 1.96 auc.se)")
          .reading("The true AUC is unlikely to be lower than this.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .low("the data do not rule out a poor ranking")
          .define();

  public static final Metric AUC_UPPER =
      GROUP
          .metric("auc.upper", "upper 95% bound of the AUC", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("min(1, auc + 1.96 auc.se)")
          .reading("The true AUC is unlikely to be higher than this.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .low("the model ranks defaulters poorly, beyond what chance explains")
          .define();

  public static final Metric AUC_GRADES =
      GROUP
          .metric("auc.grades", "AUC of the grades", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("The AUC with each observation's grade in place of its score.")
          .reading("Its distance below the AUC is the ranking power that the scale throws away.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("the grades rank defaulters poorly")
          .define();

  public static final Metric AUC_GRADES_SE =
      GROUP
          .metric("auc.grades.se", "standard error of the AUC of the grades", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("As auc.se, with grades in place of scores.")
          .reading("How far the AUC of the grades would move by chance.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .define();

  public static final Metric AUC_NO_POWER_P =
      GROUP
          .metric("auc.no-power.p", "p-value of the test of no power", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "1 - Φ((auc - ½)/σ), with σ² = (n + 1 - Σ(t³ - t)/(n(n - 1)))/(12 d (n - d)) over "
                  + "groups of t tied scores.")
          .reading(
              "A small value shows that the model ranks better than chance, and no more than "
                  + "that.")
          .source(
              "The one-sided Mann-Whitney test without continuity correction, as in R's "
                  + "wilcox.test.")
          .high("the model has not been shown to rank better than chance")
          .define();

  public static final Metric AUC_DROP =
      GROUP
          .metric("auc.drop", "drop in AUC from in-sample", Unit.INDEX)
          .by(MODEL, SAMPLE, SEGMENT)
          .range(new MetricRange(-1, 1))
          .formula("The in-sample AUC minus this sample's.")
          .reading("A positive value is ranking power lost outside the development data.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the model has lost ranking power outside its development data")
          .define();

  public static final Metric AUC_DROP_P =
      GROUP
          .metric("auc.drop.p", "p-value of the drop in AUC", Unit.P_VALUE)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("1 - Φ(auc.drop / auc.se), taking the in-sample AUC as fixed.")
          .reading("A small value says that the AUC has fallen by more than chance explains.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("the model ranks worse than it did in-sample, by more than chance explains")
          .define();

  public static final Metric AUC_DROP_LOWER =
      GROUP
          .metric("auc.drop.lower", "lower 99% bound of the drop in AUC", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .range(new MetricRange(-4, 1))
          .formula(
              "auc.drop - G(0.99) √(se² + se₀²), with DeLong's standard errors of this sample's "
                  + "AUC and of the in-sample one.")
          .reading(
              "The AUC has fallen by at least this much, allowing for chance in both samples. "
                  + "Under 0, no fall is shown.")
          .source("The normal interval for the difference of two independent estimates.")
          .high("the model ranks clearly worse than it did in-sample")
          .define();

  public static final Metric AUC_DIFFERENCE =
      GROUP
          .metric("auc.difference", "difference in AUC", Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE, PERIOD, SEGMENT)
          .range(new MetricRange(-1, 1))
          .formula(
              "The model's AUC minus that of the model named in `against`, both on the rows that "
                  + "both scored.")
          .reading("A positive value favours this model.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .low("the model ranks worse than the one that it is compared with")
          .define();

  public static final Metric AUC_DIFFERENCE_SE =
      GROUP
          .metric("auc.difference.se", "standard error of the difference in AUC", Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE, SEGMENT)
          .range(new MetricRange(0, 2))
          .formula(
              "As auc.se, on the differences between the two models' placements of each "
                  + "observation.")
          .reading("How far the difference would move by chance.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .define();

  public static final Metric AUC_DIFFERENCE_LOWER =
      GROUP
          .metric("auc.difference.lower", "lower 95% bound of the difference in AUC", Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE, SEGMENT)
          // The bound is not cut off, and on a few observations the error can reach √2.
          .range(new MetricRange(-4, 1))
          .formula("auc.difference - 1.96 auc.difference.se")
          .reading("The model is unlikely to be further behind than this.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .low("the data do not rule out that the model is worse by more than the margin")
          .define();

  public static final Metric AUC_DIFFERENCE_UPPER =
      GROUP
          .metric("auc.difference.upper", "upper 95% bound of the difference in AUC", Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE, SEGMENT)
          .range(new MetricRange(-1, 4))
          .formula("auc.difference + 1.96 auc.difference.se")
          .reading("The model is unlikely to be further ahead than this.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .low("the model is worse, by more than chance explains")
          .define();

  public static final Metric AUC_DIFFERENCE_P =
      GROUP
          .metric("auc.difference.p", "p-value of the paired DeLong test", Unit.P_VALUE)
          .by(MODEL, AGAINST, SAMPLE, PERIOD, SEGMENT)
          .formula("2 Φ(-|auc.difference| / auc.difference.se)")
          .reading(
              "A small value says that the difference between the two models is significant, whichever way it "
                  + "points.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.")
          .low("the two models differ in ranking power by more than chance explains")
          .define();

  public static final Metric ACCURACY_RATIO =
      GROUP
          .metric("accuracy-ratio", "accuracy ratio", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(new MetricRange(-1, 1))
          .formula("2 auc - 1")
          .reading("The Gini coefficient. 1 is a perfect ranking and 0 is chance.")
          .source("BCBS Working Paper 14 (2005), section III.")
          .low("the model ranks defaulters poorly")
          .define();

  public static final Metric KS =
      GROUP
          .metric("ks", "KS statistic", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "The largest absolute gap between the defaulters' and the survivors' distributions "
                  + "of the score, taken between distinct scores.")
          .reading(
              "0 means that the two groups score alike and 1 that a cut-off parts them fully. It "
                  + "is blind to a model that ranks backwards.")
          .source("The two-sample Kolmogorov-Smirnov statistic, as in R's ks.test.")
          .low("no cut-off parts defaulters from survivors well")
          .define();

  public static final Metric CIER =
      GROUP
          .metric("cier", "CIER", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "1 - Σ (nᵢ/n) H(dᵢ/nᵢ) / H(d/n) over grades, where H(p) = -p ln p - (1 - p) ln(1 - "
                  + "p).")
          .reading("The share of the uncertainty about default that knowing the grade removes.")
          .source("BCBS Working Paper 14 (2005), section III.")
          .low("the grades say little about who defaults")
          .define();

  public static final Metric CUT_OFF =
      GROUP
          .metric("cut-off", "cut-off", Unit.RATE)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula(
              "`tests.cut-off`, or else the default rate of the development sample. An "
                  + "observation whose own PD is above it is flagged.")
          .reading("The PD above which the confusion matrix counts an observation as flagged.")
          .define();

  public static final Metric CAUGHT_DEFAULTS =
      GROUP
          .metric("caught-defaults", "number of caught defaults", Unit.COUNT)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("The defaulters whose PD is above the cut-off.")
          .reading("Defaults that the cut-off would have avoided.")
          .define();

  public static final Metric MISSED_DEFAULTS =
      GROUP
          .metric("missed-defaults", "number of missed defaults", Unit.COUNT)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("The defaulters whose PD is at or below the cut-off.")
          .reading("Defaults that the cut-off would have let through.")
          .define();

  public static final Metric FALSE_ALARMS =
      GROUP
          .metric("false-alarms", "number of false alarms", Unit.COUNT)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("The survivors whose PD is above the cut-off.")
          .reading("Sound observations that the cut-off would have turned away.")
          .define();

  public static final Metric CLEARED_SURVIVORS =
      GROUP
          .metric("cleared-survivors", "number of cleared survivors", Unit.COUNT)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("The survivors whose PD is at or below the cut-off.")
          .reading("Sound observations that the cut-off would have accepted.")
          .define();

  public static final Metric MISSED_DEFAULT_RATE =
      GROUP
          .metric("missed-default-rate", "missed-default rate", Unit.RATE)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("missed-defaults / defaults")
          .reading("The share of defaulters that the cut-off lets through.")
          .source("BCBS Working Paper 14 (2005), section III.")
          .high("the cut-off lets too many defaulters through")
          .define();

  public static final Metric FALSE_ALARM_RATE =
      GROUP
          .metric("false-alarm-rate", "false-alarm rate", Unit.RATE)
          .by(MODEL, SAMPLE, SEGMENT)
          .formula("false-alarms / (observations - defaults)")
          .reading("The share of survivors that the cut-off turns away.")
          .source("BCBS Working Paper 14 (2005), section III.")
          .high("the cut-off turns away too many sound observations")
          .define();

  private DiscriminationMetrics() {}
}
