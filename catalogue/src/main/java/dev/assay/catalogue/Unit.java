package dev.assay.catalogue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** What kind of number a metric is, and so how it is shown to people. */
public enum Unit {
  /** A whole number of things. */
  COUNT,
  /** A share or probability, stored as a fraction and shown in percent. */
  RATE,
  /** A bounded statistic such as the AUC, shown to three decimals. */
  INDEX,
  P_VALUE,
  /** An amount in the data's own unit of money. */
  MONEY,
  /** Any other number, shown to four significant digits. */
  NUMBER;

  /** The value for reading, rounded; files keep all its digits. */
  public String format(double value) {
    return format(value, 0);
  }

  /** The same, with more digits than usual. */
  public String format(double value, int more) {
    double size = Math.abs(value);
    return switch (this) {
      case COUNT -> fixed(value, value == Math.rint(value) ? 0 : 1 + more);
      case RATE -> percent(value, more);
      case INDEX ->
          size >= 0.0001 && size < 0.0005 ? significant(value, 1 + more) : fixed(value, 3 + more);
      case P_VALUE -> pValue(value, more);
      case MONEY -> size >= 1000 || size == 0 ? fixed(value, more) : significant(value, 4 + more);
      case NUMBER -> size >= 1000 ? fixed(value, 1 + more) : significant(value, 4 + more);
    };
  }

  private static String percent(double value, int more) {
    double percent = 100 * value;
    double size = Math.abs(percent);
    return (size != 0 && size < 0.1
            ? significant(percent, 2 + more)
            : fixed(percent, (size < 10 ? 2 : 1) + more))
        + "%";
  }

  private static String pValue(double value, int more) {
    if (value == 0) {
      return "<1e-300";
    }
    return value < 0.01 ? significant(value, 2 + more) : fixed(value, 3 + more);
  }

  /** With so many decimals, and commas between the thousands. */
  public static String fixed(double value, int decimals) {
    StringBuilder text = new StringBuilder(digits(Math.abs(value), decimals));
    boolean negative = value < 0 && text.charAt(0) != '0';
    while (text.length() <= decimals) {
      text.insert(0, '0');
    }
    int point = text.length() - decimals;
    if (decimals > 0) {
      text.insert(point, '.');
    }
    for (int at = point - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (negative ? text.insert(0, '-') : text).toString();
  }

  /**
   * The number in units of its last decimal. Only one close to half a unit needs exact arithmetic.
   */
  private static String digits(double size, int decimals) {
    double scaled = size;
    for (int i = 0; i < decimals; i++) {
      scaled *= 10;
    }
    boolean clear = scaled < 1e12 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-13 * scaled;
    return clear
        ? Long.toString(Math.round(scaled))
        : shortened(size, 15)
            .setScale(decimals, RoundingMode.HALF_UP)
            .movePointRight(decimals)
            .toBigInteger()
            .toString();
  }

  private static BigDecimal shortened(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_UP));
  }

  private static String significant(double value, int digits) {
    if (value == 0) {
      return "0";
    }
    BigDecimal rounded = shortened(value, 15).round(new MathContext(digits, RoundingMode.HALF_UP));
    if (Math.abs(value) < 1e-4) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", rounded).replace("e-0", "e-");
    }
    boolean whole = value == Math.rint(value);
    return fixed(value, whole ? 0 : Math.max(0, digits - rounded.precision() + rounded.scale()));
  }
}
