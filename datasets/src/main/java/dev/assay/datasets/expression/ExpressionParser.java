package dev.assay.datasets.expression;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.SpellingSuggestions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses by recursive descent, with the precedence of R and Python. */
public final class ExpressionParser {
  private static final Map<String, Operation> COMPARISONS =
      Map.of(
          "==", Operation.EQUAL,
          "!=", Operation.UNEQUAL,
          "<", Operation.LESS,
          "<=", Operation.AT_MOST,
          ">", Operation.GREATER,
          ">=", Operation.AT_LEAST);

  private static final Map<String, Operation> PRODUCTS =
      Map.of("*", Operation.MULTIPLY, "/", Operation.DIVIDE, "%", Operation.REMAINDER);

  private final ExpressionTokenizer tokens;
  private int nesting;

  private ExpressionParser(Expression expression) {
    this.tokens = new ExpressionTokenizer(expression);
  }

  /**
   * The expression as a formula.
   *
   * @throws InputException if it is none
   */
  public static ExpressionNode parse(Expression expression) {
    ExpressionParser parser = new ExpressionParser(expression);
    ExpressionNode term = parser.disjunction();
    if (parser.tokens.kind() != ExpressionTokenizer.Kind.END) {
      throw parser.tokens.unexpected("an operator");
    }
    return term;
  }

