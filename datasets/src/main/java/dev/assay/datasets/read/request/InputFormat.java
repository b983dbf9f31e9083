package dev.assay.datasets.read.request;

import java.util.Locale;

/** The kinds of file that can be read. */
public enum InputFormat {
  DELIMITED,
  XLSX,
  PARQUET,
  SAS7BDAT,
  ARFF,
  JSON_LINES;

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
