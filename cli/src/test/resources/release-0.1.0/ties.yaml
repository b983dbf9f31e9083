format: 1
data: {file: book.csv, id: id, period: year, default: bad}
models: [{name: m, type: column, pd: pd, grade: grade, grade-before-override: before}]
