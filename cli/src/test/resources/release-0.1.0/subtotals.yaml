format: 1
data: {file: subtotals.csv, count: n, default: d}
models: [{name: m, type: column, pd: pd}]
