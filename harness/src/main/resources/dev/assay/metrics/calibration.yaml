default-rate:
  title: default rate
  unit: rate
  formula: d / n
  reading: The share of the scored observations that defaulted.
  source: Definition.
  high: too many observations defaulted
mean-pd:
  title: mean PD
  unit: rate
  formula: The mean assigned PD, p. An observation's assigned PD is the mean in-sample PD of its grade or, for a column model, its own.
  reading: The default rate that the model predicted.
  source: Definition.
  low: the PDs are lower than the limit allows
  high: the PDs are higher than the limit allows
expected-defaults:
  title: expected number of defaults
  unit: number
  range: 0 or more
  formula: n p
  reading: The defaults that the PDs predicted.
  source: Definition.
binomial.p:
  title: p-value of the binomial test
  unit: p-value
  formula: P(X ≥ d), exactly, for X binomial with n and p.
  reading: A small value says that the PD is too low. It takes defaults to be independent, so a recession alone can make it small.
  source: BCBS Working Paper 14 (2005).
  low: the PDs are too low for the defaults that followed
binomial.holm.p:
  title: Holm-adjusted p-value of the binomial test
  unit: p-value
  formula: With the K non-empty grades in order of binomial.p, the running maximum of min(1, (K - i + 1) pᵢ).
  reading: The binomial test of a grade, allowing for the number of grades tested.
  source: Holm's step-down method, as in R's p.adjust.
  low: the grade's PD is too low for the defaults that followed
binomial.too-high.p:
  title: p-value of the binomial test for a PD that is too high
  unit: p-value
  formula: P(X ≤ d), exactly, for X binomial with n and p.
  reading: A small value says that the PD is too high, which is prudent but overprices the risk.
  source: BCBS Working Paper 14 (2005), with the other tail.
  low: the PDs are too high for the defaults that followed
jeffreys.p:
  title: p-value of the Jeffreys test
  unit: p-value
  formula: The CDF of Beta(d + ½, n - d + ½) at p.
  reading: A small value says that the PD is too low. It can reject a small grade that has no defaults.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  low: the Jeffreys test finds the PD too low
correlated-binomial.p:
  title: p-value of the correlated binomial test
  unit: p-value
  formula: Within one period, ∫ P(X ≥ d; n, Φ((G(p) - √ρ x)/√(1 - ρ))) φ(x) dx, with ρ from tests.correlation. Over several, the tail of the sum of independent periods, each with its own n and p.
  reading: A small value says that the PD is too low, even allowing for good and bad years.
  source: BCBS Working Paper 14 (2005).
  low: the PDs are too low for the defaults that followed, even allowing for the credit cycle
correlated-binomial.holm.p:
  title: Holm-adjusted p-value of the correlated binomial test
  unit: p-value
  formula: As binomial.holm.p, from correlated-binomial.p.
  reading: The correlated test of a grade, allowing for the number of grades tested.
  source: Holm's step-down method, as in R's p.adjust.
  low: the grade's PD is too low for the defaults that followed, even allowing for the credit cycle
correlated-binomial.too-high.p:
  title: p-value of the correlated binomial test for a PD that is too high
  unit: p-value
  formula: As correlated-binomial.p, with P(X ≤ d).
  reading: A small value says that the PD is too high, even allowing for good and bad years.
  source: BCBS Working Paper 14 (2005), with the other tail.
  low: the PDs are too high for the defaults that followed, even allowing for the credit cycle
hosmer-lemeshow:
  title: Hosmer-Lemeshow statistic
  unit: number
  range: 0 or more
  formula: Σ (np - d)²/(np(1 - p)) over the K non-empty grades.
  reading: The grades' errors taken together. If the PDs are right, it is near its degrees of freedom.
  source: BCBS Working Paper 14 (2005).
  high: the grades' PDs do not fit their default rates
