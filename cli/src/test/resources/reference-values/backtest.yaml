format: 1
data: {file: panel.csv, id: id, period: year, default: default, segments: [sector]}
samples: {out-of-time: year >= 2022}
models:
  - {name: bank, type: column, pd: pd, grade: grade, grade-before-override: before}
  - {name: new, type: logit, inputs: [a, b]}
tests: {correlation: 0.05, confidence: 0.96, pluto-tasche: 0.8, cut-off: 0.08, exposure: ead}
