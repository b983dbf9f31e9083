# The limits are common practice, not regulation.
- {metric: auc, amber-below: 0.7, red-below: 0.6, when: outcomes}

# The ECB's test takes the in-sample AUC as exact, and a cycle moves both AUCs. So where the suite
# declares a correlation that test only warns, and red needs a drop of 0.02 beyond all doubt.
- {metric: auc.drop.p, amber-below: 0.05, red-below: 0.01, when: [outcomes, held-out], unless: correlation}
- {metric: auc.drop.p, amber-below: 0.05, when: [outcomes, held-out, correlation]}
- {metric: auc.drop.lower, red-above: 0.02, when: [outcomes, held-out, correlation]}

- {metric: binomial.p, amber-below: 0.05, red-below: 0.01, when: [outcomes, pds], unless: correlation}
- {metric: binomial.holm.p, grade: each, amber-below: 0.05, red-below: 0.01, when: [outcomes, pds], unless: correlation}
- {metric: correlated-binomial.p, amber-below: 0.05, red-below: 0.01, when: [outcomes, pds, correlation]}
- {metric: correlated-binomial.holm.p, grade: each, amber-below: 0.05, red-below: 0.01, when: [outcomes, pds, correlation]}

- {metric: psi, amber-above: 0.1, red-above: 0.25, when: [outcomes, held-out]}
- {metric: largest-grade-share, amber-above: 0.3, when: outcomes}
- {metric: unscored-share, amber-above: 0.05, when: outcomes}
- {metric: untested-share, amber-above: 0.2, when: measured}
- {metric: untested-share.defaults, amber-above: 0.2, when: measured}

- {policy: screen}
