format: 1
data: {file: book.csv, id: id, period: year, default: bad, exclude: {outdated: o, transferred: t, process-deficiency: d}}
samples: {out-of-time: year == 2023}
models: [{name: m, type: column, pd: "if(id % 25 == 0, 1, own)"}]
scale: {grades: 3}
tests: {overridden: ov, technical-default: tech}
