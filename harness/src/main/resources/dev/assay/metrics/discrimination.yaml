observations:
  title: number of observations
  unit: count
  formula: The number of scored observations, n. An obligor is one observation in each period.
  reading: The scored observations that the other figures rest on.
  source: Definition.
defaults:
  title: number of defaults
  unit: count
  formula: The number of scored observations that defaulted within the horizon, d.
  reading: With few defaults, every other figure is uncertain.
  source: Definition.
unscored:
  title: number of unscored observations
  unit: count
  formula: The number of observations to which the model gave no score.
  reading: These observations are in none of the model's other figures.
  source: Definition.
unscored-share:
  title: unscored share
  unit: rate
  formula: unscored / (unscored + observations)
  reading: A model that skips many observations has been tested only on the rest.
  source: Definition.
  high: the model leaves too many observations without a score
auc:
  title: AUC
  unit: index
  formula: The share of pairs of a defaulter and a survivor in which the defaulter has the riskier score. A tie counts half.
  reading: 1 is a perfect ranking, 0.5 is chance, and less than 0.5 ranks backwards.
  source: BCBS Working Paper 14 (2005), section III.
  low: the model ranks defaulters poorly
auc.se:
  title: standard error of the AUC
  unit: index
  formula: √(s²₁/d + s²₀/(n - d)), where s²₁ and s²₀ are the n-1 variances of the defaulters' and survivors' placements.
  reading: How far the AUC would move by chance in another sample of this size. It takes rows to be independent.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
auc.lower:
  title: lower 95% bound of the AUC
  unit: index
  formula: max(0, auc - 1.96 auc.se)
  reading: The true AUC is unlikely to be lower than this.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  low: the data do not rule out a poor ranking
auc.upper:
  title: upper 95% bound of the AUC
  unit: index
  formula: min(1, auc + 1.96 auc.se)
  reading: The true AUC is unlikely to be higher than this.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  low: the model ranks defaulters poorly, beyond what chance explains
auc.grades:
  title: AUC of the grades
  unit: index
  formula: The AUC with each observation's grade in place of its score.
  reading: Its distance below the AUC is the ranking power that the scale throws away.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  low: the grades rank defaulters poorly
auc.grades.se:
  title: standard error of the AUC of the grades
  unit: index
  formula: As auc.se, with grades in place of scores.
  reading: How far the AUC of the grades would move by chance.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
auc.no-power.p:
  title: p-value of the test of no power
  unit: p-value
  formula: 1 - Φ((auc - ½)/σ), with σ² = (n + 1 - Σ(t³ - t)/(n(n - 1)))/(12 d (n - d)) over groups of t tied scores.
  reading: A small value shows that the model ranks better than chance, and no more than that.
  source: The one-sided Mann-Whitney test without continuity correction, as in R's wilcox.test.
  high: the model has not been shown to rank better than chance
auc.drop:
  title: drop in AUC from in-sample
  unit: index
  range: -1 to 1
  formula: The in-sample AUC less this sample's.
  reading: A positive value is ranking power lost outside the development data.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  high: the model has lost ranking power outside its development data
auc.drop.p:
  title: p-value of the drop in AUC
  unit: p-value
  formula: 1 - Φ(auc.drop / auc.se), taking the in-sample AUC as fixed.
  reading: A small value says that the AUC has fallen by more than chance explains.
  source: ECB, Instructions for reporting the validation results of internal models (2019).
  low: the model ranks worse than it did in-sample, by more than chance explains
auc.drop.lower:
  title: lower 99% bound of the drop in AUC
  unit: index
  range: -1 to 1
  formula: auc.drop - G(0.99) √(se² + se₀²), with DeLong's standard errors of this sample's AUC and of the in-sample one.
  reading: The AUC has fallen by at least this much, allowing for chance in both samples. Under 0, no fall is shown.
  source: The normal interval for the difference of two independent estimates.
  high: the model ranks clearly worse than it did in-sample
