format: 1
data: {file: panel.csv, id: id, period: year, default: default, segments: [sector]}
models:
  - {name: bank, type: column, pd: pd, grade: grade}
  - {name: double, type: column, pd: 2 * pd, grade: grade}
capital:
  regimes: [basel3]
  ead: ead
  undrawn: 100 * b
  sensitivity: {lgd-additions: [0.1]}
  bank: {cet1: 16000, additional-tier1: 2000, tier2: 3000, other-credit-rwa: 30000, other-rwa: 9000, other-buffers: 0.01}
