package dev.assay.datasets.population;

/** A named set of a portfolio's rows. No row is in two samples. */
public final class Sample {
  public static final String ALL = "all";
  public static final String IN_SAMPLE = "in-sample";
  public static final String OUT_OF_SAMPLE = "out-of-sample";
  public static final String OUT_OF_TIME = "out-of-time";

  private final String name;
  private final int[] rows;

  public Sample(String name, int[] rows) {
    this.name = name;
    this.rows = rows;
  }

  public String name() {
    return name;
  }

  /** Row numbers in the portfolio's table, ascending. The array must not be changed. */
  public int[] rows() {
    return rows;
  }
}
