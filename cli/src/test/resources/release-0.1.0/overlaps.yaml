format: 1
data: {file: book.csv, id: id, period: day, default: bad, keep: id < 10 or (id < 40 and year == 2021)}
models: [{name: m, type: column, pd: pd}]
scale: {grades: 2}
