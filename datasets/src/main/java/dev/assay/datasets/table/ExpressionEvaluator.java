package dev.assay.datasets.table;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.expression.ExpressionNode;
import dev.assay.datasets.expression.Operation;
import dev.assay.foundation.RowBlocks;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Works out one expression, a column at a time. StrictMath gives the same bits on any machine. */
final class ExpressionEvaluator {
  private final ColumnScope scope;
  private final Expression expression;
  private final int seen;

  /** The expression may use the first {@code seen} derived columns. */
  ExpressionEvaluator(ColumnScope scope, Expression expression, int seen) {
    this.scope = scope;
    this.expression = expression;
    this.seen = seen;
  }

  Field field(ExpressionNode term, int depth) {
    if (depth > InputLimits.EXPRESSION_DEPTH) {
      throw error(
          "is part of a chain of more than "
              + InputLimits.EXPRESSION_DEPTH
              + " operations, which is the limit. Group its terms in brackets.");
    }
    if (term instanceof ExpressionNode.Constant constant) {
      return computed(row -> constant.value());
    }
    if (term instanceof ExpressionNode.Text text) {
      int[] codes = new int[scope.rows()];
      Arrays.fill(codes, text.value().isEmpty() ? TextColumn.MISSING : 0);
      return text(TextColumn.coded(codes, List.of(text.value())));
    }
    if (term instanceof ExpressionNode.Name name) {
      return scope.field(name.name(), expression, seen, depth);
    }
    return call((ExpressionNode.Call) term, depth + 1);
  }

  private Field call(ExpressionNode.Call call, int depth) {
    List<ExpressionNode> terms = call.arguments();
    ExpressionNode first = terms.get(0);
    return switch (call.operation()) {
      case ADD -> fold(terms, depth, (a, b) -> a + b);

      case MULTIPLY -> fold(terms, depth, (a, b) -> a * b);
      case DIVIDE -> fold(terms, depth, (a, b) -> a / b);
      case POWER -> fold(terms, depth, StrictMath::pow);
      case MIN -> fold(terms, depth, Math::min);
      case MAX -> fold(terms, depth, Math::max);
      case REMAINDER -> remainder(field(first, depth), numbers(terms.get(1), depth));
      case NEGATE -> map(first, depth, a -> -a);
      case LN -> map(first, depth, StrictMath::log);
      case EXP -> map(first, depth, StrictMath::exp);
      case SQRT -> map(first, depth, Math::sqrt);
      case ABS -> map(first, depth, Math::abs);
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
          Field.of(new ComparisonOperators(this, call, depth).result());
      case AND -> logic(terms, depth, 0);
      case OR -> logic(terms, depth, 1);
      case NOT -> {
        double[] flags = flags(first, depth);
        yield computed(row -> 1 - flags[row]);
      }
      case IS_MISSING -> missing(field(first, depth));
      case IF ->
          ConditionalFunctions.ifElse(
              this, flags(first, depth), fields(terms.subList(1, 3), depth));
      case COALESCE -> ConditionalFunctions.firstPresent(this, fields(terms, depth));
      case YEAR -> {
        DateColumn dates = DateColumn.read(field(first, depth), where(first));
        yield computed(row -> dates.isMissing(row) ? Double.NaN : dates.of(row).last().getYear());
      }
      case ORIGINAL -> new ExpressionEvaluator(scope, expression, 0).field(first, depth);
      case PREVIOUS -> field(first, depth).pick(scope.panel(expression).previous());
      case NEXT -> field(first, depth).pick(scope.panel(expression).next());
      case WITHIN_HORIZON -> Field.of(scope.panel(expression).withinHorizon(flags(first, depth)));
    };
  }

  private List<Field> fields(List<ExpressionNode> terms, int depth) {
    return terms.stream().map(term -> field(term, depth)).toList();
  }

  /** A term's numbers, without filling a column for a constant. */
  private IntToDoubleFunction numbers(ExpressionNode term, int depth) {
    if (term instanceof ExpressionNode.Constant constant) {
      return row -> constant.value();
    }
    double[] values = field(term, depth).numbers();
    return row -> values[row];
  }

  private double[] flags(ExpressionNode term, int depth) {
    return BooleanReader.read(field(term, depth), where(term), BooleanReader.DECLARE);
  }

