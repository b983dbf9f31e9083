format: 1
data: {file: last-rows.csv, id: customer, period: year, default: bad}
models: [{name: m, type: column, pd: pd}]