hosmer-lemeshow.df:
  title: degrees of freedom of the Hosmer-Lemeshow test
  unit: count
  formula: K - 2 on the whole sample that a model was fitted on, and otherwise K.
  reading: Fitting a model uses up two of them.
  source: BCBS Working Paper 14 (2005).
hosmer-lemeshow.p:
  title: p-value of the Hosmer-Lemeshow test
  unit: p-value
  formula: The upper tail of χ² at hosmer-lemeshow.
  reading: A small value says that the grades' PDs are wrong, either way. It needs independent defaults, and about five expected in each grade.
  source: BCBS Working Paper 14 (2005).
  low: the grades' PDs do not fit their default rates
brier:
  title: Brier score
  unit: number
  range: 0 to 1
  formula: The mean of (y - q)², where y is 1 for a default and q is the observation's own PD.
  reading: Lower is better. It rises with the default rate, so compare it only on one sample.
  source: BCBS Working Paper 14 (2005).
  high: the PDs are far from the outcomes
brier.reliability:
  title: reliability term of the Brier score
  unit: number
  range: 0 to 1
  formula: Σ nᵢ (q̄ᵢ - dᵢ/nᵢ)²/n over grades, q̄ᵢ being the mean of the observations' own PDs.
  reading: The part of the score that comes from wrong PDs. Lower is better.
  source: The usual partition of the score, over grades.
  high: the grades' PDs are far from their default rates
brier.resolution:
  title: resolution term of the Brier score
  unit: number
  range: 0 to 0.25
  formula: Σ nᵢ (dᵢ/nᵢ - d/n)²/n over grades.
  reading: What the grades take off the score by telling risks apart. Higher is better.
  source: The usual partition of the score, over grades.
  low: the grades' default rates differ too little
brier.uncertainty:
  title: uncertainty term of the Brier score
  unit: number
  range: 0 to 0.25
  formula: (d/n)(1 - d/n)
  reading: The score of giving every observation the portfolio's default rate.
  source: The usual partition of the score, over grades.
brier.within-grades:
  title: within-grade term of the Brier score
  unit: number
  range: -1 to 1
  formula: brier - (reliability - resolution + uncertainty)
  reading: Negative if the differences between the PDs of one grade help, and 0 if each grade has one PD.
  source: Definition.
spiegelhalter.z:
  title: z of Spiegelhalter's test
  unit: number
  formula: Σ (y - q)(1 - 2q)/√Σ (1 - 2q)² q (1 - q), on each observation's own PD q.
  reading: Beyond ±2, the Brier score is not what right PDs would give. With PDs under a half, positive means too low.
  source: Spiegelhalter's test of the Brier score.
  low: the Brier score is lower than right PDs would give
  high: the Brier score is higher than right PDs would give
spiegelhalter.p:
  title: p-value of Spiegelhalter's test
  unit: p-value
  formula: 2 Φ(-|spiegelhalter.z|)
  reading: A small value says that the observations' own PDs are wrong, either way. It takes defaults to be independent.
  source: Spiegelhalter's test of the Brier score.
  low: the observations' own PDs do not fit the outcomes
calibration-intercept:
  title: calibration intercept
  unit: number
  formula: The a of the logistic regression logit(chance of default) = a + logit(q), q being each observation's own PD. Observations with a PD of 0 or 1 are left out, and a finding counts them.
  reading: 0 is right. Above 0 the PDs are too low, and 0.69 means by about half.
  source: Maximum likelihood, as in R's glm with an offset.
  low: the PDs are too high overall
  high: the PDs are too low overall
calibration-intercept.se:
  title: standard error of the calibration intercept
  unit: number
  range: 0 or more
  formula: From the information of the same regression.
  reading: How far the intercept would move by chance if defaults were independent.
  source: Maximum likelihood, as in R's glm with an offset.
