# Under any gate, a breach of one of these that no check reports is a finding. No suite can name this list.

# What is red for the whole sample under the default policy.
- {finding: auc-weak, metric: auc, amber-below: 0.6, when: measured}
- {finding: auc-fallen, metric: auc.drop.lower, amber-above: 0.02, when: measured}
- {finding: pds-too-low, metric: binomial.p, amber-below: 0.01, when: measured, unless: correlation}
- {finding: pds-too-low, metric: correlated-binomial.p, amber-below: 0.01, when: measured}
- {finding: pds-too-low, metric: binomial.holm.p, grade: each, amber-below: 0.01, when: measured, unless: correlation}
- {finding: pds-too-low, metric: correlated-binomial.holm.p, grade: each, amber-below: 0.01, when: measured}
- {finding: drift, metric: psi, amber-above: 0.25, when: measured}

- {policy: screen}

# A bad latest period that the screen puts down to a cycle which the suite does not declare.
- {finding: pds-too-low, metric: binomial.p, period: last, amber-below: 0.001, when: [measured, several-periods], unless: correlation}

# PDs that are too high are prudent, so no policy fails them.
- {finding: pds-too-high, metric: binomial.too-high.p, amber-below: 0.005, when: measured, unless: correlation}
- {finding: pds-too-high, metric: correlated-binomial.too-high.p, amber-below: 0.005, when: measured}
- {finding: pds-too-high, metric: screen.too-high.p, amber-below: 0.005, when: measured}
