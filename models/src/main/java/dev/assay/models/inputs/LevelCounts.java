package dev.assay.models.inputs;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.foundation.Plurals;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.grouping.OrderedGroups.Group;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Tallies the levels of a text column. */
public final class LevelCounts {
  private static final Comparator<String> BY_CODE_POINT =
      (a, b) -> Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray());

  private LevelCounts() {}

  /** The levels that the used rows have, in code-point order. */
  public static Map<String, Group> of(TextColumn column, Outcomes outcomes, IntPredicate used) {
    double[] observations = new double[column.levels().size()];
    double[] defaults = new double[observations.length];
    for (int row = 0; row < column.size(); row++) {
      if (!column.isMissing(row) && used.test(row)) {
        observations[column.code(row)] += outcomes.count(row);
        defaults[column.code(row)] += outcomes.defaults(row);
      }
    }
    Map<String, Group> levels = new TreeMap<>(BY_CODE_POINT);
    for (int code = 0; code < observations.length; code++) {
      if (observations[code] > 0) {
        levels.put(
            column.levels().get(code), new Group(code, observations[code], defaults[code], 0));
      }
    }
    return levels;
  }

  /** Warns of levels that rows have but that are not known: the fault, those levels, the remedy. */
  public static InputWarning inputWarning(
      Function<Table, TextColumn> read, Predicate<String> known, String fault, String remedy) {
    return new InputWarning(
        (table, outcomes) -> unknown(read.apply(table), known),
        (unknown, out) -> {
          if (!unknown.isEmpty()) {
            long rows = unknown.values().stream().mapToLong(Long::longValue).sum();
            List<String> named =
                unknown.keySet().stream()
                    .sorted()
                    .filter(level -> !level.isEmpty())
                    .map(InvalidRows::quote)
                    .toList();
            out.warning(
                "unseen-level",
                fault
                    + ": "
                    + Plurals.shortList(named)
                    + ", in "
                    + Plurals.of(rows, "row")
                    + "."
                    + remedy);
          }
        });
  }

  /** Past the most levels that an input may have, the rest are counted together under no name. */
  private static Map<String, Long> unknown(TextColumn column, Predicate<String> known) {
    long[] rows = new long[column.levels().size()];
    for (int row = 0; row < column.size(); row++) {
      if (!column.isMissing(row)) {
        rows[column.code(row)]++;
      }
    }
    Map<String, Long> unknown = new TreeMap<>();
    for (int code = 0; code < rows.length; code++) {
      String level = column.levels().get(code);
      if (rows[code] > 0 && !known.test(level)) {
        unknown.merge(unknown.size() < TextInput.MOST_LEVELS ? level : "", rows[code], Long::sum);
      }
    }
    return unknown;
  }
}
