package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.AGAINST;
import static dev.assay.catalogue.Dimension.GRADE;
import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.SEGMENT;
import static dev.assay.catalogue.Dimension.TO;
import static dev.assay.catalogue.Dimension.VARIABLE;

/** The metrics of comparison. */
public final class ComparisonMetrics {
  static final MetricGroup GROUP = new MetricGroup("comparison");

  public static final Metric SHARED_OBSERVATIONS =
      GROUP
          .metric(
              "shared-observations", "number of observations that both models scored", Unit.COUNT)
          .by(MODEL, AGAINST, SAMPLE, SEGMENT)
          .formula("The observations scored by the model and by the one named in `against`.")
          .reading("Two models are compared on these observations alone.")
          .define();

  public static final Metric RANK_CORRELATION =
      GROUP
          .metric("rank-correlation", "rank correlation", Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE, SEGMENT)
          .range(new MetricRange(-1, 1))
          .formula(
              "Spearman's correlation of the two scores on the observations that both scored, "
                  + "with ties at their mean rank.")
          .reading(
              "Near 1, the two models put observations in much the same order, whatever their "
                  + "AUCs.")
          .source("As R's cor with method \"spearman\".")
          .low("the two models order observations differently")
          .define();

  public static final Metric AUC_DIFFERENCE_HOLM_P =
      GROUP
          .metric(
              "auc.difference.holm.p",
              "Holm-adjusted p-value of the paired DeLong test",
              Unit.P_VALUE)
          .by(MODEL, AGAINST, SAMPLE, SEGMENT)
          .formula(
              "auc.difference.p, adjusted by Holm's step-down method over all pairs of models on "
                  + "the same rows.")
          .reading(
              "A small value says that the difference is significant, allowing for how many pairs were "
                  + "compared.")
          .source("As R's p.adjust with method \"holm\".")
          .low("the two models differ in ranking power by more than chance explains")
          .define();

  public static final Metric REGRADE_COUNT =
      GROUP
          .metric("regrade.count", "number of regraded observations", Unit.COUNT)
          .by(MODEL, AGAINST, SAMPLE, GRADE, TO)
          .formula("The observations that the champion puts in `grade` and the model in `to`.")
          .reading(
              "Counts off the diagonal are observations whose grade would change with the model.")
          .define();

  public static final Metric LEAKED_OBLIGORS =
      GROUP
          .metric("leaked-obligors", "number of obligors on both sides of the split", Unit.COUNT)
          .by(SAMPLE)
          .formula("The out-of-sample obligors that also have in-sample rows.")
          .reading("Anything above 0 flatters the out-of-sample results.")
          .high("the out-of-sample results are flattered")
          .define();

  public static final Metric FOLDS =
      GROUP
          .metric("folds", "number of folds with an AUC", Unit.COUNT)
          .by(MODEL, SAMPLE)
          .formula(
              "The folds or walk-forward steps in which the model was fitted and whose test rows "
                  + "hold a default and a survivor.")
          .reading("The mean and spread rest on this many tests.")
          .low("too few tests could be made")
          .define();

