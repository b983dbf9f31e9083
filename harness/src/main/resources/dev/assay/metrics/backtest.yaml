significance-level:
  title: significance level
  unit: rate
  formula: 1 - tests.confidence, which is 0.99 unless the suite sets it.
  reading: The level of the critical values, the limits of the stability indices and the detectable understatements.
  source: Definition.
predicted-rate.lower:
  title: lower end of the predicted range
  unit: rate
  formula: The 2.5% quantile of the default rate if the PD is right, from the binomial law or, with tests.correlation, the correlated one.
  reading: Right PDs give a default rate inside the range 95 times in 100, or more.
  source: BCBS Working Paper 14 (2005).
predicted-rate.upper:
  title: upper end of the predicted range
  unit: rate
  formula: The 97.5% quantile of the same law.
  reading: A default rate above it suggests that the PD is too low.
  source: BCBS Working Paper 14 (2005).
binomial.critical:
  title: critical number of defaults
  unit: count
  formula: The least k with P(X ≥ k) under the significance level; n + 1 if there is none.
  reading: This many defaults, or more, reject the PD.
  source: BCBS Working Paper 14 (2005).
binomial.critical.normal:
  title: critical number of defaults by the normal approximation
  unit: number
  formula: np + G(tests.confidence) √(np(1 - p)), unrounded.
  reading: It is too low when few defaults are expected; prefer the exact one.
  source: Kubíček (2006), section 6.2.1.
correlated-binomial.critical:
  title: critical number of correlated defaults
  unit: count
  formula: As binomial.critical, from the law of correlated-binomial.p.
  reading: This many defaults, or more, reject the PD even allowing for the cycle.
  source: BCBS Working Paper 14 (2005).
binomial.detectable:
  title: understatement that the binomial test detects
  unit: number
  range: 0 or more
  formula: The least factor on the PD at which defaults reach binomial.critical with a chance of 0.8.
  reading: The true PD must be this many times the stated one for the test to fail four times in five. A pass says little about smaller errors.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
binomial.holm.detectable:
  title: understatement that the Holm-adjusted binomial test detects
  unit: number
  range: 0 or more
  formula: As binomial.detectable, at the significance level divided by the number of non-empty grades, which is what a grade faces if it alone is wrong.
  reading: The factor by which one grade's PD must be too low for the adjusted test to fail four times in five.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
correlated-binomial.detectable:
  title: understatement that the correlated binomial test detects
  unit: number
  range: 0 or more
  formula: As binomial.detectable, under the correlated law.
  reading: The factor by which the PD must be too low for the correlated test to fail four times in five. More periods lower it; more obligors hardly do.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
correlated-binomial.holm.detectable:
  title: understatement that the Holm-adjusted correlated test detects
  unit: number
  range: 0 or more
  formula: As binomial.holm.detectable, under the correlated law.
  reading: The factor by which one grade's PD must be too low for the adjusted correlated test to fail four times in five.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
jeffreys.detectable:
  title: understatement that the Jeffreys test detects
  unit: number
  range: 0 or more
  formula: As binomial.detectable, with the fewest defaults that the Jeffreys test rejects.
  reading: The factor by which the PD must be too low for the Jeffreys test to fail four times in five.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
hosmer-lemeshow.detectable:
  title: understatement that the Hosmer-Lemeshow test detects
  unit: number
  range: 0 or more
  formula: The least factor on every PD at which the test rejects with a chance of 0.8, from a scaled χ² with the statistic's exact mean and variance.
  reading: Roughly the factor by which all PDs must be too low for the Hosmer-Lemeshow test to fail four times in five.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
spiegelhalter.detectable:
  title: understatement that the Spiegelhalter test detects
  unit: number
  range: 0 or more
  formula: The k at which (k - 1)|Σ q(1 - 2q)|/√Σ (1 - 2q)² q(1 - q) = G(1 - α/2) + G(0.8) √k, α being the significance level.
  reading: Roughly the factor by which all PDs must be too low for Spiegelhalter's test to fail four times in five.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
normal-test.detectable:
  title: understatement that the normal test detects
  unit: number
  range: 0 or more
  formula: 1 + (G(1 - α) + G(0.8)) √T sd(e)/Σp, α being the significance level. It takes the scatter of the default rates to stay as observed.
  reading: Roughly the factor by which the PD must be too low for the normal test to fail four times in five.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
