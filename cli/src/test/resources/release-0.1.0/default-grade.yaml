format: 1
data: {file: book.csv, default: bad}
models: [{name: m, type: column, pd: pd}]
scale: {grades: [{name: A, up-to: 0.02, pd: 0.01}, {name: B, up-to: 0.9, pd: 0.1}, {name: D, pd: 1}]}
