format: 1
data: {file: panel.csv, id: id, period: year, default: default, segments: [sector]}
samples: {out-of-time: year >= 2022}
models:
  - {name: plain, type: logit, inputs: [a, b], diagnostics: true}
  - {name: clipped, type: logit, inputs: [a, b], winsorize: 0.02, standardize: true, missing: median}
  - {name: screened, type: logit, inputs: [a, b, c], screen: {vif: 5}}
  - {name: curved, type: logit, inputs: [b], fractional-polynomials: true}
  - {name: trimmed, type: logit, inputs: [a, b], outliers: {residual: 2, dbeta: 0.05}}
  - {name: binned, type: logit, inputs: [sector], woe: true}
  - {name: shifted, type: column, pd: pd, calibrate: 0.03}
  - {name: ranked, type: column, score: b, riskier: lower, scale: {method: equal-count, grades: 4}}
  - {name: mapped, type: column, pd: grade / 10, scale: {method: benchmark, grades: [{name: A, pd: 0.03}, {name: B, pd: 0.12}]}}
  - {name: tree, type: boosting, inputs: [a > 0, b > 1], trees: 1, depth: 2, subsample: 1}
