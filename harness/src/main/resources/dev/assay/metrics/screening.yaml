screen.too-low.p:
  title: screen's p-value for PDs that are too low
  unit: p-value
  formula: The binomial test of a look, correlated if there is a cycle to allow for, times the number of looks of its kind, over that kind's share of the level. Under a cycle a segment is also tested given the defaults of the rest, and twice the smaller p-value counts. The sample's value is the least.
  reading: A small value says that the PDs of a part of the sample are too low.
  source: BCBS Working Paper 14 (2005), with Bonferroni's adjustment.
  low: the PDs are too low in a part of the sample
screen.too-high.p:
  title: screen's p-value for PDs that are too high
  unit: p-value
  formula: As screen.too-low.p, with the other tail, and with no test given the rest.
  reading: A small value says that the PDs of a part of the sample are too high.
  source: BCBS Working Paper 14 (2005), with Bonferroni's adjustment.
  low: the PDs are too high in a part of the sample
screen.auc.upper:
  title: upper confidence bound of the AUC
  unit: index
  formula: AUC + z se for each segment and the latest period, with 99% confidence for all looks together. With under 30 defaults or survivors, se is at least √((n + 1)/(12 d (n - d))). The sample's value is the least.
  reading: The AUC of that part of the sample is surely no higher than this.
  source: DeLong, DeLong and Clarke-Pearson (1988), with Bonferroni's adjustment.
  low: the model ranks poorly in a part of the sample
screen.auc.drop.lower:
  title: lower confidence bound of the drop in AUC in the latest period
  unit: index
  range: -1 to 1
  formula: The AUC of the grades in the sample's earlier periods, less that in the latest, less 2.326 standard errors of the difference. Each segment is looked at too, with 99% confidence for all segments together.
  reading: The AUC has surely fallen by at least this.
  source: DeLong, DeLong and Clarke-Pearson (1988).
  high: the ranking has become worse in the latest period
screen.initial-auc.p:
  title: screen's p-value for an AUC below the initial one
  unit: p-value
  formula: 1 - Φ((tests.initial.auc - AUC)/se) on the grades, for the sample and for its latest period, times the number of those looks. It is 1 if the AUC is not lower. The sample's value is the least.
  reading: A small value says that the model ranks worse than at its first validation.
  source: ECB, Instructions for reporting the validation results of internal models (2019), with Bonferroni's adjustment.
  low: the AUC is below its stated initial value
screen.auc.support:
  title: count of the rarer outcome behind the AUC
  unit: count
  formula: min(d, n - d)
  reading: An AUC that rests on a few defaults, or a few survivors, is mostly chance.
  source: Definition.
  low: the AUC rests on too few defaults or survivors
screen.psi.excess:
  title: PSI in excess of chance
  unit: index
  range: 0 or more
  formula: The largest PSI of the grades, less what chance gives with 99% confidence for all pairs together. The pairs are every two periods, and in-sample against the latest period or the same segment. The sample's value is the largest.
  reading: By custom, a shift starts at 0.10.
  source: Definition.
  high: the mix of grades has drifted
screen.unscored-share.lower:
  title: lower confidence bound of the unscored share
  unit: rate
  formula: The exact binomial bound for each segment and the latest period, with 99% confidence for all looks together. The sample's value is the largest.
  reading: The model surely fails to score this share of that part of the sample.
  source: Clopper and Pearson's bound, with Bonferroni's adjustment.
  high: the model does not score much of a part of the sample
estimated-correlation:
  title: estimated asset correlation
  unit: index
  formula: As asset-correlation, over the periods of all samples. Each sample's PDs are scaled to its own defaults.
  reading: The strength of the credit cycle that the model's PDs do not follow.
  source: Definition.
estimated-correlation.upper:
  title: upper bound of the estimated correlation
  unit: index
  range: 0 to 0.24
  formula: The correlation at which Pearson's χ² of the periods is at its 15% quantile, and at most 0.24. For the latest period it comes from the earlier periods alone.
  reading: The correlation that the tests use when tests.correlation is estimate.
  source: Definition.
reading-level:
  title: level at which reports read a p-value
  unit: rate
  formula: 1 - tests.confidence if the suite sets that, and otherwise 5%.
  reading: Reports call a p-value significant under this level, unless a rule of the gate or the screen gives another.
  source: Definition.
