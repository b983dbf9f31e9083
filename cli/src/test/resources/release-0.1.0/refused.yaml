format: 1
data: {file: book.csv, default: bad}
models: [{name: m, type: column, pd: pd}]
gate: [{metric: sample.default-rate, red-above: 5}]
