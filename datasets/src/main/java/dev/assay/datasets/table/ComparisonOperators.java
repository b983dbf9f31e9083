package dev.assay.datasets.table;

import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.expression.ExpressionNode;
import dev.assay.datasets.expression.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Compares numbers, dates or text. Text has no order: "AA" and "B" do not sort as ratings do. */
final class ComparisonOperators {
  private final ExpressionEvaluator evaluator;
  private final Operation operation;
  private final ExpressionNode left;
  private final ExpressionNode right;
  private final int depth;

  ComparisonOperators(ExpressionEvaluator evaluator, ExpressionNode.Call call, int depth) {
    this.evaluator = evaluator;
    this.operation = call.operation();
    this.left = call.arguments().get(0);
    this.right = call.arguments().get(1);
    this.depth = depth;
  }

  double[] result() {
    IntToDoubleFunction signs = signs();
    double below = holds(-1) ? 1 : 0;
    double equal = holds(0) ? 1 : 0;
    double above = holds(1) ? 1 : 0;
    double[] flags = new double[evaluator.rows()];
    for (int row = 0; row < flags.length; row++) {
      double sign = signs.applyAsDouble(row);
      flags[row] = sign < 0 ? below : sign > 0 ? above : sign == 0 ? equal : Double.NaN;
    }
    return flags;
  }

  private boolean holds(double sign) {
    return switch (operation) {
      case EQUAL -> sign == 0;
      case UNEQUAL -> sign != 0;
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      default -> sign >= 0;
    };
  }

  /** For each row a number with the sign of left minus right, or NaN. */
  private IntToDoubleFunction signs() {
    if (right instanceof ExpressionNode.Text text) {
      return compareWithLiteral(left, text.value());
    }
    if (left instanceof ExpressionNode.Text text) {
      IntToDoubleFunction reversed = compareWithLiteral(right, text.value());
      return row -> -reversed.applyAsDouble(row);
    }
    if (right instanceof ExpressionNode.Constant constant) {
      double[] values = numbers(left);
      double limit = constant.value();
      return row -> values[row] - limit;
    }
    if (left instanceof ExpressionNode.Constant constant) {
      double[] values = numbers(right);
      double limit = constant.value();
      return row -> limit - values[row];
    }
    Field a = evaluator.field(left, depth);
    Field b = evaluator.field(right, depth);
    if (a.kind() != Field.Kind.TEXT && b.kind() != Field.Kind.TEXT) {
      double[] x = a.numbers();
      double[] y = b.numbers();
      return row -> x[row] - y[row];
    }
    if (DateColumn.resemble(a) && DateColumn.resemble(b)) {
      return dates(spans(a, left), spans(b, right));
    }
    requireEquality();
    TextColumn x = a.labels();
    TextColumn y = b.labels();
    return row -> {
      String one = x.text(row);
      return one == null || y.isMissing(row) ? Double.NaN : one.equals(y.text(row)) ? 0 : 1;
    };
  }

  private double[] numbers(ExpressionNode term) {
    Field field = evaluator.field(term, depth);
    if (term instanceof ExpressionNode.Name name) {
      if (field.kind() == Field.Kind.TEXT
          && !DistinctValues.used(field.labels(), 1).isEmpty()
          && DateColumn.resemble(field)) {
        throw evaluator.error(
            "compares dates with a number. Write year("
                + name.name()
                + "), or a date in quotes such as \"2023-01-01\".");
      }
    }
    return field.numbers();
  }

  private IntToDoubleFunction compareWithLiteral(ExpressionNode term, String literal) {
    if (literal.isBlank()) {
      throw evaluator.error("compares with empty text, which is missing. Use is_missing().");
    }
    Field field = evaluator.field(term, depth);
    Optional<CalendarSpan> date = DateColumn.literal(literal, field.dateOrder());
    boolean plainNumber = literal.chars().allMatch(Character::isDigit);
    if (date.isPresent()
        && DateColumn.resemble(field)
        && !(plainNumber && isEquality() && field.kind() != Field.Kind.TEXT)) {
      return dates(spans(field, term), row -> date.get());
    }
    requireEquality();
    TextColumn labels = field.labels();
    List<String> levels = labels.levels();
    double[] signs = levels.stream().mapToDouble(level -> same(level, literal) ? 0 : 1).toArray();
    if (Arrays.stream(signs).allMatch(sign -> sign != 0)) {
      refuseNearMiss(levels, literal);
    }
    return row -> labels.isMissing(row) ? Double.NaN : signs[labels.code(row)];
  }

  /** A wrong case or code page would otherwise quietly match no row, and so find no defaults. */
  private void refuseNearMiss(List<String> levels, String literal) {
    for (String level : levels) {
      if (level.length() == literal.length()
          && !asciiOnly(literal).isBlank()
          && asciiOnly(level).equalsIgnoreCase(asciiOnly(literal))) {
        throw evaluator.error(
            "looks for "
                + InvalidRows.quote(literal)
                + ", which no row holds, though some hold "
                + InvalidRows.quote(level)
                + (level.equalsIgnoreCase(literal)
                    ? ". Spell it as the data does."
                    : ". If that is the same word, set data.encoding to the file's code page, such as windows-1250, and save the suite as UTF-8."));
      }
    }
  }

  /** The text with all but ASCII blanked out. */
  private static String asciiOnly(String text) {
    return text.replaceAll("[^\\x00-\\x7F]", " ");
  }

  /** A column of whole numbers written as 1.0 has the labels "1". */
  private static boolean same(String level, String literal) {
    return level.equals(literal.strip())
        || (literal.startsWith(level)
            && literal.matches("\\d++\\.0++")
            && literal.charAt(level.length()) == '.');
  }

  private IntFunction<@Nullable CalendarSpan> spans(Field field, ExpressionNode term) {
    DateColumn dates = DateColumn.read(field, evaluator.where(term));
    return row -> dates.isMissing(row) ? null : dates.of(row);
  }

  /** A day is equal to the month, quarter or year that it lies in. */
  private static IntToDoubleFunction dates(
      IntFunction<@Nullable CalendarSpan> left, IntFunction<@Nullable CalendarSpan> right) {
    return row -> {
      CalendarSpan a = left.apply(row);
      CalendarSpan b = right.apply(row);
      if (a == null || b == null) {
        return Double.NaN;
      }
      return a.last().isBefore(b.first()) ? -1 : a.first().isAfter(b.last()) ? 1 : 0;
    };
  }

  private boolean isEquality() {
    return operation == Operation.EQUAL || operation == Operation.UNEQUAL;
  }

  private void requireEquality() {
    if (!isEquality()) {
      throw evaluator.error(
          "puts text in order. Compare text with == or !=, write a number without quotes, and"
              + " write a date like \"2023-12-31\".");
    }
  }
}
