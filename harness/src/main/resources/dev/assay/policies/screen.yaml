# The looks at segments, at the latest period and at drift. Each metric allows for its number of looks.
- {finding: pds-too-low, metric: screen.too-low.p, amber-below: 0.02, when: measured}
- {finding: auc-weak, metric: screen.auc.upper, amber-below: 0.7, when: measured}
- {finding: auc-fallen, metric: screen.auc.drop.lower, amber-above: 0.02, when: measured}
- {finding: auc-below-initial, metric: screen.initial-auc.p, amber-below: 0.01, when: measured}
- {finding: auc-unsupported, metric: screen.auc.support, amber-below: 5, when: measured}
- {finding: drift, metric: screen.psi.excess, amber-above: 0.1, when: measured}
- {finding: unscored, metric: screen.unscored-share.lower, amber-above: 0.2, when: measured}