traffic-lights.detectable:
  title: understatement that the traffic-lights test detects
  unit: number
  range: 0 or more
  formula: The least factor on the PD at which the test rejects with a chance of 0.8, from the exact binomial chance of each colour in each period.
  reading: The factor by which the PD must be too low for the traffic-lights test to fail four times in five, if defaults are independent.
  source: The power of the test.
  high: the test could catch only a large understatement of the PDs
dispersion:
  title: dispersion of the default rates
  unit: number
  range: 0 or more
  formula: Σ (d - m)²/v over T periods, divided by T - 1. The mean m and the binomial variance v come from the grades' PDs, scaled so that they predict all defaults together.
  reading: Near 1 if defaults are independent. Far above 1, there is a credit cycle that the PDs do not follow.
  source: Pearson's χ² test of dispersion.
  high: default rates vary more than independent defaults allow
dispersion.p:
  title: p-value of the test of dispersion
  unit: p-value
  formula: The upper tail of χ² with T - 1 degrees of freedom at (T - 1) dispersion.
  reading: A small value says that tests which take defaults to be independent will reject too often.
  source: Pearson's χ² test of dispersion.
  low: default rates vary more than independent defaults allow
asset-correlation:
  title: estimated asset correlation
  unit: index
  formula: The ρ at which dispersion is 1 when v is the variance under the one-factor model; 0 if it is under 1 already.
  reading: A guide to tests.correlation. From a few periods it is rough, and it is too low if they miss a recession.
  source: The method of moments, in the model of BCBS Working Paper 14 (2005).
  high: defaults are more correlated than the limit allows
pluto-tasche:
  title: Pluto-Tasche bound
  unit: rate
  formula: With the grade and all worse ones pooled, the PD at which P(X ≤ d) = 1 - γ, for independent defaults.
  reading: The highest PD that so few defaults leave plausible. With many defaults it says little about a safe grade.
  source: Pluto and Tasche's most prudent estimation.
  high: the data leave too high a PD plausible
pluto-tasche.correlated:
  title: Pluto-Tasche bound with correlation
  unit: rate
  formula: As pluto-tasche, under the law of correlated-binomial.p.
  reading: The same, allowing that the periods observed may have been good ones.
  source: Pluto and Tasche's most prudent estimation.
  high: the data leave too high a PD plausible
pluto-tasche.ratio:
  title: ratio of the PD to its Pluto-Tasche bound
  unit: number
  range: 0 or more
  formula: The mean PD of the pooled grades over their bound, which is the correlated one if tests.correlation is set.
  reading: From 1 up, the data show that the PDs are prudent. Far under 1, the PDs rest on judgement and not on these data.
  source: Pluto and Tasche's most prudent estimation.
  low: the data are too thin to support PDs this low
pluto-tasche.confidence:
  title: confidence of the Pluto-Tasche bounds
  unit: rate
  formula: γ is tests.pluto-tasche, or 0.9.
  reading: A higher confidence gives higher bounds.
  source: Pluto and Tasche's most prudent estimation.
grades:
  title: number of grades
  unit: count
  formula: The grades of the scale, empty ones included.
  reading: A scale for corporates, institutions or sovereigns needs seven or more for obligors not in default.
  source: Capital Requirements Regulation, Article 170.
  low: the scale has too few grades
grades.used:
  title: number of grades in use
  unit: count
  formula: The grades that have observations.
  reading: An empty grade has counts of 0 and no tests.
  source: Definition.
  low: too few grades have observations
inversions:
  title: number of inversions
  unit: count
  formula: The grades whose default rate is below that of the next safer grade with observations.
  reading: Default rates should rise along the scale, but small grades invert by chance.
  source: Definition.
  high: default rates do not rise along the scale
monotonicity.p:
  title: p-value of the test for an inversion
  unit: p-value
  formula: One-sided, against the grade having a lower default rate than the next safer grade with observations.
  reading: A small value says that the two grades are in the wrong order.
  source: Fisher's exact test.
  low: the grade defaults less often than the safer one beside it
monotonicity.holm.p:
  title: smallest adjusted p-value of the tests for inversions
  unit: p-value
  formula: The smallest monotonicity.p times the number of pairs, up to 1.
  reading: A small value says that some pair of grades is in the wrong order.
  source: Fisher's exact test, with Holm's adjustment.
  low: some grade defaults less often than the safer one beside it
