package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.GRADE;
import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.PERIOD;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.SEGMENT;

/** The metrics of screening. */
public final class ScreeningMetrics {
  static final MetricGroup GROUP = new MetricGroup("screening");

  public static final Metric SCREEN_TOO_LOW_P =
      GROUP
          .metric("screen.too-low.p", "screen's p-value for PDs that are too low", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula(
              "The binomial test of a look, correlated if there is a cycle to allow for, times "
                  + "the number of looks of its kind, over that kind's share of the level. Under a "
                  + "cycle a segment is also tested given the defaults of the rest, and twice the "
                  + "smaller p-value counts. The sample's value is the least.")
          .reading("A small value says that the PDs of a part of the sample are too low.")
          .source("BCBS Working Paper 14 (2005), with Bonferroni's adjustment.")
          .low("the PDs are too low in a part of the sample")
          .define();

  public static final Metric SCREEN_TOO_HIGH_P =
      GROUP
          .metric("screen.too-high.p", "screen's p-value for PDs that are too high", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("As screen.too-low.p, with the other tail, and with no test given the rest.")
          .reading("A small value says that the PDs of a part of the sample are too high.")
          .source("BCBS Working Paper 14 (2005), with Bonferroni's adjustment.")
          .low("the PDs are too high in a part of the sample")
          .define();

  public static final Metric SCREEN_AUC_UPPER =
      GROUP
          .metric("screen.auc.upper", "upper confidence bound of the AUC", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "AUC + z se for each segment and the latest period, with 99% confidence for all "
                  + "looks together. With under 30 defaults or survivors, se is at least √((n + 1)/(12 "
                  + "d (n - d))). The sample's value is the least.")
          .reading(
              "The AUC of that part of the sample is, with 99% confidence, no higher than this.")
          .source("DeLong, DeLong and Clarke-Pearson (1988), with Bonferroni's adjustment.")
          .low("the model ranks poorly in a part of the sample")
          .define();

  public static final Metric SCREEN_AUC_DROP_LOWER =
      GROUP
          .metric(
              "screen.auc.drop.lower",
              "lower confidence bound of the drop in AUC in the latest period",
              Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(new MetricRange(-1, 1))
          .formula(
              "The AUC of the grades in the sample's earlier periods, minus that in the latest, minus 2.326 standard errors of the difference. Each segment is looked at too, with "
                  + "99% confidence for all segments together.")
          .reading("With 99% confidence, the AUC has fallen by at least this.")
          .source("DeLong, DeLong and Clarke-Pearson (1988).")
          .high("the ranking has become worse in the latest period")
          .define();

  public static final Metric SCREEN_INITIAL_AUC_P =
      GROUP
          .metric(
              "screen.initial-auc.p",
              "screen's p-value for an AUC below the initial one",
              Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD)
          .formula(
              "1 - Φ((tests.initial.auc - AUC)/se) on the grades, for the sample and for its "
                  + "latest period, times the number of those looks. It is 1 if the AUC is not lower. "
                  + "The sample's value is the least.")
          .reading("A small value says that the model ranks worse than at its first validation.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019), "
                  + "with Bonferroni's adjustment.")
          .low("the AUC is below its stated initial value")
          .define();

  public static final Metric SCREEN_AUC_SUPPORT =
      GROUP
          .metric("screen.auc.support", "count of the rarer outcome behind the AUC", Unit.COUNT)
          .by(MODEL, SAMPLE)
          .formula("min(d, n - d)")
          .reading("An AUC that rests on a few defaults, or a few survivors, is mostly chance.")
          .low("the AUC rests on too few defaults or survivors")
          .define();

  public static final Metric SCREEN_PSI_EXCESS =
      GROUP
          .metric("screen.psi.excess", "PSI in excess of chance", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula(
              "The largest PSI of the grades, minus what chance gives with 99% confidence for all "
                  + "pairs together. The pairs are every two periods, and in-sample against the latest "
                  + "period or the same segment. The sample's value is the largest.")
          .reading("By custom, a shift starts at 0.10.")
          .high("the mix of grades has drifted")
          .define();

  public static final Metric SCREEN_UNSCORED_SHARE_LOWER =
      GROUP
          .metric(
              "screen.unscored-share.lower",
              "lower confidence bound of the unscored share",
              Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "The exact binomial bound for each segment and the latest period, with 99% "
                  + "confidence for all looks together. The sample's value is the largest.")
          .reading(
              "With 99% confidence, the model fails to score this share of that part of the sample.")
          .source("Clopper and Pearson's bound, with Bonferroni's adjustment.")
          .high("the model does not score much of a part of the sample")
          .define();

  public static final Metric ESTIMATED_CORRELATION =
      GROUP
          .metric("estimated-correlation", "estimated asset correlation", Unit.INDEX)
          .by(MODEL)
          .formula(
              "As asset-correlation, over the periods of all samples. Each sample's PDs are "
                  + "scaled to its own defaults.")
          .reading("The strength of the credit cycle that the model's PDs do not follow.")
          .define();

  public static final Metric ESTIMATED_CORRELATION_UPPER =
      GROUP
          .metric(
              "estimated-correlation.upper", "upper bound of the estimated correlation", Unit.INDEX)
          .by(MODEL, PERIOD)
          .range(new MetricRange(0, 0.24))
          .formula(
              "The correlation at which Pearson's χ² of the periods is at its 15% quantile, and "
                  + "at most 0.24. For the latest period it comes from the earlier periods alone.")
          .reading("The correlation that the tests use when tests.correlation is estimate.")
          .define();

  public static final Metric READING_LEVEL =
      GROUP
          .metric("reading-level", "level at which reports read a p-value", Unit.RATE)
          .formula("1 - tests.confidence if the suite sets that, and otherwise 5%.")
          .reading(
              "Reports call a p-value significant under this level, unless a rule of the gate or "
                  + "the screen gives another.")
          .define();

  private ScreeningMetrics() {}
}
