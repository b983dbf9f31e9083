package dev.assay.models.diagnostics;

import dev.assay.foundation.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Spells lists and numbers inside sentences. */
public final class DiagnosticWording {
  private static final int LISTED = 8;

  private DiagnosticWording() {}

  /** "a", "a and b", "a, b and c"; a long list is cut short. */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    if (last > LISTED) {
      return String.join(", ", items.subList(0, LISTED))
          + " and "
          + (items.size() - LISTED)
          + " more";
    }
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /**
   * The name of an expression's variable: its text, but a lone quoted column without the quotes.
   */
  public static String name(String expression) {
    return expression.replaceFirst("^\\s*`([^`]+)`\\s*$", "$1");
  }

  /** "1 row", "1,200 rows". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** A bound in full. One that stands for "less than" is the last number before a short one. */
  public static String typed(double value) {
    String exact = Decimals.exact(value);
    String next = Decimals.exact(Math.nextUp(value));
    return next.length() < exact.length() / 2 ? "just under " + next : exact;
  }

  /** A finite number to four significant digits. */
  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
