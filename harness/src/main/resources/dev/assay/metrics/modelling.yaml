coefficient:
  title: coefficient
  unit: number
  formula: The weight of a term in the score, after winsorising and any other preparation. For a discriminant the score is the posterior log-odds of default; for an Altman model it is the logit that turns the score into a PD.
  reading: A positive coefficient raises the PD as the term rises.
  source: Maximum likelihood as in R's glm; the discriminant as in MASS::lda.
  low: the coefficient is too low
  high: the coefficient is too high
coefficient.se:
  title: standard error of the coefficient
  unit: number
  range: 0 or more
  formula: The root of the diagonal of the inverse expected information.
  reading: How far the coefficient would move by chance. It takes rows to be independent.
  source: R's glm.
  high: the coefficient is imprecise
wald:
  title: Wald statistic
  unit: number
  range: 0 or more
  formula: (coefficient / standard error)², the square of z.
  reading: Above 3.84, the coefficient differs from zero at the 5% level.
  source: Fernandes (2005), appendix 3c.
  low: the term may have no effect
wald.p:
  title: p-value of the Wald test
  unit: p-value
  formula: The upper tail of χ² with one degree of freedom at the Wald statistic.
  reading: A small value says that the term has an effect. After selection it is too small.
  source: Fernandes (2005), appendix 3c.
  high: the term may have no effect
joint-wald:
  title: joint Wald statistic
  unit: number
  range: 0 or more
  formula: b'V⁻¹b over the coefficients b of a group, with covariance V. With no variable, the group is every term but the intercept.
  reading: The evidence that a group of terms has any effect.
  source: Kubíček (2006), section 5.1.4.
joint-wald.df:
  title: degrees of freedom of the joint Wald test
  unit: count
  formula: The number of coefficients in the group.
  reading: How many coefficients are tested together.
  source: Definition.
joint-wald.p:
  title: p-value of the joint Wald test
  unit: p-value
  formula: The upper tail of χ² at the joint Wald statistic.
  reading: A small value says that at least one term of the group has an effect.
  source: Kubíček (2006), section 5.1.4.
  high: the terms may have no effect
vif:
  title: variance inflation factor
  unit: number
  range: 0 or more
  formula: 1 / (1 - R²) of a linear regression of the term on all the others, over the rows fitted.
  reading: Above 5, the term largely repeats others and its coefficient is unsteady. Powers of one input always do.
  source: Stará (2016), section 6.2.3.
  high: the inputs repeat each other
fit.observations:
  title: number of observations fitted
  unit: count
  formula: The in-sample observations that entered the fit, times their weights.
  reading: Rows with a missing input and removed outliers are not among them.
  source: Definition.
  low: the model rests on few observations
fit.defaults:
  title: number of defaults fitted
  unit: count
  formula: The defaults among the observations fitted, times their weights.
  reading: Few defaults for each coefficient make a model that fits noise.
  source: Definition.
  low: the model rests on few defaults
log-likelihood:
  title: log-likelihood
  unit: number
  range: 0 or less
  formula: L = Σ y ln p + (1 - y) ln(1 - p) over the observations fitted.
  reading: Nearer zero is a closer fit. It compares only models fitted on the same rows.
  source: Fernandes (2005), appendix 3a.
  low: the model fits poorly
log-likelihood.null:
  title: log-likelihood of the intercept alone
  unit: number
  range: 0 or less
  formula: L₀, the log-likelihood when every observation has the mean default rate.
  reading: What the fit would be with no inputs.
  source: Dănilă (2012), section 3.3.
likelihood-ratio:
  title: likelihood-ratio statistic
  unit: number
  formula: 2(L - L₀)
  reading: How much the inputs improve on the intercept alone.
  source: Dănilă (2012), section 3.3.
likelihood-ratio.df:
  title: degrees of freedom of the likelihood-ratio test
  unit: count
  formula: The number of coefficients less one.
  reading: How many terms the model has.
  source: Definition.
likelihood-ratio.p:
  title: p-value of the likelihood-ratio test
  unit: p-value
  formula: The upper tail of χ² at the likelihood-ratio statistic.
  reading: A small value says that the inputs together explain defaults.
  source: Dănilă (2012), section 3.3.
  high: the inputs may explain nothing
mcfadden-r2:
  title: McFadden R²
  unit: index
  range: 1 or less
  formula: 1 - L / L₀
  reading: 0 is no better than the intercept alone. It runs far lower than a linear R².
  source: Dănilă (2012), section 3.3.
  low: the model explains little
aic:
  title: AIC
  unit: number
  formula: 2k - 2L, for k coefficients. Dănilă prints it divided by n.
  reading: Lower is better, among models fitted on the same rows.
  source: Akaike's criterion, as in R's AIC.
  high: the model fits poorly for its size
