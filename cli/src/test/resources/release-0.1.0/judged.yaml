format: 1
data: {file: book.csv, default: bad}
models: [{name: live, type: column, pd: pd}]
gate:
  - {metric: auc, change: absolute, red-below: -0.001}
  - {metric: ks, red-below: 0.99}
  - {metric: brier, red-above: 0.001}
waivers:
  - {metric: ks, reason: Planted, owner: Risk, expires: 2025-01-01}
  - {metric: brier, reason: Planted, owner: Risk, expires: 2020-01-01}
