sample.observations:
  title: number of observations
  unit: count
  formula: The number of observations in the sample, scored or not. An obligor counts once in each period.
  reading: An obligor counts once in each period, whether or not a model can score it.
  source: Definition.
  low: the sample is too small
sample.obligors:
  title: number of distinct obligors
  unit: count
  formula: The number of different values of data.id in the sample.
  reading: Rows of one obligor are not independent, so this is the more cautious size.
  source: Definition.
  low: the sample holds too few obligors
sample.defaults:
  title: number of defaults in the sample
  unit: count
  formula: The number of the sample's observations that defaulted within the horizon, scored or not.
  reading: The power of every test rests on this number more than on any other.
  source: Definition.
  low: the sample holds too few defaults to test a model on
sample.default-rate:
  title: default rate of the sample
  unit: rate
  formula: sample.defaults / sample.observations
  reading: Samples from different parts of the credit cycle have different rates.
  source: Definition.
  low: defaults may be missing from the data
  high: the sample holds more defaults than is plausible
observations.read:
  title: number of observations read
  unit: count
  formula: The observations that all rows read stand for, in a sample or not. A row of totals, and a removed row whose count cannot be read, stand for none.
  reading: The waterfall says what became of them.
  source: Definition.
  low: the data holds too few observations
defaults.read:
  title: number of defaults read
  unit: count
  formula: The defaults in all rows read, in a sample or not. With obligors and periods, each default event counts once, and technical defaults and obligors already in default do not count. Otherwise it is all that data.default gives.
  reading: The waterfall counts every flagged row, so its total can be higher.
  source: Definition.
  low: the data holds too few defaults
untested-share:
  title: share of observations left untested
  unit: rate
  formula: The share of observations.read that is in none of the model's pooled, scored samples.
  reading: The results say nothing about these observations. Above 20%, a warning names the largest cause.
  source: Definition.
  high: the verdict rests on too small a part of the observations
untested-share.defaults:
  title: share of defaults left untested
  unit: rate
  formula: As untested-share, for known defaults, or 0 if there are none. Technical defaults, obligors already in default and repeats of one default in overlapping rows count on neither side.
  reading: Leaving defaults out makes low PDs look right. Above 20%, a warning names the largest cause.
  source: Definition.
  high: the verdict rests on too small a part of the defaults
left-out-share:
  title: share of rows left out
  unit: rate
  formula: The rows that are in no sample, for any reason, over the rows read. A row of totals counts on neither side.
  reading: The waterfall gives the reasons.
  source: Definition.
  high: too many rows are in no sample
unknown-outcome-share:
  title: share with no known outcome
  unit: rate
  formula: The share of kept observations whose outcome is missing, lies beyond data.observed-until, or follows an absorbing default.
  reading: These are in no sample. They are never counted as survivors.
  source: Definition.
  high: too many outcomes are not known
missing-share:
  title: share of missing values
  unit: rate
  formula: The share of observations for which the variable is missing, over all kept rows, a sample or a period.
  reading: A jump from one period to the next usually means that a source or a definition changed.
  source: Definition.
  high: the variable is missing too often
extreme-share:
  title: share of extreme values
  unit: rate
  formula: The share of values more than three interquartile ranges below the first quartile or above the third, both taken from the development sample.
  reading: Normal data has next to none and financial ratios a few percent. A jump suggests a change of unit.
  source: Tukey's "far out" fences, with quartiles of R's type 7.
  high: the variable has too many extreme values
column.minimum:
  title: smallest value
  unit: number
  formula: The smallest value of the variable in the kept rows.
  reading: Look for codes such as -999 that stand for a missing value.
  source: Definition.
  low: the variable holds an implausibly small value
column.median:
  title: median
  unit: number
  formula: The median of the variable in the development sample.
  reading: The typical value in the development sample, which shows the unit.
  source: R's quantile of type 7.
  low: the variable is smaller than expected, perhaps in another unit
  high: the variable is larger than expected, perhaps in another unit
column.maximum:
  title: largest value
  unit: number
  formula: The largest value of the variable in the kept rows.
  reading: Look for codes such as 9999, and for ratios with a denominator near zero.
  source: Definition.
  high: the variable holds an implausibly large value
constant-columns:
  title: number of constant variables
  unit: count
  formula: The number of variables used that have at most one value in the kept rows.
  reading: A constant cannot tell obligors apart, and often comes of a faulty extract.
  source: Definition.
  high: a variable that should vary does not
repeated-rows:
  title: number of repeated rows
  unit: count
  formula: The number of kept rows that equal an earlier one in obligor, period, outcome, count, segments and every variable used.
  reading: Without data.id, different obligors with the same grade or inputs count as repeats too.
  source: Definition.
  high: rows appear more than once
panel-gaps:
  title: number of gaps in the panel
  unit: count
  formula: The number of times that an obligor is absent from the kept rows of one or more periods and then returns.
  reading: A gap can look like an exit in the migration matrix, and can hide a default.
  source: Definition.
  high: obligors drop out of the data and return
rows-after-default:
  title: number of rows after a default
  unit: count
  formula: The number of rows in the samples whose obligor had already defaulted.
  reading: An obligor that is still in default is easy to predict, and flatters a model.
  source: Definition.
  high: obligors stay in the samples after they default
unscored.default-share:
  title: share of defaults left unscored
  unit: rate
  formula: The defaults among unscored observations over all defaults of the sample.
  reading: If it exceeds the unscored share, the model is missing the riskier obligors.
  source: Definition.
  high: too many of the defaults are among observations that the model cannot score
unscored.default-rate:
  title: default rate of unscored observations
  unit: rate
  formula: The defaults among unscored observations over their number. It is measured only where there are any.
  reading: Missing accounts are often a sign of distress.
  source: Definition.
  high: the observations that the model cannot score default too often
unscored.default-rate.ratio:
  title: ratio of the unscored to the scored default rate
  unit: number
  range: 0 or more
  formula: unscored.default-rate over the default rate of scored observations. It is measured only where some are unscored.
  reading: Near 1, the scored observations stand for the whole book.
  source: Definition.
  low: the observations that the model cannot score are much safer than the rest
  high: the observations that the model cannot score are much riskier than the rest
