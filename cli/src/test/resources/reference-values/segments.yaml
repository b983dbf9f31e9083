format: 1
data: {file: panel.csv, default: default, segments: [low], derive: {low: b < 0.7}}
models: [{name: bank, type: column, pd: pd, grade: grade}]
