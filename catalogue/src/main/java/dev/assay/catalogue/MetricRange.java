package dev.assay.catalogue;

import dev.assay.foundation.Decimals;

/** The values that a metric can take. Either end may be infinite. */
public record MetricRange(double least, double most) {
  public static final MetricRange ANY =
      new MetricRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The range of a metric whose entry gives none. */
  static MetricRange usual(Unit unit) {
    return switch (unit) {
      case RATE, P_VALUE, INDEX -> new MetricRange(0, 1);
      case COUNT -> new MetricRange(0, Double.POSITIVE_INFINITY);
      case MONEY, NUMBER -> ANY;
    };
  }

  static MetricRange atLeast(double least) {
    return new MetricRange(least, Double.POSITIVE_INFINITY);
  }

  static MetricRange atMost(double most) {
    return new MetricRange(Double.NEGATIVE_INFINITY, most);
  }

  public boolean contains(double value) {
    return value >= least && value <= most;
  }

  /** The range of a new value less an old one. */
  public MetricRange ofChange() {
    return new MetricRange(least - most, most - least);
  }

  /** The range of that change over the size of the old value. */
  public MetricRange ofRelativeChange() {
    return least >= 0 ? new MetricRange(-1, Double.POSITIVE_INFINITY) : ANY;
  }

  /** "0 to 1", "0 or more", "1 or less" or "any". */
  @Override
  public String toString() {
    if (Double.isInfinite(least)) {
      return Double.isInfinite(most) ? "any" : Decimals.exact(most) + " or less";
    }
    return Decimals.exact(least)
        + (Double.isInfinite(most) ? " or more" : " to " + Decimals.exact(most));
  }
}