bic:
  title: Schwarz criterion (BIC)
  unit: number
  formula: k ln n - 2L, for k coefficients and n observations. Dănilă prints it divided by n.
  reading: As the AIC, with a heavier charge for each term.
  source: Dănilă (2012), section 3.3.
  high: the model fits poorly for its size
hannan-quinn:
  title: Hannan-Quinn criterion
  unit: number
  formula: 2k ln ln n - 2L. Dănilă prints it divided by n.
  reading: As the AIC, with a charge between that and the BIC.
  source: Dănilă (2012), section 3.3.
  high: the model fits poorly for its size
box-tidwell:
  title: Box-Tidwell statistic
  unit: number
  formula: The Wald statistic of x ln x, added to the model for all continuous inputs at once. An input that is not always positive is shifted first.
  reading: The evidence that an input's effect is curved.
  source: Fernandes (2005), appendix 3e.
box-tidwell.p:
  title: p-value of the Box-Tidwell test
  unit: p-value
  formula: The upper tail of χ² with one degree of freedom at the Box-Tidwell statistic.
  reading: A small value says that the input's effect is not a straight line.
  source: Fernandes (2005), appendix 3e.
  low: the input does not enter linearly
davidson-mackinnon:
  title: Davidson-MacKinnon statistic
  unit: number
  formula: 'The score statistic for adding each term times the fitted score: the explained sum of squares of the artificial regression.'
  reading: The evidence that the noise in the score varies with the inputs.
  source: Kubíček (2006), section 5.1.3.
davidson-mackinnon.df:
  title: degrees of freedom of the Davidson-MacKinnon test
  unit: count
  formula: The number of added terms that do not repeat others.
  reading: How many directions the test looks in.
  source: Definition.
davidson-mackinnon.p:
  title: p-value of the Davidson-MacKinnon test
  unit: p-value
  formula: The upper tail of χ² at the Davidson-MacKinnon statistic.
  reading: A small value points to heteroskedasticity, or to an input in the wrong form.
  source: Kubíček (2006), section 5.1.3.
  low: the model is heteroskedastic or misspecified
residual.pearson:
  title: Pearson residual
  unit: number
  formula: r = (y - p) / √(p(1 - p))
  reading: How far the outcome lies from the PD, in standard deviations.
  source: Fernandes (2005), appendix 3b.