  public static final Metric AUC_MEAN =
      GROUP
          .metric("auc.mean", "mean AUC over folds", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula(
              "The unweighted mean of the AUC over folds or walk-forward steps. It is undefined "
                  + "if any fit failed.")
          .reading("The ranking power to expect on rows that the model has not seen.")
          .low("the model ranks unseen obligors poorly")
          .define();

  public static final Metric AUC_SD =
      GROUP
          .metric("auc.sd", "spread of the AUC over folds", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula("The n-1 standard deviation of the AUC over folds or walk-forward steps.")
          .reading(
              "A large value means that the ranking power comes and goes. Folds share training "
                  + "rows, so it is no standard error.")
          .high("the ranking power is unsteady")
          .define();

  public static final Metric AUC_DIFFERENCE_MEAN =
      GROUP
          .metric("auc.difference.mean", "mean difference in AUC over folds", Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE)
          .range(new MetricRange(-1, 1))
          .formula("The unweighted mean of auc.difference over folds or walk-forward steps.")
          .reading("A positive value favours this model.")
          .low("the model ranks unseen obligors worse than the champion does")
          .define();

  public static final Metric FOLDS_WON =
      GROUP
          .metric("folds-won", "number of folds won", Unit.COUNT)
          .by(MODEL, AGAINST, SAMPLE)
          .formula("The folds or walk-forward steps in which auc.difference is above 0.")
          .reading("A real lead shows in most folds.")
          .low("the model beats the champion too seldom")
          .define();

  public static final Metric COEFFICIENT_KEPT_SHARE =
      GROUP
          .metric("coefficient.kept-share", "share of folds that kept the input", Unit.RATE)
          .by(MODEL, SAMPLE, VARIABLE)
          .formula("The share of the fitted folds whose equation has this coefficient.")
          .reading("An input that selection keeps only sometimes may be noise.")
          .low("selection often drops the input")
          .define();

  public static final Metric COEFFICIENT_MEAN =
      GROUP
          .metric("coefficient.mean", "mean coefficient over folds", Unit.NUMBER)
          .by(MODEL, SAMPLE, VARIABLE)
          .formula("The mean of the coefficient over the folds that kept it.")
          .reading("It should lie near the coefficient of the main fit.")
          .define();

  public static final Metric COEFFICIENT_SD =
      GROUP
          .metric("coefficient.sd", "spread of the coefficient over folds", Unit.NUMBER)
          .by(MODEL, SAMPLE, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula("The n-1 standard deviation of the coefficient over the folds that kept it.")
          .reading("A spread that is large beside the mean marks an unstable coefficient.")
          .high("the coefficient is unstable")
          .define();

  public static final Metric COEFFICIENT_MIN =
      GROUP
          .metric("coefficient.min", "lowest coefficient over folds", Unit.NUMBER)
          .by(MODEL, SAMPLE, VARIABLE)
          .formula("The least value of the coefficient over the folds that kept it.")
          .reading(
              "If the lowest and the highest differ in sign, the direction of the effect is not "
                  + "settled.")
          .define();

  public static final Metric COEFFICIENT_MAX =
      GROUP
          .metric("coefficient.max", "highest coefficient over folds", Unit.NUMBER)
          .by(MODEL, SAMPLE, VARIABLE)
          .formula("The greatest value of the coefficient over the folds that kept it.")
          .reading("Read it with the lowest.")
          .define();

  public static final Metric AUC_BOOTSTRAP_SE =
      GROUP
          .metric("auc.bootstrap.se", "bootstrap standard error of the AUC", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula("The n-1 standard deviation of the AUC over the draws. Models are not refitted.")
          .reading("Well above DeLong's, it shows that an obligor's rows are not independent.")
          .source("The percentile bootstrap over whole obligors, drawn with replacement.")
          .define();

  public static final Metric AUC_BOOTSTRAP_LOWER =
      GROUP
          .metric("auc.bootstrap.lower", "lower 95% bootstrap bound of the AUC", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula("The 2.5% quantile of the AUC over the draws.")
          .reading("The true value is unlikely to be lower than this.")
          .source("The percentile bootstrap over whole obligors, drawn with replacement.")
          .low("the data do not rule out a value below the limit")
          .define();

  public static final Metric AUC_BOOTSTRAP_UPPER =
      GROUP
          .metric("auc.bootstrap.upper", "upper 95% bootstrap bound of the AUC", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .formula("The 97.5% quantile of the AUC over the draws.")
          .reading("The true value is unlikely to be higher than this.")
          .source("The percentile bootstrap over whole obligors, drawn with replacement.")
          .low("the value is below the limit by more than chance explains")
          .define();

  public static final Metric AUC_DIFFERENCE_BOOTSTRAP_SE =
      GROUP
          .metric(
              "auc.difference.bootstrap.se",
              "bootstrap standard error of the difference in AUC",
              Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE)
          .formula(
              "The n-1 standard deviation of the difference in AUC over the draws. Models are "
                  + "not refitted.")
          .reading("Well above DeLong's, it shows that an obligor's rows are not independent.")
          .source("The percentile bootstrap over whole obligors, drawn with replacement.")
          .define();

  public static final Metric AUC_DIFFERENCE_BOOTSTRAP_LOWER =
      GROUP
          .metric(
              "auc.difference.bootstrap.lower",
              "lower 95% bootstrap bound of the difference in AUC",
              Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE)
          .range(new MetricRange(-1, 1))
          .formula("The 2.5% quantile of the difference in AUC over the draws.")
          .reading("The true value is unlikely to be lower than this.")
          .source("The percentile bootstrap over whole obligors, drawn with replacement.")
          .low("the data do not rule out a value below the limit")
          .define();

  public static final Metric AUC_DIFFERENCE_BOOTSTRAP_UPPER =
      GROUP
          .metric(
              "auc.difference.bootstrap.upper",
              "upper 95% bootstrap bound of the difference in AUC",
              Unit.INDEX)
          .by(MODEL, AGAINST, SAMPLE)
          .range(new MetricRange(-1, 1))
          .formula("The 97.5% quantile of the difference in AUC over the draws.")
          .reading("The true value is unlikely to be higher than this.")
          .source("The percentile bootstrap over whole obligors, drawn with replacement.")
          .low("the value is below the limit by more than chance explains")
          .define();

  private ComparisonMetrics() {}
}
