rwa:
  title: RWA
  unit: money
  range: 0 or more
  formula: "Standardised: Σ (EAD - provisions) × weight. IRB: Σ 12.5 K × EAD × scaling, with K = LGD [Φ((G(PD) + √R G(0.999))/√(1-R)) - PD] (1 + (M-2.5)b)/(1 - 1.5b). Both are multiplied by any SME supporting factor."
  reading: Risk-weighted assets, before any output floor. An unscored exposure takes its standardised RWA.
  source: Basel Framework, CRE20 and CRE31; the regime's table gives each parameter's source.
  low: the book's RWA is too low
  high: the book's RWA is too high
capital:
  title: capital requirement
  unit: money
  range: 0 or more
  formula: 8% of RWA.
  reading: The minimum own funds that the book ties up, before buffers.
  source: Basel Framework, RBC20; CRR Article 92.
  low: the book ties up too little capital
  high: the book ties up too much capital
expected-loss:
  title: expected loss
  unit: money
  range: 0 or more
  formula: Σ PD × LGD × EAD with floored inputs. In default it is LGD × EAD (foundation) or the best estimate × EAD (advanced). An unscored exposure has none.
  reading: The loss of an average year, which provisions should cover and RWA does not.
  source: Basel Framework, CRE35; CRR Article 158.
  low: the expected loss is too low
  high: the expected loss is too high
exposures:
  title: number of exposures
  unit: count
  formula: The number of facilities, a row of a count table standing for its count.
  reading: The facilities that the figures beside it rest on.
  source: Definition.
ead:
  title: EAD
  unit: money
  range: 0 or more
  formula: Σ (drawn + conversion factor × undrawn), before provisions.
  reading: Exposure at default. It differs between approaches only through their conversion factors.
  source: Basel Framework, CRE20 and CRE32.
ead-share:
  title: share of EAD
  unit: rate
  formula: The grade's EAD over the book's.
  reading: Where on the scale the money is lent.
  source: Definition.
  high: too much of the book is in this grade
risk-weight:
  title: average risk weight
  unit: rate
  range: 0 or more
  formula: RWA / EAD
  reading: Basel I gave every corporate 100%.
  source: Kubíček (2006), 7.1.
  low: the average risk weight is too low
  high: the average risk weight is too high
ead-weighted-pd:
  title: EAD-weighted PD
  unit: rate
  formula: Σ EAD × floored PD / Σ EAD, over scored exposures that are not in default.
  reading: The mean PD of the money lent, not of the obligors.
  source: Definition.
  high: the book's PDs are too high
equivalent-pd:
  title: equivalent PD
  unit: rate
  formula: The lowest PD that, given to every scored exposure not in default, leaves their RWA unchanged. It is never under the PD floor.
  reading: The book needs as much capital as if every obligor had this one PD.
  source: Kubíček (2006), 7.2.
  high: the book is too risky as a whole
output-floor:
  title: output floor
  unit: money
  range: 0 or more
  formula: The year's floor percentage × the standardised RWA of the same book.
  reading: The floor applies to a whole bank, so for one portfolio it is only indicative.
  source: Basel Framework, RBC90; CRR Articles 92 and 465.
rwa.floored:
  title: RWA after the output floor
  unit: money
  range: 0 or more
  formula: max(RWA, output floor)
  reading: Where the floor binds, a model with lower RWA saves no capital.
  source: Basel Framework, RBC90; CRR Articles 92 and 465.
  low: the floored RWA is too low
  high: the floored RWA is too high
provisions:
  title: total of provisions
  unit: money
  range: 0 or more
  formula: The provisions of the exposures that have an expected loss.
  reading: What has been set aside against the expected loss.
  source: Basel Framework, CRE35; CRR Article 159.
provisions.shortfall:
  title: provision shortfall
  unit: money
  range: 0 or more
  formula: max(0, expected loss - provisions). Under the CRR, provisions that are spare on defaulted exposures cover no other loss.
  reading: Expected loss that provisions leave uncovered is deducted from own funds.
  source: Basel Framework, CRE35; CRR Articles 36 and 159.
  high: provisions fall too far short of the expected loss
provisions.excess:
  title: provision excess
  unit: money
  range: 0 or more
  formula: provisions - expected loss + shortfall
  reading: Spare provisions count as Tier 2, up to 0.6% of IRB RWA.
  source: Basel Framework, CRE35; CRR Articles 62 and 159.
rwa.difference:
  title: difference in RWA
  unit: money
  formula: The model's RWA minus the champion's, on the same book.
  reading: A negative figure is RWA that the change of model would release.
  source: Definition.
  low: the model lowers RWA too far
  high: the model raises RWA too far