  /** The formula's text with its names replaced, except where the function gives null. */
  public static String replaceNames(
      Expression expression, Function<String, @Nullable String> replacement) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (ExpressionTokenizer tokens = new ExpressionTokenizer(expression);
        tokens.kind() != ExpressionTokenizer.Kind.END; ) {
      int start = tokens.start();
      int end = tokens.end();
      String name = tokens.text();
      boolean quoted = tokens.kind() == ExpressionTokenizer.Kind.QUOTED_NAME;
      boolean word =
          tokens.kind() == ExpressionTokenizer.Kind.WORD
              && !name.matches("(?i)and|or|not|true|false");
      tokens.advance();
      boolean called =
          tokens.kind() == ExpressionTokenizer.Kind.SYMBOL && tokens.text().equals("(");
      if (called && word && name.equalsIgnoreCase(Operation.ORIGINAL.word())) {
        // Its argument is the file's column, whatever is derived.
        tokens.advance();
        tokens.advance();
      }
      String replaced = quoted || (word && !called) ? replacement.apply(name) : null;
      if (replaced != null) {
        text.append(expression.text(), copied, start).append(replaced);
        copied = end;
      }
    }
    return text.append(expression.text().substring(copied)).toString();
  }

  private ExpressionNode disjunction() {
    return joined("or", Operation.OR, () -> joined("and", Operation.AND, this::negation));
  }

  private ExpressionNode joined(
      String word, Operation operation, Supplier<ExpressionNode> operand) {
    List<ExpressionNode> terms = new ArrayList<>();
    do {
      terms.add(operand.get());
    } while (tokens.take(word));
    return terms.size() == 1 ? terms.get(0) : new ExpressionNode.Call(operation, terms);
  }

  private ExpressionNode negation() {
    return tokens.take("not") ? call(Operation.NOT, nested(this::negation)) : comparison();
  }

  private ExpressionNode comparison() {
    ExpressionNode left = sum();
    Operation operation = operator(COMPARISONS);
    if (operation == null) {
      return left;
    }
    ExpressionNode compared = call(operation, left, sum());
    if (operator(COMPARISONS) != null) {
      throw tokens.error("comparisons are chained. Join them with \"and\": a < b and b < c.");
    }
    return compared;
  }

  /** A sum is flat however long it is, since a - b is exactly a + (-b). */
  private ExpressionNode sum() {
    List<ExpressionNode> terms = new ArrayList<>(List.of(product()));
    for (boolean plus; (plus = tokens.take("+")) || tokens.take("-"); ) {
      terms.add(plus ? product() : negated(product()));
    }
    return terms.size() == 1 ? terms.get(0) : new ExpressionNode.Call(Operation.ADD, terms);
  }

  private ExpressionNode product() {
    ExpressionNode term = unary();
    for (Operation next = operator(PRODUCTS); next != null; next = operator(PRODUCTS)) {
      term = call(next, term, unary());
    }
    return term;
  }

  private static ExpressionNode negated(ExpressionNode term) {
    return term instanceof ExpressionNode.Constant constant
        ? new ExpressionNode.Constant(-constant.value())
        : call(Operation.NEGATE, term);
  }

  private @Nullable Operation operator(Map<String, Operation> operators) {
    Operation operation =
        tokens.kind() == ExpressionTokenizer.Kind.SYMBOL ? operators.get(tokens.text()) : null;
    if (operation != null) {
      tokens.advance();
    }
    return operation;
  }

  private ExpressionNode unary() {
    if (tokens.take("-")) {
      return negated(nested(this::unary));
    }
    if (tokens.take("+")) {
      return nested(this::unary);
    }
    ExpressionNode base = value();
    return tokens.take("^") ? call(Operation.POWER, base, nested(this::unary)) : base;
  }

  private ExpressionNode value() {
    if (tokens.take("(")) {
      ExpressionNode inner = nested(this::disjunction);
      close();
      return inner;
    }
    ExpressionTokenizer.Kind kind = tokens.kind();
    String text = tokens.text();
    if (kind == ExpressionTokenizer.Kind.SYMBOL || kind == ExpressionTokenizer.Kind.END) {
      throw tokens.unexpected("a value");
    }
    if (kind == ExpressionTokenizer.Kind.NUMBER && Double.isInfinite(Double.parseDouble(text))) {
      throw tokens.error("the number is too large. Correct it.");
    }
    tokens.advance();
    return switch (kind) {
      case NUMBER -> new ExpressionNode.Constant(Double.parseDouble(text));
      case TEXT -> new ExpressionNode.Text(Normalizer.normalize(text, Normalizer.Form.NFC));
      case WORD -> tokens.take("(") ? function(text) : word(text);
      default -> new ExpressionNode.Name(text);
    };
  }

  private static ExpressionNode word(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true" -> new ExpressionNode.Constant(1);
      case "false" -> new ExpressionNode.Constant(0);
      default -> new ExpressionNode.Name(text);
    };
  }

  private ExpressionNode function(String name) {
    List<String> words = Operation.functions().stream().map(Operation::word).toList();
    int index = words.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw tokens.error(
          "there is no function \""
              + name
              + "\"."
              + SpellingSuggestions.suggestion(name, words)
              + " The functions are: "
              + String.join(", ", words)
              + ".");
    }
    Operation function = Operation.functions().get(index);
    List<ExpressionNode> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::disjunction));
    } while (tokens.take(","));
    if (arguments.size() < function.fewest || arguments.size() > function.most) {
      String wanted = function.fewest + (function.most > function.fewest ? " or more" : "");
      throw tokens.error(
          function.word()
              + " has "
              + Plurals.of(arguments.size(), "argument")
              + ". Give it "
              + wanted
              + ".");
    }
    if (function == Operation.ORIGINAL && !(arguments.get(0) instanceof ExpressionNode.Name)) {
      throw tokens.error(
          "original has a formula in it. Give it the name of one of the file's columns.");
    }
    close();
    return new ExpressionNode.Call(function, arguments);
  }

  private void close() {
    if (!tokens.take(")")) {
      throw tokens.unexpected("\")\"");
    }
  }

  private ExpressionNode nested(Supplier<ExpressionNode> inner) {
    if (++nesting > InputLimits.EXPRESSION_NESTING) {
      throw tokens.error(
          "the nesting passes the limit of "
              + InputLimits.EXPRESSION_NESTING
              + " levels. Split the expression with data.derive.");
    }
    ExpressionNode term = inner.get();
    nesting--;
    return term;
  }

  private static ExpressionNode call(Operation operation, ExpressionNode... arguments) {
    return new ExpressionNode.Call(operation, List.of(arguments));
  }
}
