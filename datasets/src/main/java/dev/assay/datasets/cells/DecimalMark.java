package dev.assay.datasets.cells;

/** The character between a number's whole part and its fraction. */
public enum DecimalMark {
  POINT,
  COMMA;

  /** Its name in suites. */
  public String word() {
    return this == POINT ? "point" : "comma";
  }
}
