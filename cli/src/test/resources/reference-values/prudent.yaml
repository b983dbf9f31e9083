format: 1
data: {file: panel.csv, default: default}
models: [{name: bank, type: column, pd: 1.6 * pd, grade: grade}]
