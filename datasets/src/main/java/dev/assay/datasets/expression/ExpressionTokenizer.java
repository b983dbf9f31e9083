package dev.assay.datasets.expression;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InvalidRows;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Steps through the words, numbers and symbols of an expression. */
final class ExpressionTokenizer {
  enum Kind {
    NUMBER,
    TEXT,
    WORD,
    QUOTED_NAME,
    SYMBOL,
    END
  }

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*+");
  private static final Pattern SYMBOL = Pattern.compile("[=!<>]=|[-+*/%^<>(),]");
  private static final Pattern BARE_DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d|(19|20)\\d\\d-0\\d\\b|\\d\\d?/\\d\\d?/\\d{4}|\\d{4}Q\\d");

  private final Expression expression;
  private final String source;
  private int start;
  private int end;
  private Kind kind = Kind.END;
  private String text = "";

  ExpressionTokenizer(Expression expression) {
    this.expression = expression;
    this.source = expression.text();
    advance();
  }

  Kind kind() {
    return kind;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  String text() {
    return text;
  }

  /** Steps over the current token if it is this symbol or keyword. */
  boolean take(String wanted) {
    boolean found = (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equalsIgnoreCase(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  void advance() {
    start = end;
    while (start < source.length()
        && (Character.isWhitespace(source.charAt(start))
            || Character.isSpaceChar(source.charAt(start)))) {
      start++;
    }
    if (start == source.length()) {
      kind = Kind.END;
      end = start;
    } else if (match(BARE_DATE, Kind.TEXT)) {
      throw error("a date needs quotes. Write \"" + text + "\".");
    } else if ("\"'`".indexOf(source.charAt(start)) >= 0) {
      quoted(source.charAt(start));
    } else if (!match(NUMBER, Kind.NUMBER)
        && !match(WORD, Kind.WORD)
        && !match(SYMBOL, Kind.SYMBOL)) {
      String found = Character.toString(source.codePointAt(start));
      throw error(InvalidRows.quote(found) + " has no meaning here. " + advice(found));
    }
  }

  private static String advice(String symbol) {
    return switch (symbol) {
      case "=" -> "Compare with ==.";
      case "&" -> "Write \"and\".";
      case "|" -> "Write \"or\".";
      case "!" -> "Write \"not\".";
      case "“", "”", "„", "‘", "’" -> "Use straight quotes.";
      default -> "Put an odd column name in backticks, like `net sales`.";
    };
  }

  private boolean match(Pattern pattern, Kind as) {
    Matcher matcher = pattern.matcher(source).region(start, source.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    kind = as;
    text = matcher.group();
    end = matcher.end();
    return true;
  }

  /** A doubled quote stands for itself. */
  private void quoted(char quote) {
    int close = source.indexOf(quote, start + 1);
    while (close >= 0 && close + 1 < source.length() && source.charAt(close + 1) == quote) {
      close = source.indexOf(quote, close + 2);
    }
    if (close < 0) {
      throw error("this " + quote + " is never closed. Add the other one.");
    }
    String mark = String.valueOf(quote);
    kind = quote == '`' ? Kind.QUOTED_NAME : Kind.TEXT;
    text = source.substring(start + 1, close).replace(mark + mark, mark);
    end = close + 1;
  }

  InputException unexpected(String wanted) {
    String found = kind == Kind.END ? "the end" : InvalidRows.quote(source.substring(start, end));
    return error("found " + found + " where " + wanted + " belongs. Correct the expression.");
  }

  InputException error(String problem) {
    return new InputException(
        expression.place()
            + ": in "
            + InvalidRows.quote(source)
            + " at character "
            + (start + 1)
            + ", "
            + problem);
  }
}
