format: 1
data: {file: book.csv, default: bad}
models: [{name: m, type: logit, inputs: [x, z], screen: {information-value: 0.001}}]
scale: {grades: 3}
