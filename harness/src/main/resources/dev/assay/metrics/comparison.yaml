shared-observations:
  title: number of observations that both models scored
  unit: count
  formula: The observations scored by the model and by the one named in `against`.
  reading: Two models are compared on these observations alone.
  source: Definition.
rank-correlation:
  title: rank correlation
  unit: index
  range: -1 to 1
  formula: Spearman's correlation of the two scores on the observations that both scored, with ties at their mean rank.
  reading: Near 1, the two models put observations in much the same order, whatever their AUCs.
  source: As R's cor with method "spearman".
  low: the two models order observations differently
auc.difference.holm.p:
  title: Holm-adjusted p-value of the paired DeLong test
  unit: p-value
  formula: auc.difference.p, adjusted by Holm's step-down method over all pairs of models on the same rows.
  reading: A small value says that the gap is real, allowing for how many pairs were compared.
  source: As R's p.adjust with method "holm".
  low: the two models differ in ranking power by more than chance explains
regrade.count:
  title: number of regraded observations
  unit: count
  formula: The observations that the champion puts in `grade` and the model in `to`.
  reading: Counts off the diagonal are observations whose grade would change with the model.
  source: Definition.
leaked-obligors:
  title: number of obligors on both sides of the split
  unit: count
  formula: The out-of-sample obligors that also have in-sample rows.
  reading: Anything above 0 flatters the out-of-sample results.
  source: Definition.
  high: the out-of-sample results are flattered
folds:
  title: number of folds with an AUC
  unit: count
  formula: The folds or walk-forward steps in which the model was fitted and whose test rows hold a default and a survivor.
  reading: The mean and spread rest on this many tests.
  source: Definition.
  low: too few tests could be made
auc.mean:
  title: mean AUC over folds
  unit: index
  formula: The unweighted mean of the AUC over folds or walk-forward steps. It is undefined if any fit failed.
  reading: The ranking power to expect on rows that the model has not seen.
  source: Definition.
  low: the model ranks unseen obligors poorly
auc.sd:
  title: spread of the AUC over folds
  unit: index
  formula: The n-1 standard deviation of the AUC over folds or walk-forward steps.
  reading: A large value means that the ranking power comes and goes. Folds share training rows, so it is no standard error.
  source: Definition.
  high: the ranking power is unsteady
auc.difference.mean:
  title: mean difference in AUC over folds
  unit: index
  range: -1 to 1
  formula: The unweighted mean of auc.difference over folds or walk-forward steps.
  reading: A positive value favours this model.
  source: Definition.
  low: the model ranks unseen obligors worse than the champion does
folds-won:
  title: number of folds won
  unit: count
  formula: The folds or walk-forward steps in which auc.difference is above 0.
  reading: A real lead shows in most folds.
  source: Definition.
  low: the model beats the champion too seldom
coefficient.kept-share:
  title: share of folds that kept the input
  unit: rate
  formula: The share of the fitted folds whose equation has this coefficient.
  reading: An input that selection keeps only sometimes may be noise.
  source: Definition.
  low: selection often drops the input
coefficient.mean:
  title: mean coefficient over folds
  unit: number
  formula: The mean of the coefficient over the folds that kept it.
  reading: It should lie near the coefficient of the main fit.
  source: Definition.
coefficient.sd:
  title: spread of the coefficient over folds
  unit: number
  range: 0 or more
  formula: The n-1 standard deviation of the coefficient over the folds that kept it.
  reading: A spread that is large beside the mean marks an unstable coefficient.
  source: Definition.
  high: the coefficient is unstable
coefficient.min:
  title: lowest coefficient over folds
  unit: number
  formula: The least value of the coefficient over the folds that kept it.
  reading: If the lowest and the highest differ in sign, the direction of the effect is not settled.
  source: Definition.
coefficient.max:
  title: highest coefficient over folds
  unit: number
  formula: The greatest value of the coefficient over the folds that kept it.
  reading: Read it with the lowest.
  source: Definition.
auc.bootstrap.se:
  title: bootstrap standard error of the AUC
  unit: index
  formula: The n-1 standard deviation of the AUC over the draws. Models are not refitted.
  reading: Well above DeLong's, it shows that an obligor's rows are not independent.
  source: The percentile bootstrap over whole obligors, drawn with replacement.
auc.bootstrap.lower:
  title: lower 95% bootstrap bound of the AUC
  unit: index
  formula: The 2.5% quantile of the AUC over the draws.
  reading: The true value is unlikely to be lower than this.
  source: The percentile bootstrap over whole obligors, drawn with replacement.
  low: the data do not rule out a value below the limit
auc.bootstrap.upper:
  title: upper 95% bootstrap bound of the AUC
  unit: index
  formula: The 97.5% quantile of the AUC over the draws.
  reading: The true value is unlikely to be higher than this.
  source: The percentile bootstrap over whole obligors, drawn with replacement.
  low: the value is below the limit by more than chance explains
auc.difference.bootstrap.se:
  title: bootstrap standard error of the difference in AUC
  unit: index
  formula: The n-1 standard deviation of the difference in AUC over the draws. Models are not refitted.
  reading: Well above DeLong's, it shows that an obligor's rows are not independent.
  source: The percentile bootstrap over whole obligors, drawn with replacement.
auc.difference.bootstrap.lower:
  title: lower 95% bootstrap bound of the difference in AUC
  unit: index
  range: -1 to 1
  formula: The 2.5% quantile of the difference in AUC over the draws.
  reading: The true value is unlikely to be lower than this.
  source: The percentile bootstrap over whole obligors, drawn with replacement.
  low: the data do not rule out a value below the limit
auc.difference.bootstrap.upper:
  title: upper 95% bootstrap bound of the difference in AUC
  unit: index
  range: -1 to 1
  formula: The 97.5% quantile of the difference in AUC over the draws.
  reading: The true value is unlikely to be higher than this.
  source: The percentile bootstrap over whole obligors, drawn with replacement.
  low: the value is below the limit by more than chance explains
