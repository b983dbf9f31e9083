format: 1
data: {file: book.csv, id: id, period: year, default: bad}
samples: {out-of-time: year == 2023}
models: [{name: m, type: logit, inputs: [x, z], diagnostics: true}]
scale: {grades: 3}