calibration-slope:
  title: calibration slope
  unit: number
  formula: The b of the logistic regression logit(chance of default) = a + b logit(q), q being each observation's own PD. Observations with a PD of 0 or 1 are left out, and a finding counts them.
  reading: 1 is right. Under 1 the PDs are spread too widely, and over 1 too narrowly.
  source: Maximum likelihood, as in R's glm.
  low: the PDs are spread more widely than the default rates
  high: the PDs are spread more narrowly than the default rates
calibration-slope.se:
  title: standard error of the calibration slope
  unit: number
  range: 0 or more
  formula: From the information of the same regression.
  reading: How far the slope would move by chance if defaults were independent.
  source: Maximum likelihood, as in R's glm.
calibration-intercept.grades:
  title: calibration intercept over grades
  unit: number
  formula: The a of the logistic regression logit(default rate) = a + logit(p) over grades, p being a grade's mean assigned PD. Grades with a PD of 0 or 1 are left out.
  reading: 0 is right. Above 0 the PDs are too low, and 0.69 means by about half.
  source: Maximum likelihood, as in R's glm with an offset.
  low: the grades' PDs are too high overall
  high: the grades' PDs are too low overall
calibration-intercept.grades.se:
  title: standard error of the calibration intercept over grades
  unit: number
  range: 0 or more
  formula: From the information of the same regression.
  reading: How far the intercept would move by chance if defaults were independent.
  source: Maximum likelihood, as in R's glm with an offset.
calibration-slope.grades:
  title: calibration slope over grades
  unit: number
  formula: The b of the logistic regression logit(default rate) = a + b logit(p) over grades, p being a grade's mean assigned PD. Grades with a PD of 0 or 1 are left out.
  reading: 1 is right. Under 1 the grades' PDs are spread too widely, and over 1 too narrowly. It cannot see how PDs differ within a grade.
  source: Maximum likelihood, as in R's glm.
  low: the grades' PDs are spread more widely than the default rates
  high: the grades' PDs are spread more narrowly than the default rates
calibration-slope.grades.se:
  title: standard error of the calibration slope over grades
  unit: number
  range: 0 or more
  formula: From the information of the same regression.
  reading: How far the slope would move by chance if defaults were independent.
  source: Maximum likelihood, as in R's glm.
normal-test.p:
  title: p-value of the normal test
  unit: p-value
  formula: 1 - Φ(Σe/(√T sd(e))), where e is the default rate less the mean PD in each of T periods that do not overlap.
  reading: A small value says that the PD is too low over the years. It needs no correlation, but rejects too readily with few periods.
  source: BCBS Working Paper 14 (2005).
  low: the default rate exceeds the PD over the periods
traffic-light.z:
  title: standardised excess of defaults
  unit: number
  formula: R = (d - np)/√(np(1 - p)), in one period.
  reading: How many standard deviations the defaults lie above their expected number.
  source: BCBS Working Paper 14 (2005).
  high: the period had many more defaults than expected
traffic-light:
  title: traffic light
  unit: count
  range: 0 to 3
  formula: 0 (green) for R up to G(0.5), 1 (yellow) up to G(0.8), 2 (orange) up to G(0.95), and otherwise 3 (red).
  reading: Right PDs give green half the time, yellow 30%, orange 15% and red 5%, if defaults are independent and not rare.
  source: BCBS Working Paper 14 (2005).
  high: the period had more defaults than expected
traffic-lights:
  title: traffic-lights score
  unit: count
  formula: V = 1000 green + 100 yellow + 10 orange + red, counting the latest nine periods that do not overlap.
  reading: Its four digits count the green, yellow, orange and red periods.
  source: BCBS Working Paper 14 (2005).
traffic-lights.p:
  title: p-value of the traffic-lights test
  unit: p-value
  formula: P(V ≤ its observed value), the colours being multinomial with chances 0.5, 0.3, 0.15 and 0.05.
  reading: A small value says that too few of the latest nine periods were green.
  source: BCBS Working Paper 14 (2005).
  low: too many periods had more defaults than expected
