package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.cells.Numeral;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.table.DistinctValues;
import dev.assay.foundation.Plurals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a segmentation from a column: numbers in their order, then text, then the gaps. */
final class SegmentationBuilder {
  private static final String MISSING = "(missing)";

  private SegmentationBuilder() {}

  /** The segments that a column's rows are in, up to one more than the limit. */
  static List<String> names(TextColumn written) {
    List<String> names = new ArrayList<>(DistinctValues.used(written, InputLimits.SEGMENTS + 1));
    if (!names.contains(MISSING)
        && IntStream.range(0, written.size()).anyMatch(written::isMissing)) {
      names.add(MISSING);
    }
    return names;
  }

  /** {@code allNames} is given if the table is only a part of the data. */
  static Segmentation of(Table table, Expression expression, @Nullable List<String> allNames) {
    TextColumn written = table.labels(expression);
    List<String> levels = new ArrayList<>(allNames == null ? names(written) : allNames);
    if (levels.size() > InputLimits.SEGMENTS) {
      throw new InputException(
          expression.place()
              + ": "
              + expression.text()
              + " has more than "
              + Plurals.of(InputLimits.SEGMENTS)
              + " different values, which is the limit for segments. If it is an identifier or an amount, remove it or group it with if().");
    }
    levels.sort(
        Comparator.<String, Boolean>comparing(MISSING::equals)
            .thenComparingDouble(SegmentationBuilder::number)
            .thenComparing(level -> level.codePoints().toArray(), Arrays::compare));
    int[] recoded = new int[written.levels().size() + 1];
    Arrays.fill(recoded, -1);
    int[] codes = new int[written.size()];
    for (int row = 0; row < codes.length; row++) {
      int slot = written.code(row) + 1;
      if (recoded[slot] < 0) {
        recoded[slot] = levels.indexOf(Objects.requireNonNullElse(written.text(row), MISSING));
      }
      codes[row] = recoded[slot];
    }
    return new Segmentation(expression.text(), TextColumn.coded(codes, List.copyOf(levels)));
  }

  private static double number(String level) {
    Numeral numeral = Numeral.parse(level);
    return numeral == null
        ? Double.NaN
        : Double.isNaN(numeral.ifPoint()) ? numeral.ifComma() : numeral.ifPoint();
  }
}
