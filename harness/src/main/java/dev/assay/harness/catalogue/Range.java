package dev.assay.harness.catalogue;

import dev.assay.datasets.Decimals;

/** The values that a metric can take. Either end may be infinite. */
public record Range(double least, double most) {
  public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The range of a metric whose entry gives none. */
  static Range usual(Unit unit) {
    return switch (unit) {
      case RATE, P_VALUE, INDEX -> new Range(0, 1);
      case COUNT -> new Range(0, Double.POSITIVE_INFINITY);
      case MONEY, NUMBER -> ANY;
    };
  }

  /** Reads what {@link #toString} writes. */
  static Range parse(String text) {
    if (text.equals("any")) {
      return ANY;
    }
    String[] words = text.split(" ", -1);
    double first = Double.parseDouble(words[0]);
    return switch (words[2]) {
      case "more" -> new Range(first, Double.POSITIVE_INFINITY);
      case "less" -> new Range(Double.NEGATIVE_INFINITY, first);
      default -> new Range(first, Double.parseDouble(words[2]));
    };
  }

  public boolean contains(double value) {
    return value >= least && value <= most;
  }

  /** The range of a new value less an old one. */
  public Range ofChange() {
    return new Range(least - most, most - least);
  }

  /** The range of that change over the size of the old value. */
  public Range ofRelativeChange() {
    return least >= 0 ? new Range(-1, Double.POSITIVE_INFINITY) : ANY;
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