distinctness.p:
  title: p-value of the test of distinct grades
  unit: p-value
  formula: One-sided, against the grade having a higher default rate than the next safer grade with observations.
  reading: Here a small value is good, as it shows that the grade is riskier than its neighbour. A large one may only mean few defaults.
  source: Fisher's exact test.
  high: the grade is not shown to be riskier than the safer one beside it
homogeneity.p:
  title: p-value of the test of homogeneity
  unit: p-value
  formula: Within a grade, each segment against the rest (twice the smaller tail); the smallest p-value times the number of different comparisons, up to 1.
  reading: A small value says that the grade means different risks in different segments.
  source: Fisher's exact test, with Holm's adjustment.
  low: the grade's default rate differs between segments
homogeneity.holm.p:
  title: smallest adjusted p-value of the tests of homogeneity
  unit: p-value
  formula: The smallest homogeneity.p times the number of grades tested, up to 1.
  reading: A small value says that some grade means different risks in different segments.
  source: Fisher's exact test, with Holm's adjustment.
  low: some grade's default rate differs between segments
auc.grades.aggregated:
  title: AUC of the grades, aggregated over periods
  unit: index
  formula: The AUC after each grade is replaced by the share of its period's observations that are rated no better. Cohorts that start within one horizon are one period.
  reading: The ranking power within periods. A shift of all ratings between periods does not move it.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  low: the grades rank defaulters poorly
auc.grades.aggregated.se:
  title: standard error of the aggregated AUC
  unit: index
  formula: As auc.se, with those shares in place of scores.
  reading: How far the aggregated AUC would move by chance.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
auc.grades.initial:
  title: initial AUC of the grades
  unit: index
  formula: tests.initial.auc for the champion, or else the in-sample auc.grades (auc.grades.aggregated over several periods).
  reading: The ranking power that the model was approved with.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
auc.grades.drop:
  title: drop in the AUC of the grades
  unit: index
  range: -1 to 1
  formula: auc.grades.initial - auc.grades, or over several periods auc.grades.initial - auc.grades.aggregated.
  reading: Positive if the grades rank worse than they did.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: the grades rank worse than they did initially
auc.grades.drop.p:
  title: p-value of the drop in the AUC of the grades
  unit: p-value
  formula: 1 - Φ(auc.grades.drop/auc.grades.se), the initial AUC being fixed. Over several periods the divisor is auc.grades.aggregated.se.
  reading: A small value says that the grades have lost ranking power.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  low: the grades rank worse than they did initially
overrides:
  title: number of overrides
  unit: count
  formula: The observations whose grade an override or overlay changed, or whom tests.overridden flags.
  reading: They stay in the backtest, with their final grades.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: too many grades are overridden
override-share:
  title: share of overrides
  unit: rate
  formula: overrides over the observations with a grade before and after or, with tests.overridden, over those that the champion rates.
  reading: Many overrides suggest that the model misses something that analysts see.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: too many grades are overridden
overrides.upgrades:
  title: number of upward overrides
  unit: count
  formula: The observations moved to a safer grade.
  reading: Upgrades lower capital, so they need the better reasons.
  source: Definition.
  high: too many grades are moved up
overrides.downgrades:
  title: number of downward overrides
  unit: count
  formula: The observations moved to a riskier grade.
  reading: Mostly downgrades suggest that the model is too kind.
  source: Definition.
  high: too many grades are moved down
overrides.mean-notches:
  title: mean size of the overrides
  unit: number
  range: 0 or more
  formula: The mean number of grades moved, either way, among the overrides.
  reading: How far a typical override goes.
  source: Definition.
  high: overrides move grades too far
overrides.most-notches:
  title: size of the largest override
  unit: count
  formula: The most grades that any observation was moved, either way.
  reading: Compare it with the limit in the rating policy.
  source: Definition.
  high: an override moved a grade too far
overrides.by-notches:
  title: number of observations moved this far
  unit: count
  formula: The observations by the grades that they were moved, which is the variable; positive is a downgrade.
  reading: Which way overrides go, and how far.
  source: Definition.
overrides.auc.before:
  title: AUC before overrides
  unit: index
  formula: The AUC of the grades before, on observations with a grade before and after.
  reading: How well the model's own grades rank.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
overrides.auc.after:
  title: AUC after overrides
  unit: index
  formula: The AUC of the final grades, on the same observations.
  reading: How well the final grades rank.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
overrides.auc.gain:
  title: gain in AUC from overrides
  unit: index
  range: -1 to 1
  formula: overrides.auc.after - overrides.auc.before
  reading: Positive if the overrides improve the ranking.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  low: the overrides do not improve the ranking
