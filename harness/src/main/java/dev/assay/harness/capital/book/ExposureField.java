package dev.assay.harness.capital.book;

import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import java.util.Locale;

/** A fact about each exposure that a suite can map to a column. */
public enum ExposureField {
  EAD(Kind.AMOUNT),
  UNDRAWN(Kind.AMOUNT),
  CANCELLABLE(Kind.FLAG),
  ORIGINAL_MATURITY(Kind.YEARS),
  CONVERSION_FACTOR(Kind.FACTOR),
  CLASS(Kind.LABEL),
  LARGE_OR_UNREGULATED(Kind.FLAG),
  SUBORDINATED(Kind.FLAG),
  TRANSACTOR(Kind.FLAG),
  SALES(Kind.NUMBER),
  IN_DEFAULT(Kind.FLAG),
  PROVISIONS(Kind.AMOUNT),
  LGD(Kind.FRACTION),
  MATURITY(Kind.YEARS),
  BEST_ESTIMATE(Kind.FRACTION),
  STANDARDISED_WEIGHT(Kind.WEIGHT),
  OBLIGOR(Kind.LABEL),
  FACILITY(Kind.LABEL),
  COLLATERAL_FINANCIAL(Kind.AMOUNT),
  COLLATERAL_RECEIVABLES(Kind.AMOUNT),
  COLLATERAL_REAL_ESTATE(Kind.AMOUNT),
  COLLATERAL_OTHER(Kind.AMOUNT);

  static final String COLLATERAL = "collateral";

  /** What its values are, and the range that they must lie in. */
  enum Kind {
    AMOUNT(0, 1e100, "An amount cannot be negative: correct it, or write max(0, %s)."),
    FRACTION(0, 1, "Give a fraction from 0 to 1; for a column in percent, write %s / 100."),
    FACTOR(0, 2, "Give a fraction such as 0.75; for a column in percent, write %s / 100."),
    WEIGHT(0, 12.5, "Give a fraction such as 0.75; for a column in percent, write %s / 100."),
    YEARS(-100, 100, "Give years; for a column in days, write %s / 365."),
    NUMBER(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, ""),
    FLAG(0, 1, ""),
    LABEL(0, 0, "");

    final double least;
    final double most;
    final String remedy;

    Kind(double least, double most, String remedy) {
      this.least = least;
      this.most = most;
      this.remedy = remedy;
    }
  }

  final Kind kind;

  ExposureField(Kind kind) {
    this.kind = kind;
  }

  /** Its key in a suite, such as {@code in-default} or {@code collateral.real-estate}. */
  public String key() {
    String key = name().toLowerCase(Locale.ROOT).replace('_', '-');
    return key.replace(COLLATERAL + "-", COLLATERAL + ".");
  }

  boolean isCollateral() {
    return key().startsWith(COLLATERAL);
  }

  Setting in(Setting mapping) {
    return isCollateral()
        ? mapping.get(COLLATERAL).get(key().substring(COLLATERAL.length() + 1))
        : mapping.get(key());
  }

  Need.Use use() {
    return switch (kind) {
      case FLAG -> Need.Use.FLAGS;
      case LABEL -> Need.Use.LABELS;
      default -> Need.Use.NUMBERS;
    };
  }
}
