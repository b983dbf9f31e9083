format: 1
data:
  file: panel.csv
  default: default
  exclude: {outdated: flag >= 4, transferred: flag % 4 >= 2, process-deficiency: flag % 2 == 1}
models: [{name: bank, type: column, pd: 'if(z2 > 1.5, 0 / 0, pd)'}]
