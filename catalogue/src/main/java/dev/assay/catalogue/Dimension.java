package dev.assay.catalogue;

import java.util.Locale;

/** A coordinate that a metric may be measured by. Results name the same ones. */
public enum Dimension {
  MODEL,
  AGAINST,
  SAMPLE,
  PERIOD,
  SEGMENT,
  GRADE,
  TO,
  VARIABLE,
  REGIME,
  APPROACH;

  /** Its name in suites and result files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