overrides.auc.gain.se:
  title: standard error of the gain from overrides
  unit: index
  formula: From DeLong's paired test.
  reading: How far the gain would move by chance.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
overrides.auc.gain.p:
  title: p-value of the gain from overrides
  unit: p-value
  formula: DeLong's paired test, two-sided.
  reading: A small value says that the gain, or the loss, is real.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  high: the overrides make no clear difference to the ranking
overrides.harm.p:
  title: p-value of the test that overrides do harm
  unit: p-value
  formula: Φ(overrides.auc.gain/overrides.auc.gain.se)
  reading: A small value says that the overrides make the ranking worse.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  low: the overrides make the ranking worse
technical-defaults:
  title: number of technical defaults
  unit: count
  formula: The defaults that tests.technical-default flags, among the observations that the champion rates. A flagged row with no default counts whole.
  reading: They stay in the backtest, as survivors.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: there are too many technical defaults
technical-default-share:
  title: share of technical defaults
  unit: rate
  formula: technical-defaults over the sample's observations that the champion rates.
  reading: Many point to faults in data or processes.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: there are too many technical defaults
customers.before-exclusions:
  title: number of customers before exclusions
  unit: count
  formula: The observations with a known outcome that are in a sample or excluded under data.exclude. None is in default.
  reading: The ECB's M.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  low: the portfolio is too small
customers.after-exclusions:
  title: number of customers after exclusions
  unit: count
  formula: customers.before-exclusions - outdated - transferred - process-deficiency
  reading: The ECB's N.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  low: too few customers remain
outdated:
  title: number of outdated ratings
  unit: count
  formula: The observations with a known outcome whom data.exclude.outdated flags. They are in no sample.
  reading: The ECB counts a rating as outdated after 12 months, or if its accounts are over 24 months old.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: there are too many outdated ratings
outdated-share:
  title: share of outdated ratings
  unit: rate
  formula: outdated over customers.before-exclusions.
  reading: The part of the portfolio that the backtest leaves out for this reason.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: there are too many outdated ratings
outdated.defaults:
  title: number of defaults among outdated ratings
  unit: count
  formula: The defaults of those observations.
  reading: Defaults that the backtest does not see.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: the exclusion hides too many defaults
outdated.mean-pd:
  title: mean PD of outdated ratings
  unit: rate
  formula: The mean of the champion's assigned PDs over those of them that have one.
  reading: Compare it with their defaults, which the backtest does not see.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: the exclusion hides risky observations
transferred:
  title: number of transferred ratings
  unit: count
  formula: The observations with a known outcome whom data.exclude.transferred flags, unless they are outdated. They are in no sample.
  reading: These obligors carry a third party's rating, so they do not test the model.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: there are too many transferred ratings
transferred-share:
  title: share of transferred ratings
  unit: rate
  formula: transferred over customers.before-exclusions.
  reading: The part of the portfolio that the backtest leaves out for this reason.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: there are too many transferred ratings
transferred.defaults:
  title: number of defaults among transferred ratings
  unit: count
  formula: The defaults of those observations.
  reading: Defaults that the backtest does not see.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: the exclusion hides too many defaults
transferred.mean-pd:
  title: mean PD of transferred ratings
  unit: rate
  formula: The mean of the champion's assigned PDs over those of them that have one.
  reading: Compare it with their defaults, which the backtest does not see.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: the exclusion hides risky observations
process-deficiency:
  title: number of process exclusions
  unit: count
  formula: The observations with a known outcome whom data.exclude.process-deficiency flags or the champion does not rate, unless they are outdated or transferred.
  reading: These obligors should have been rated by the model and were not.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: there are too many process exclusions
process-deficiency-share:
  title: share of process exclusions
  unit: rate
  formula: process-deficiency over customers.before-exclusions.
  reading: The part of the portfolio that the backtest leaves out for this reason.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: there are too many process exclusions
process-deficiency.defaults:
  title: number of defaults among process exclusions
  unit: count
  formula: The defaults of those observations.
  reading: Defaults that the backtest does not see.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: the exclusion hides too many defaults
original-exposure:
  title: original exposure
  unit: money
  formula: The sum of tests.exposure over the scored observations of a sample or grade.
  reading: The ECB asks for it beside the Jeffreys test of each grade.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: too much exposure is in one place
