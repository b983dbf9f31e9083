package dev.assay.datasets.table;

import dev.assay.datasets.Column;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.TextColumn;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** {@code if} and {@code coalesce}: each row takes its value from one of several fields. */
final class ConditionalFunctions {
  private ConditionalFunctions() {}

  static Field ifElse(ExpressionEvaluator evaluator, double[] condition, List<Field> options) {
    return choose(
        evaluator, options, row -> Double.isNaN(condition[row]) ? -1 : 1 - (int) condition[row]);
  }

  static Field firstPresent(ExpressionEvaluator evaluator, List<Field> options) {
    List<Column> columns =
        options.stream()
            .<Column>map(
                option ->
                    option.kind() == Field.Kind.NUMBERS
                        ? NumberColumn.of(option.numbers())
                        : option.labels())
            .toList();
    return choose(
        evaluator,
        options,
        row -> {
          int option = 0;
          while (option < columns.size() && columns.get(option).isMissing(row)) {
            option++;
          }
          return option < columns.size() ? option : -1;
        });
  }

  /** Read as names, the result keeps each option's own spelling, such as leading zeros. */
  private static Field choose(
      ExpressionEvaluator evaluator, List<Field> options, IntUnaryOperator choice) {
    List<Field.Kind> kinds = options.stream().map(Field::kind).toList();
    Field.Kind kind = kinds.stream().max(Field.Kind::compareTo).orElseThrow();
    int rows = evaluator.rows();
    return new LazyField(
        () -> kind,
        () -> {
          List<double[]> values = options.stream().map(Field::numbers).toList();
          return evaluator
              .computed(
                  row -> {
                    int option = choice.applyAsInt(row);
                    return option < 0 ? Double.NaN : values.get(option)[row];
                  })
              .numbers();
        },
        () -> {
          TextColumn all = ColumnStacking.labels(options.stream().map(Field::labels).toList());
          IntUnaryOperator stacked =
              row -> choice.applyAsInt(row) < 0 ? -1 : choice.applyAsInt(row) * rows + row;
          return RowSelection.pick(all, IntStream.range(0, rows).map(stacked).toArray());
        },
        options.get(0));
  }
}