  private Field map(ExpressionNode term, int depth, DoubleUnaryOperator function) {
    IntToDoubleFunction values = numbers(term, depth);
    return computed(row -> function.applyAsDouble(values.applyAsDouble(row)));
  }

  private Field fold(List<ExpressionNode> terms, int depth, DoubleBinaryOperator operator) {
    IntToDoubleFunction first = numbers(terms.get(0), depth);
    double[] result = new double[scope.rows()];
    for (int i = 1; i < terms.size(); i++) {
      IntToDoubleFunction left = i == 1 ? first : row -> result[row];
      IntToDoubleFunction right = numbers(terms.get(i), depth);
      fill(
          result,
          row -> {
            double a = left.applyAsDouble(row);
            double b = right.applyAsDouble(row);
            return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : operator.applyAsDouble(a, b);
          });
    }
    return Field.of(result);
  }

  /**
   * Takes the divisor's sign, and is exact for identifiers with more digits than a double holds.
   */
  private Field remainder(Field dividend, IntToDoubleFunction divisor) {
    double[] values = dividend.numbers();

    return computed(
        row -> {
          double a = values[row];
          double b = divisor.applyAsDouble(row);
          boolean wholeDivisor = b >= 1 && b < 0x1p53 && b == Math.rint(b);
          if (wholeDivisor && Math.abs(a) < 0x1p53 && a == Math.rint(a)) {
            return (double) Math.floorMod((long) a, (long) b);
          }
          String text = Math.abs(a) >= 0x1p53 ? dividend.labels().text(row) : null;
          if (wholeDivisor && text != null && text.chars().allMatch(Character::isDigit)) {
            return new BigInteger(text).mod(BigInteger.valueOf((long) b)).doubleValue();
          }
          double rest = a % b;
          return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
        });
  }

  /**
   * A missing operand gives missing, unless a test with {@code is_missing} settles the answer.
   *
   * @param settling the value that decides: 0 for "and", 1 for "or"
   */
  private Field logic(List<ExpressionNode> terms, int depth, int settling) {
    double[] result = new double[scope.rows()];
    boolean[] settled = new boolean[result.length];
    Arrays.fill(result, 1 - settling);
    for (ExpressionNode term : terms) {
      double[] flags = flags(term, depth);
      boolean guard = isGuard(term);
      for (int row = 0; row < result.length; row++) {
        settled[row] |= guard && flags[row] == settling;
        double both =
            settling == 1 ? Math.max(result[row], flags[row]) : Math.min(result[row], flags[row]);
        result[row] = settled[row] ? settling : both;
      }
    }
    return Field.of(result);
  }

  private static boolean isGuard(ExpressionNode term) {
    return term instanceof ExpressionNode.Call call
        && (call.operation() == Operation.IS_MISSING
            || (List.of(Operation.NOT, Operation.AND, Operation.OR).contains(call.operation())
                && call.arguments().stream().allMatch(ExpressionEvaluator::isGuard)));
  }

  private Field missing(Field field) {
    if (field.kind() == Field.Kind.NUMBERS) {
      double[] values = field.numbers();
      return computed(row -> Double.isNaN(values[row]) ? 1 : 0);
    }
    TextColumn labels = field.labels();
    return computed(row -> labels.isMissing(row) ? 1 : 0);
  }

  Field computed(IntToDoubleFunction value) {
    double[] values = new double[scope.rows()];
    fill(values, value);
    return Field.of(values);
  }

  private static void fill(double[] values, IntToDoubleFunction value) {
    RowBlocks.each(
        values.length,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            double result = value.applyAsDouble(row);
            values[row] = Double.isFinite(result) ? result + 0.0 : Double.NaN;
          }
        });
  }

  Field text(TextColumn values) {
    return new LazyField(
        () -> Field.Kind.TEXT,
        () -> {
          throw error("has text where a number is needed. Remove the quotes, or compare with ==.");
        },
        () -> values,
        null);
  }

  int rows() {
    return scope.rows();
  }

  /** The place and column of a term's value in a row. */
  IntFunction<String> where(ExpressionNode term) {
    String column = term instanceof ExpressionNode.Name name ? name.name() : expression.text();
    return row -> scope.place(row) + ", column " + column;
  }

  InputException error(String problem) {
    return new InputException(
        expression.place() + ": " + InvalidRows.quote(expression.text()) + " " + problem);
  }
}