residual.deviance:
  title: deviance residual
  unit: number
  formula: d = ±√(-2 ln of the chance of the observation's outcome)
  reading: The observation's part in the lack of fit.
  source: Fernandes (2005), appendix 3b.
residual.studentised:
  title: studentised residual
  unit: number
  formula: ±√(d² + r²h / (1 - h)), as in R's rstudent. Fernandes prints a minus in place of the plus.
  reading: Beyond 2 either way, the model explains the observation badly.
  source: Fernandes (2005), appendix 3b.
leverage:
  title: leverage
  unit: number
  range: 0 to 1
  formula: h, the observation's entry on the diagonal of the weighted hat matrix.
  reading: How unusual the observation's inputs are. All leverages add up to the number of coefficients.
  source: Fernandes (2005), appendix 3b.
dbeta:
  title: dbeta
  unit: number
  formula: r²h / (1 - h)²
  reading: How far the coefficients would move without the observation. Near 1 or above, it alone changes the model.
  source: Fernandes (2005), appendix 3b.
  high: one observation sways the model
residual.large:
  title: number of large residuals
  unit: count
  formula: The observations whose studentised residual is beyond 2 either way.
  reading: Where defaults are rare, most defaults are among them.
  source: Fernandes (2005), section 5.2.
outliers.removed:
  title: number of outliers removed
  unit: count
  formula: The observations left out of the fit for a large studentised residual together with a large dbeta.
  reading: They are still scored, and count in every test.
  source: Fernandes (2005), section 5.2.
  high: many observations were left out of the fit
outliers.defaults:
  title: number of defaults removed
  unit: count
  formula: The defaults among the outliers removed.
  reading: Each one lowers the fitted PDs.
  source: Definition.
  high: defaults were left out of the fit
polynomial.degree:
  title: degree of the fractional polynomial
  unit: count
  formula: The highest degree that fits significantly better than each lower one.
  reading: 0 is a straight line, 1 is one power and 2 is two.
  source: Fernandes (2005), appendix 3f.
polynomial.linear:
  title: deviance of the straight line
  unit: number
  formula: -2L with the input entered as it is.
  reading: What the powers have to improve on.
  source: Fernandes (2005), appendix 3f.
polynomial.first:
  title: deviance of the best single power
  unit: number
  formula: The least -2L over the powers -2, -1, -0.5, 0 (the logarithm), 0.5, 1, 2 and 3.
  reading: Lower is a closer fit.
  source: Fernandes (2005), appendix 3f.
polynomial.first.p:
  title: p-value of one power against a line
  unit: p-value
  formula: The upper tail of χ² with one degree of freedom at the fall in deviance.
  reading: A small value says that a power fits better than a straight line.
  source: Fernandes (2005), appendix 3f.
polynomial.second:
  title: deviance of the best pair of powers
  unit: number
  formula: The least -2L over the 36 pairs of powers.
  reading: Lower is a closer fit.
  source: Fernandes (2005), appendix 3f.
polynomial.second.p:
  title: p-value of two powers against one
  unit: p-value
  formula: The upper tail of χ² with two degrees of freedom at the fall in deviance.
  reading: A small value says that a second power is needed.
  source: Fernandes (2005), appendix 3f.
selection.aic:
  title: AIC after the step
  unit: number
  formula: The AIC on the rows that have every candidate. Powers and bins count as parameters.
  reading: Selection by AIC takes the step that lowers this most.
  source: R's step.
selection.bic:
  title: BIC after the step
  unit: number
  formula: The BIC on the rows that have every candidate. Powers and bins count as parameters.
  reading: Selection by BIC takes the step that lowers this most.
  source: R's step, with k = ln n.
selection.p:
  title: p-value of the step
  unit: p-value
  formula: The likelihood-ratio test of the input added or dropped.
  reading: A small value says that the input matters, given the others in the model.
  source: R's add1 and drop1.
input.missing-share:
  title: missing share of the input
  unit: rate
  formula: The share of in-sample observations with no value.
  reading: An input with many gaps loses many observations, or rests on filled values.
  source: Fernandes (2005), section 3.
  high: the input is often missing
input.accuracy-ratio:
  title: accuracy ratio of the input
  unit: index
  range: -1 to 1
  formula: '|2 AUC - 1| of the raw values, where present. Levels of text are ranked by their default rates.'
  reading: How well the input ranks by itself, whichever way it points.
  source: Fernandes (2005), section 3.
  low: the input ranks poorly
input.direction:
  title: direction of the input
  unit: number
  range: -1 to 1
  formula: The sign of 2 AUC - 1 of the raw values.
  reading: + means that higher values default more often, and - less often.
  source: Fernandes (2005), section 3.
input.information-value:
  title: information value
  unit: index
  range: 0 or more
  formula: Σ (s - d) ln(s / d) over deciles or levels and a bin for missing, s and d being the shares of survivors and defaults. An empty cell counts a half.
  reading: How much the input tells of default, in any shape. Very high values can mean that it leaks the outcome.
  source: Definition.
  low: the input tells little of default
input.t:
  title: t statistic of the input
  unit: number
  formula: Welch's t of the defaults' mean less the survivors', after any winsorising. Stará prints the opposite sign.
  reading: How far apart the two means are, in standard errors.
  source: Stará (2016), section 6.2.2.
input.t.p:
  title: p-value of the t-test
  unit: p-value
  formula: Two-sided, with Welch's degrees of freedom.
  reading: A small value says that defaults and survivors differ on average.
  source: Stará (2016), section 6.2.2.
  high: the input does not tell defaults from survivors
input.correlation:
  title: highest correlation of the input
  unit: index
  range: -1 to 1
  formula: The largest absolute Pearson correlation with another input that passed the one-by-one screening.
  reading: Near 1, two inputs say the same thing.
  source: Stará (2016), section 6.2.3.
  high: the input repeats another
input.vif:
  title: VIF at which the input was dropped
  unit: number
  range: 0 or more
  formula: Its variance inflation factor when it was the highest and over the limit.
  reading: How much of it the other inputs already held.
  source: Stará (2016), section 6.2.3.
input.lower-clip:
  title: lower clip of the input
  unit: number
  formula: The in-sample quantile at winsorize, or the lowest fitted value of an input raised to powers.
  reading: Lower values are raised to this.
  source: Stará (2016), section 4.1.
input.upper-clip:
  title: upper clip of the input
  unit: number
  formula: The in-sample quantile at 1 - winsorize, or the highest fitted value of an input raised to powers.
  reading: Higher values are lowered to this.
  source: Stará (2016), section 4.1.
input.median:
  title: median of the input
  unit: number
  formula: The median of the in-sample values that are present.
  reading: A missing value is replaced by this.
  source: Definition.
input.filled:
  title: number of observations filled
  unit: count
  formula: The observations of all samples whose missing value or unseen level was replaced.
  reading: These observations are scored on a stand-in value.
  source: Definition.
  high: many values were filled in
input.mean:
  title: mean of the input
  unit: number
  formula: The mean over the rows fitted, after winsorising and filling.
  reading: Standardising takes this off.
  source: Fernandes (2005), section 3.
input.deviation:
  title: standard deviation of the input
  unit: number
  range: 0 or more
  formula: Over the rows fitted, with n - 1, after winsorising and filling.
  reading: Standardising divides by this.
  source: Fernandes (2005), section 3.
bin.observations:
  title: number of observations in the bin
  unit: count
  formula: The in-sample observations in a bin of an input.
  reading: Small bins give unsteady weights.
  source: Definition.
bin.default-rate:
  title: default rate of the bin
  unit: rate
  formula: In-sample defaults over observations in the bin.
  reading: It should move steadily from bin to bin.
  source: Definition.
bin.woe:
  title: weight of evidence
  unit: number
  formula: ln(the bin's share of survivors / its share of defaults). An empty cell counts a half.
  reading: Positive is safer than average.
  source: Definition.
importance:
  title: importance of the input
  unit: rate
  formula: The input's share of the gain from all splits in the trees.
  reading: Which inputs the trees lean on. Inputs with many values are favoured.
  source: Smile 2.6.0.
calibrate.from:
  title: mean PD before calibration
  unit: rate
  formula: The mean in-sample PD of the model as it came.
  reading: The level that the model had.
  source: Definition.
calibrate.to:
  title: calibration target
  unit: rate
  formula: The stated long-run default rate, or the one observed in sample.
  reading: The mean in-sample PD is this after calibration.
  source: Fernandes (2005), section 6.
calibrate.shift:
  title: shift of the log-odds
  unit: number
  formula: The one number that, added to the log-odds of every PD, makes their mean the target.
  reading: Positive raises every PD. The ranking does not change, and the coefficients shown are those before it.
  source: Definition.
scale.upper-pd:
  title: upper bound of the grade
  unit: rate
  formula: The highest PD that falls in the grade.
  reading: A PD equal to the bound belongs to the grade.
  source: Definition.
scale.upper-risk:
  title: highest score of the grade
  unit: number
  formula: The highest score in the grade, for a model that only ranks. The sign is turned if lower scores are riskier.
  reading: A score equal to the bound belongs to the grade.
  source: Definition.
scale.pd:
  title: PD of the grade
  unit: rate
  formula: The mean in-sample PD of the grade, its in-sample default rate (by cohort), or the PD that the master scale lists.
  reading: Observations are assigned this PD, unless the model supplies their own.
  source: Kubíček (2006), section 5.2.
scale.clusters:
  title: number of clusters
  unit: count
  formula: The number, from the grades wanted up to max-clusters, with the highest Calinski-Harabasz index.
  reading: These clusters were merged into the grades.
  source: Fernandes (2005), section 6.1.
calinski-harabasz:
  title: Calinski-Harabasz index
  unit: number
  range: 0 or more
  formula: (between sum of squares / (k - 1)) / (within sum of squares / (n - k))
  reading: Higher means tighter clusters. On smooth scores it rises with k for ever.
  source: Fernandes (2005), section 6.1.
scale.benchmark-rate:
  title: benchmark default rate
  unit: rate
  formula: The default rate that the suite gives the grade to aim at.
  reading: The bounds were set to bring the in-sample rate near this.
  source: Fernandes (2005), section 6.2.
scale.benchmark-distance:
  title: distance from the benchmark
  unit: rate
  formula: The root mean square gap between the grades' in-sample default rates, levelled to any stated long-run rate, and the benchmark's.
  reading: Zero is a perfect match.
  source: Fernandes (2005), section 6.2.
  high: the grades do not match the benchmark
zone.observations:
  title: number of observations in the zone
  unit: count
  formula: 'The scored observations in one of Altman''s zones: safe, grey or distress. The bounds are grey.'
  reading: How many observations the zone holds.
  source: Definition.
zone.share:
  title: share of the zone
  unit: rate
  formula: The zone's observations over all that are scored.
  reading: Altman's bounds were set on other firms, so a zone may hold far more than its name suggests.
  source: Definition.
  high: the zone holds too many observations
zone.defaults:
  title: number of defaults in the zone
  unit: count
  formula: The defaults among the observations of the zone.
  reading: Defaults in the safe zone are missed defaults.
  source: Definition.
zone.default-rate:
  title: default rate of the zone
  unit: rate
  formula: The zone's defaults over its observations.
  reading: It should rise from safe through grey to distress.
  source: Definition.
  high: the zone's observations default too often
