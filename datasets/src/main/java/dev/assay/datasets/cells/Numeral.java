package dev.assay.datasets.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number as a person might write it, read under each decimal mark.
 *
 * @param ifPoint its value if the mark is a point, or NaN if it then makes no sense
 * @param ifComma the same for a comma
 * @param currency its currency sign, or nothing
 */
public record Numeral(double ifPoint, double ifComma, boolean percent, String currency) {
  private static final int LONGEST = 400;
  private static final String GROUPING = " '\u2019";
  private static final List<String> CURRENCIES =
      List.of(
          "US$", "R$", "EUR", "USD", "GBP", "CHF", "JPY", "CZK", "PLN", "HUF", "RON", "SEK", "NOK",
          "DKK", "Kč", "zł", "Ft", "lei", "kr.", "kr");

  /** The number in the text, or null if there is none under either mark. */
  public static @Nullable Numeral parse(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    String rest =
        text.replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('\u2009', ' ')
            .replace('\u2212', '-');
    int signs = 0;
    boolean negative = false;
    boolean percent = false;
    String currency = "";
    for (rest = rest.strip(); !rest.isEmpty(); rest = rest.strip()) {
      char first = rest.charAt(0);
      char last = rest.charAt(rest.length() - 1);
      String sign = currency.isEmpty() ? currencyOf(rest) : "";
      if (first == '(' && last == ')') {
        negative = true;
        signs++;
        rest = rest.substring(1, rest.length() - 1);
      } else if (first == '-' || first == '+') {
        negative = first == '-';
        signs++;
        rest = rest.substring(1);
      } else if (last == '%' && !percent) {
        percent = true;
        rest = rest.substring(0, rest.length() - 1);
      } else if (!sign.isEmpty()) {
        currency = sign;
        int cut = sign.length();
        rest = rest.startsWith(sign) ? rest.substring(cut) : rest.substring(0, rest.length() - cut);
      } else if (last == '-' && (rest.indexOf('.') >= 0 || rest.indexOf(',') >= 0)) {
        // Ledgers put the minus last. Without a mark, "2-" is more likely a grade.
        negative = true;
        signs++;
        rest = rest.substring(0, rest.length() - 1);
      } else {
        break;
      }
    }
    double point = unsigned(rest, '.', ',', percent);
    double comma = unsigned(rest, ',', '.', percent);
    if (signs > 1 || (Double.isNaN(point) && Double.isNaN(comma))) {
      return null;
    }
    return new Numeral(
        negative ? 0 - point : point, negative ? 0 - comma : comma, percent, currency);
  }

  public double under(DecimalMark mark) {
    return mark == DecimalMark.POINT ? ifPoint : ifComma;
  }

  private static String currencyOf(String text) {
    char first = text.charAt(0);
    char last = text.charAt(text.length() - 1);
    if (isDigit(first) && isDigit(last)) {
      return "";
    }
    for (String code : CURRENCIES) {
      if (text.startsWith(code) || text.endsWith(code)) {
        return code;
      }
    }
    char symbol = Character.getType(first) == Character.CURRENCY_SYMBOL ? first : last;
    return Character.getType(symbol) == Character.CURRENCY_SYMBOL ? String.valueOf(symbol) : "";
  }

  /** A percentage moves the exponent, so that 3.5% is the very double that 0.035 is. */
  private static double unsigned(String text, char mark, char group, boolean percent) {
    StringBuilder plain = new StringBuilder();
    int at = digits(text, 0, plain);
    if (at > 0 && at <= 3 && text.charAt(0) != '0') {
      at = groups(text, at, group, plain);
    }
    int whole = plain.length();
    if (at >= 0 && at < text.length() && text.charAt(at) == mark) {
      at = digits(text, at + 1, plain.append('.'));
    }
    if (at < 0 || (whole == 0 && plain.length() < 2)) {
      return Double.NaN;
    }
    int exponent = 0;
    if (at < text.length()) {
      int from = at + 1 < text.length() && "+-".indexOf(text.charAt(at + 1)) >= 0 ? at + 2 : at + 1;
      int to = digits(text, from, new StringBuilder());
      if ("eE".indexOf(text.charAt(at)) < 0 || to < text.length() || to == from || to - from > 3) {
        return Double.NaN;
      }
      if (text.lastIndexOf(group, at) >= 0) {
        return Double.NaN;
      }
      exponent = Integer.parseInt(text, at + 1, to, 10);
    }
    double value =
        JavaDoubleParser.parseDouble(plain.append('e').append(exponent - (percent ? 2 : 0)));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Reads groups of three, or India's twos before a last three; -1 if they are irregular. */
  private static int groups(String text, int start, char group, StringBuilder plain) {
    char separator = start < text.length() ? text.charAt(start) : 0;
    if (separator != group && GROUPING.indexOf(separator) < 0) {
      return start;
    }
    int at = start;
    int length = 0;
    while (at < text.length() && text.charAt(at) == separator) {
      int end = digits(text, at + 1, plain);
      length = end - at - 1;
      if (length != 3 && !(length == 2 && separator == ',')) {
        return -1;
      }
      at = end;
    }
    return length == 3 ? at : -1;
  }

  private static int digits(String text, int from, StringBuilder into) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      into.append(text.charAt(at++));
    }
    return at;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
