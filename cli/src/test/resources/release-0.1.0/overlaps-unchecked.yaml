format: 1
data: {file: book.csv, period: day, default: bad, keep: id < 12}
models: [{name: m, type: column, pd: pd}]
scale: {grades: 2}