rwa.change:
  title: relative change in RWA
  unit: rate
  range: -1 or more
  formula: The difference in RWA over the champion's RWA.
  reading: A fall of 5% needs prior notice to the supervisor, and one of 15% needs permission.
  source: Delegated Regulation (EU) 529/2014, Articles 4 and 5.
  low: the model lowers RWA too far
  high: the model raises RWA too far
capital.difference:
  title: difference in capital
  unit: money
  formula: The model's capital requirement minus the champion's, on the same book.
  reading: A saving is real only if the model's PDs pass their backtest.
  source: Definition.
  low: the model lowers capital too far
  high: the model raises capital too far
expected-loss.difference:
  title: difference in expected loss
  unit: money
  formula: The model's expected loss minus the champion's, on the same book.
  reading: Higher expected loss costs own funds too, through provisions or their shortfall.
  source: Definition.
  low: the model lowers the expected loss too far
  high: the model raises the expected loss too far
materiality:
  title: materiality class
  unit: count
  range: 0 to 2
  formula: 2 if RWA falls by 15% of the champion's or 1.5% of the bank's credit RWA; else 1 if it falls by 5% of the champion's; else 0.
  reading: 2 needs permission, 1 prior notice and 0 notice afterwards. Qualitative triggers apply too, so 0 never shows that a change is immaterial.
  source: Delegated Regulation (EU) 529/2014, Articles 4 and 5.
  high: RWA falls so far that the supervisor must be involved before the change
bridge.re-ranking:
  title: effect of re-ranking
  unit: money
  formula: The change in RWA when the champion's PDs are dealt out again to the obligors in the model's order.
  reading: The RWA that moves because other obligors are thought risky, with the same PDs overall.
  source: Assay's own decomposition.
  low: the new ranking lowers RWA too far
  high: the new ranking raises RWA too far
bridge.recalibration:
  title: effect of recalibration
  unit: money
  formula: The further change in RWA when those PDs give way to the model's own.
  reading: The RWA that moves because the level and spread of the PDs differ.
  source: Assay's own decomposition.
  low: the new calibration lowers RWA too far
  high: the new calibration raises RWA too far
bridge.coverage:
  title: effect of coverage
  unit: money
  formula: The change in RWA on obligors that only one of the two models scores.
  reading: With re-ranking and recalibration, it adds up to the difference in RWA.
  source: Assay's own decomposition.
missing-capital:
  title: missing capital
  unit: money
  formula: The capital requirement with each grade's PD replaced by its default rate in the sample, minus the capital requirement. A grade that is empty in the sample keeps its PD.
  reading: What the PDs leave out if the observed default rates are the truth. A negative figure is a margin.
  source: Assay's own measure.
  high: the observed default rates call for much more capital than the PDs do
missing-capital.lower:
  title: lower 95% bound of the missing capital
  unit: money
  formula: The missing capital minus √Σ dᵢ², dᵢ being the most that grade i's capital falls over the 95% Jeffreys interval of its default rate.
  reading: Above 0, chance alone does not explain the gap. It takes defaults to be independent.
  source: Assay's own measure.
  high: capital is missing beyond what chance explains
missing-capital.upper:
  title: upper 95% bound of the missing capital
  unit: money
  formula: The missing capital plus √Σ uᵢ², uᵢ being the most that grade i's capital rises over the 95% Jeffreys interval of its default rate.
  reading: The most that may be missing. Grades with few defaults push it up.
  source: Assay's own measure.
  high: much capital may be missing
missing-expected-loss:
  title: missing expected loss
  unit: money
  formula: The expected loss with each grade's PD replaced by its default rate in the sample, minus the expected loss.
  reading: It comes on top of the missing capital, which covers only unexpected loss.
  source: Assay's own measure.
  high: the observed default rates imply much more loss than the PDs do
capital.sensitivity:
  title: change in capital under stress
  unit: money
  formula: The capital requirement under a scenario, minus the capital requirement. pd*2 doubles each PD, notches+1 moves each obligor one grade down (one agency notch if standardised), and lgd+0.1 adds ten points to each LGD.
  reading: How much more capital the scenario would take.
  source: Definition.
  high: capital is too sensitive to this scenario
expected-loss.sensitivity:
  title: change in expected loss under stress
  unit: money
  formula: The expected loss under a scenario, minus the expected loss.
  reading: How much more loss the scenario would be expected to bring.
  source: Definition.
  high: the expected loss is too sensitive to this scenario
bank.rwa:
  title: bank's RWA
  unit: money
  range: 0 or more
  formula: The book's RWA after any output floor, plus the bank's other RWA.
  reading: What the capital ratios are measured against.
  source: CRR Article 92.
cet1-ratio:
  title: CET1 ratio
  unit: rate
  range: any
  formula: (CET1 - its share of the provision shortfall) / the bank's RWA
  reading: The best capital as a share of RWA.
  source: Basel Framework, RBC20; CRR Article 92.
  low: the bank has too little CET1