auc.difference:
  title: difference in AUC
  unit: index
  range: -1 to 1
  formula: The model's AUC less that of the model named in `against`, both on the rows that both scored.
  reading: A positive value favours this model.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  low: the model ranks worse than the one that it is compared with
auc.difference.se:
  title: standard error of the difference in AUC
  unit: index
  formula: As auc.se, on the differences between the two models' placements of each observation.
  reading: How far the difference would move by chance.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
auc.difference.lower:
  title: lower 95% bound of the difference in AUC
  unit: index
  range: -1 to 1
  formula: auc.difference - 1.96 auc.difference.se
  reading: The model is unlikely to be further behind than this.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  low: the data do not rule out that the model is worse by more than the margin
auc.difference.upper:
  title: upper 95% bound of the difference in AUC
  unit: index
  range: -1 to 1
  formula: auc.difference + 1.96 auc.difference.se
  reading: The model is unlikely to be further ahead than this.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  low: the model is worse, by more than chance explains
auc.difference.p:
  title: p-value of the paired DeLong test
  unit: p-value
  formula: 2 Φ(-|auc.difference| / auc.difference.se)
  reading: A small value says that the gap between the two models is real, whichever way it points.
  source: DeLong, DeLong and Clarke-Pearson (1988), as in R's pROC.
  low: the two models differ in ranking power by more than chance explains
accuracy-ratio:
  title: accuracy ratio
  unit: index
  range: -1 to 1
  formula: 2 auc - 1
  reading: The Gini coefficient. 1 is a perfect ranking and 0 is chance.
  source: BCBS Working Paper 14 (2005), section III.
  low: the model ranks defaulters poorly
ks:
  title: KS statistic
  unit: index
  formula: The largest absolute gap between the defaulters' and the survivors' distributions of the score, taken between distinct scores.
  reading: 0 means that the two groups score alike and 1 that a cut-off parts them fully. It is blind to a model that ranks backwards.
  source: The two-sample Kolmogorov-Smirnov statistic, as in R's ks.test.
  low: no cut-off parts defaulters from survivors well
cier:
  title: CIER
  unit: index
  formula: 1 - Σ (nᵢ/n) H(dᵢ/nᵢ) / H(d/n) over grades, where H(p) = -p ln p - (1 - p) ln(1 - p).
  reading: The share of the uncertainty about default that knowing the grade removes.
  source: BCBS Working Paper 14 (2005), section III.
  low: the grades say little about who defaults
cut-off:
  title: cut-off
  unit: rate
  formula: "`tests.cut-off`, or else the default rate of the development sample. An observation whose own PD is above it is flagged."
  reading: The PD above which the confusion matrix counts an observation as flagged.
  source: Definition.
caught-defaults:
  title: number of caught defaults
  unit: count
  formula: The defaulters whose PD is above the cut-off.
  reading: Defaults that the cut-off would have avoided.
  source: Definition.
missed-defaults:
  title: number of missed defaults
  unit: count
  formula: The defaulters whose PD is at or below the cut-off.
  reading: Defaults that the cut-off would have let through.
  source: Definition.
false-alarms:
  title: number of false alarms
  unit: count
  formula: The survivors whose PD is above the cut-off.
  reading: Sound observations that the cut-off would have turned away.
  source: Definition.
cleared-survivors:
  title: number of cleared survivors
  unit: count
  formula: The survivors whose PD is at or below the cut-off.
  reading: Sound observations that the cut-off would have accepted.
  source: Definition.
missed-default-rate:
  title: missed-default rate
  unit: rate
  formula: missed-defaults / defaults
  reading: The share of defaulters that the cut-off lets through.
  source: BCBS Working Paper 14 (2005), section III.
  high: the cut-off lets too many defaulters through
false-alarm-rate:
  title: false-alarm rate
  unit: rate
  formula: false-alarms / (observations - defaults)
  reading: The share of survivors that the cut-off turns away.
  source: BCBS Working Paper 14 (2005), section III.
  high: the cut-off turns away too many sound observations
