package dev.assay.models.diagnostics;

import dev.assay.foundation.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;

/** Spells variable names and numbers inside sentences. */
public final class DiagnosticWording {
  private DiagnosticWording() {}

  /**
   * The name of an expression's variable: its text, but a lone quoted column without the quotes.
   */
  public static String variableName(String expression) {
    return expression.replaceFirst("^\\s*`([^`]+)`\\s*$", "$1");
  }

  /** A bound in full. One that stands for "less than" is the last number before a short one. */
  public static String bound(double value) {
    String exact = Decimals.exact(value);
    String next = Decimals.exact(Math.nextUp(value));
    return next.length() < exact.length() / 2 ? "just under " + next : exact;
  }

  /** A finite number to four significant digits. */
  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
