package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.PERIOD;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.VARIABLE;

/** The metrics of data quality. */
public final class QualityMetrics {
  static final MetricGroup GROUP = new MetricGroup("quality");

  public static final Metric SAMPLE_OBSERVATIONS =
      GROUP
          .metric("sample.observations", "number of observations", Unit.COUNT)
          .by(SAMPLE, PERIOD)
          .formula(
              "The number of observations in the sample, scored or not. An obligor counts once "
                  + "in each period.")
          .reading("An obligor counts once in each period, whether or not a model can score it.")
          .low("the sample is too small")
          .define();

  public static final Metric SAMPLE_OBLIGORS =
      GROUP
          .metric("sample.obligors", "number of distinct obligors", Unit.COUNT)
          .by(SAMPLE)
          .formula("The number of different values of data.id in the sample.")
          .reading("Rows of one obligor are not independent, so this is the more cautious size.")
          .low("the sample holds too few obligors")
          .define();

  public static final Metric SAMPLE_DEFAULTS =
      GROUP
          .metric("sample.defaults", "number of defaults in the sample", Unit.COUNT)
          .by(SAMPLE, PERIOD)
          .formula(
              "The number of the sample's observations that defaulted within the horizon, scored "
                  + "or not.")
          .reading("The power of every test rests on this number more than on any other.")
          .low("the sample holds too few defaults to test a model on")
          .define();

  public static final Metric SAMPLE_DEFAULT_RATE =
      GROUP
          .metric("sample.default-rate", "default rate of the sample", Unit.RATE)
          .by(SAMPLE, PERIOD)
          .formula("sample.defaults / sample.observations")
          .reading("Samples from different parts of the credit cycle have different rates.")
          .low("defaults may be missing from the data")
          .high("the sample holds more defaults than is plausible")
          .define();

  public static final Metric OBSERVATIONS_READ =
      GROUP
          .metric("observations.read", "number of observations read", Unit.COUNT)
          .formula(
              "The observations that all rows read stand for, in a sample or not. A row of "
                  + "totals, and a removed row whose count cannot be read, stand for none.")
          .reading("The waterfall says what became of them.")
          .low("the data holds too few observations")
          .define();

  public static final Metric DEFAULTS_READ =
      GROUP
          .metric("defaults.read", "number of defaults read", Unit.COUNT)
          .formula(
              "The defaults in all rows read, in a sample or not. With obligors and periods, "
                  + "each default event counts once, and technical defaults and obligors already in "
                  + "default do not count. Otherwise it is all that data.default gives.")
          .reading("The waterfall counts every flagged row, so its total can be higher.")
          .low("the data holds too few defaults")
          .define();

  public static final Metric UNTESTED_SHARE =
      GROUP
          .metric("untested-share", "share of observations left untested", Unit.RATE)
          .by(MODEL)
          .formula(
              "The share of observations.read that is in none of the model's pooled, scored "
                  + "samples.")
          .reading(
              "The results say nothing about these observations. Above 20%, a warning names the "
                  + "largest cause.")
          .high("the verdict rests on too small a part of the observations")
          .define();

  public static final Metric UNTESTED_SHARE_DEFAULTS =
      GROUP
          .metric("untested-share.defaults", "share of defaults left untested", Unit.RATE)
          .by(MODEL)
          .formula(
              "As untested-share, for known defaults, or 0 if there are none. Technical "
                  + "defaults, obligors already in default and repeats of one default in overlapping "
                  + "rows count on neither side.")
          .reading(
              "Leaving defaults out makes low PDs look right. Above 20%, a warning names the "
                  + "largest cause.")
          .high("the verdict rests on too small a part of the defaults")
          .define();

  public static final Metric LEFT_OUT_SHARE =
      GROUP
          .metric("left-out-share", "share of rows left out", Unit.RATE)
          .formula(
              "The rows that are in no sample, for any reason, over the rows read. A row of "
                  + "totals counts on neither side.")
          .reading("The waterfall gives the reasons.")
          .high("too many rows are in no sample")
          .define();

  public static final Metric UNKNOWN_OUTCOME_SHARE =
      GROUP
          .metric("unknown-outcome-share", "share with no known outcome", Unit.RATE)
          .formula(
              "The share of kept observations whose outcome is missing, lies beyond "
                  + "data.observed-until, or follows an absorbing default.")
          .reading("These are in no sample. They are never counted as survivors.")
          .high("too many outcomes are not known")
          .define();

  public static final Metric MISSING_SHARE =
      GROUP
          .metric("missing-share", "share of missing values", Unit.RATE)
          .by(SAMPLE, PERIOD, VARIABLE)
          .formula(
              "The share of observations for which the variable is missing, over all kept rows, "
                  + "a sample or a period.")
          .reading(
              "A jump from one period to the next usually means that a source or a definition "
                  + "changed.")
          .high("the variable is missing too often")
          .define();