tier1-ratio:
  title: Tier 1 ratio
  unit: rate
  range: any
  formula: (CET1 + additional Tier 1 - their share of the provision shortfall) / the bank's RWA
  reading: The capital that bears losses while the bank trades on, as a share of RWA.
  source: Basel Framework, RBC20; CRR Article 92.
  low: the bank has too little Tier 1 capital
total-capital-ratio:
  title: total capital ratio
  unit: rate
  range: any
  formula: (Tier 1 + Tier 2 - provision shortfall + eligible excess) / the bank's RWA
  reading: All own funds as a share of RWA.
  source: Basel Framework, RBC20; CRR Article 92.
  low: the bank has too little capital
cet1-ratio.required:
  title: required CET1 ratio
  unit: rate
  formula: The regime's minimum, plus the conservation buffer and the bank's other buffers where the regime has buffers.
  reading: Pillar 2 requirements are not included.
  source: Basel Framework, RBC20 and RBC30; Stará (2016), Table 3-1.
cet1-ratio.headroom:
  title: headroom in the CET1 ratio
  unit: rate
  range: any
  formula: The CET1 ratio minus the required ratio.
  reading: Below 0, the bank is inside its buffers or under the minimum.
  source: Definition.
  low: the CET1 ratio is too near its requirement, or under it
tier1-ratio.required:
  title: required Tier 1 ratio
  unit: rate
  formula: The regime's minimum, plus the conservation buffer and the bank's other buffers where the regime has buffers.
  reading: Pillar 2 requirements are not included.
  source: Basel Framework, RBC20 and RBC30; Stará (2016), Table 3-1.
tier1-ratio.headroom:
  title: headroom in the Tier 1 ratio
  unit: rate
  range: any
  formula: The Tier 1 ratio minus the required ratio.
  reading: Below 0, the bank is inside its buffers or under the minimum.
  source: Definition.
  low: the Tier 1 ratio is too near its requirement, or under it
total-capital-ratio.required:
  title: required total capital ratio
  unit: rate
  formula: The regime's minimum, plus the conservation buffer and the bank's other buffers where the regime has buffers.
  reading: Pillar 2 requirements are not included.
  source: Basel Framework, RBC20 and RBC30; Stará (2016), Table 3-1.
total-capital-ratio.headroom:
  title: headroom in the total capital ratio
  unit: rate
  range: any
  formula: The total capital ratio minus the required ratio.
  reading: Below 0, the bank is inside its buffers or under the minimum.
  source: Definition.
  low: the total capital ratio is too near its requirement, or under it
payout-limit:
  title: payout limit
  unit: rate
  formula: 0, 20%, 40% or 60% as the CET1 left after all three minima lies in the first, second, third or fourth quarter of the buffers; above them, 100%.
  reading: The share of earnings that may go on dividends, buy-backs and bonuses.
  source: Stará (2016), Table 3-2.
  low: the bank's distributions would be restricted
book.exposures:
  title: number of exposures in the book
  unit: count
  formula: The facilities at the as-of date, a row of a count table standing for its count.
  reading: Every model is weighed on these same exposures.
  source: Definition.
book.drawn:
  title: drawn amount
  unit: money
  range: 0 or more
  formula: Σ of capital.ead over the book.
  reading: Reconcile it with the ledger before trusting any other figure.
  source: Definition.
book.undrawn:
  title: undrawn amount
  unit: money
  range: 0 or more
  formula: Σ of capital.undrawn over the book.
  reading: A conversion factor turns part of it into EAD.
  source: Definition.
book.in-default:
  title: number of exposures in default
  unit: count
  formula: The exposures that capital.in-default marks.
  reading: They are weighted by their own rules, whatever their PD.
  source: Definition.
  high: too many exposures are in default
book.missing:
  title: number of exposures without a value
  unit: count
  formula: The exposures that lack a value for this key of capital where it matters.
  reading: A finding says what stood in for the value.
  source: Definition.
  high: too many exposures lack this value
book.unmatched-exposures:
  title: number of unmatched exposures
  unit: count
  formula: The rows of the file of exposures whose obligor is not in the book.
  reading: They are in no capital figure.
  source: Definition.
  high: exposures are left out of capital
book.unmatched-amount:
  title: unmatched amount
  unit: money
  formula: Σ of the drawn amounts of the unmatched exposures.
  reading: This much lending is in no capital figure.
  source: Definition.
  high: too much lending is left out of capital
book.unmatched-obligors:
  title: number of obligors without exposures
  unit: count
  formula: The book's obligors that have no row in the file of exposures.
  reading: They need no capital, unless their facilities were lost on the way.
  source: Definition.
  high: too many obligors have no facility
book.unmatched-cash-flows:
  title: number of unmatched cash flows
  unit: count
  formula: The rows of the file of cash flows whose exposure is not in the book.
  reading: They shape no maturity.
  source: Definition.
  high: cash flows belong to no exposure
