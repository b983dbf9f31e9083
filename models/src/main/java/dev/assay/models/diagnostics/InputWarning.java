package dev.assay.models.diagnostics;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A condition that a model counts in all the rows that it rates, such as levels that it does not
 * know. Counting is separate from reporting, so that counts from parts of the data can be added up.
 *
 * @param counter gives numbers of rows or observations, by a key such as the level
 */
public record InputWarning(
    BiFunction<Table, Outcomes, Map<String, Long>> counter,
    BiConsumer<Map<String, Long>, Diagnostics> reporter) {

  /** Counts the observations of the rows that pass one test. */
  public static InputWarning ofObservations(
      Function<Table, IntPredicate> test, ObjLongConsumer<Diagnostics> reporter) {
    return new InputWarning(
        (table, outcomes) ->
            Map.of(
                "",
                IntStream.range(0, table.rows())
                    .filter(test.apply(table))
                    .mapToLong(row -> (long) outcomes.count(row))
                    .sum()),
        (counts, out) -> reporter.accept(out, counts.getOrDefault("", 0L)));
  }

  /** The same, reported with further coordinates. */
  public InputWarning at(UnaryOperator<Diagnostics> place) {
    return new InputWarning(counter, (counts, out) -> reporter.accept(counts, place.apply(out)));
  }

  /** The same over some of the rows. */
  public InputWarning on(Function<Table, int[]> chosen) {
    return new InputWarning(
        (table, outcomes) -> {
          int[] rows = chosen.apply(table);
          return counter.apply(table.select(rows), outcomes.select(rows));
        },
        reporter);
  }
}