  public static final Metric EXTREME_SHARE =
      GROUP
          .metric("extreme-share", "share of extreme values", Unit.RATE)
          .by(SAMPLE, PERIOD, VARIABLE)
          .formula(
              "The share of values more than three interquartile ranges below the first quartile "
                  + "or above the third, both taken from the development sample.")
          .reading(
              "Normal data has next to none and financial ratios a few percent. A jump suggests "
                  + "a change of unit.")
          .source("Tukey's \"far out\" fences, with quartiles of R's type 7.")
          .high("the variable has too many extreme values")
          .define();

  public static final Metric COLUMN_MINIMUM =
      GROUP
          .metric("column.minimum", "smallest value", Unit.NUMBER)
          .by(VARIABLE)
          .formula("The smallest value of the variable in the kept rows.")
          .reading("Look for codes such as -999 that stand for a missing value.")
          .low("the variable holds an implausibly small value")
          .define();

  public static final Metric COLUMN_MEDIAN =
      GROUP
          .metric("column.median", "median", Unit.NUMBER)
          .by(VARIABLE)
          .formula("The median of the variable in the development sample.")
          .reading("The typical value in the development sample, which shows the unit.")
          .source("R's quantile of type 7.")
          .low("the variable is smaller than expected, perhaps in another unit")
          .high("the variable is larger than expected, perhaps in another unit")
          .define();

  public static final Metric COLUMN_MAXIMUM =
      GROUP
          .metric("column.maximum", "largest value", Unit.NUMBER)
          .by(VARIABLE)
          .formula("The largest value of the variable in the kept rows.")
          .reading("Look for codes such as 9999, and for ratios with a denominator near zero.")
          .high("the variable holds an implausibly large value")
          .define();

  public static final Metric CONSTANT_COLUMNS =
      GROUP
          .metric("constant-columns", "number of constant variables", Unit.COUNT)
          .formula("The number of variables used that have at most one value in the kept rows.")
          .reading("A constant cannot tell obligors apart, and often comes of a faulty extract.")
          .high("a variable that should vary does not")
          .define();

  public static final Metric REPEATED_ROWS =
      GROUP
          .metric("repeated-rows", "number of repeated rows", Unit.COUNT)
          .formula(
              "The number of kept rows that equal an earlier one in obligor, period, outcome, "
                  + "count, segments and every variable used.")
          .reading(
              "Without data.id, different obligors with the same grade or inputs count as "
                  + "repeats too.")
          .high("rows appear more than once")
          .define();

  public static final Metric PANEL_GAPS =
      GROUP
          .metric("panel-gaps", "number of gaps in the panel", Unit.COUNT)
          .formula(
              "The number of times that an obligor is absent from the kept rows of one or more "
                  + "periods and then returns.")
          .reading("A gap can look like an exit in the migration matrix, and can hide a default.")
          .high("obligors drop out of the data and return")
          .define();

  public static final Metric ROWS_AFTER_DEFAULT =
      GROUP
          .metric("rows-after-default", "number of rows after a default", Unit.COUNT)
          .formula("The number of rows in the samples whose obligor had already defaulted.")
          .reading("An obligor that is still in default is easy to predict, and flatters a model.")
          .high("obligors stay in the samples after they default")
          .define();

  public static final Metric UNSCORED_DEFAULT_SHARE =
      GROUP
          .metric("unscored.default-share", "share of defaults left unscored", Unit.RATE)
          .by(MODEL, SAMPLE)
          .formula("The defaults among unscored observations over all defaults of the sample.")
          .reading("If it exceeds the unscored share, the model is missing the riskier obligors.")
          .high("too many of the defaults are among observations that the model cannot score")
          .define();

  public static final Metric UNSCORED_DEFAULT_RATE =
      GROUP
          .metric("unscored.default-rate", "default rate of unscored observations", Unit.RATE)
          .by(MODEL, SAMPLE)
          .formula(
              "The defaults among unscored observations over their number. It is measured only "
                  + "where there are any.")
          .reading("Missing accounts are often a sign of distress.")
          .high("the observations that the model cannot score default too often")
          .define();

  public static final Metric UNSCORED_DEFAULT_RATE_RATIO =
      GROUP
          .metric(
              "unscored.default-rate.ratio",
              "ratio of the unscored to the scored default rate",
              Unit.NUMBER)
          .by(MODEL, SAMPLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "unscored.default-rate over the default rate of scored observations. It is "
                  + "measured only where some are unscored.")
          .reading("Near 1, the scored observations stand for the whole book.")
          .low("the observations that the model cannot score are much safer than the rest")
          .high("the observations that the model cannot score are much riskier than the rest")
          .define();

  private QualityMetrics() {}
}
