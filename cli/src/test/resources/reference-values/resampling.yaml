format: 1
data: {file: panel.csv, id: id, period: year, default: default, segments: [sector]}
samples: {out-of-time: year >= 2022}
models:
  - {name: bank, type: column, pd: pd}
  - {name: chosen, type: logit, inputs: [a, b, z1, z2], select: {method: backward, by: aic}}
  - {name: other, type: column, score: b, riskier: lower}
compare: {walk-forward: {from: 2020}, bootstrap: {draws: 4000}}
