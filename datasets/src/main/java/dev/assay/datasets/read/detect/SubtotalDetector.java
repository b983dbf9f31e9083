package dev.assay.datasets.read.detect;

import dev.assay.datasets.cells.SummableColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds subtotals that no label gives away: each is the sum of the rows since the one before. */
final class SubtotalDetector {
  /** The digits that must agree, in several columns or in one. Fewer do by chance. */
  private static final int IN_SEVERAL = 4;

  private static final int IN_ONE = 7;

  private SubtotalDetector() {}

  /** The rows that several columns, or one with long numbers, show to be such sums. */
  static BitSet among(BitSet rows, Map<SummableColumn, SummableColumn.Summary> columns) {
    BitSet subtotals = new BitSet();
    columns.forEach(
        (column, all) -> {
          BitSet found = runningSubtotals(rows, column, all);
          if (found.cardinality() > 1) {
            int[] digits =
                columns.keySet().stream()
                    .filter(other -> agrees(rows, found, other))
                    .mapToInt(other -> digits(found, other))
                    .filter(shown -> shown > 0)
                    .toArray();
            boolean throughout = found.length() > rows.length() / 2;
            if (throughout
                && Arrays.stream(digits).sum() >= (digits.length > 1 ? IN_SEVERAL : IN_ONE)) {
              subtotals.or(found);
            }
          }
        });
    return subtotals;
  }

  /** None if the sums are all alike, as where terms of 12, 24 and 36 months recur. */
  private static int digits(BitSet found, SummableColumn column) {
    double[] sums = found.stream().mapToDouble(column::value).distinct().toArray();
    return sums.length < 2 ? 0 : Arrays.stream(sums).mapToInt(TotalEvidence::digits).sum();
  }

  private static BitSet runningSubtotals(
      BitSet rows, SummableColumn column, SummableColumn.Summary all) {
    BitSet found = new BitSet();
    double sum = 0;
    int terms = 0;
    int row = all.least() >= 0 && all.most() > all.least() ? rows.nextSetBit(0) : -1;
    for (; row >= 0 && sum <= 2 * all.most(); row = rows.nextSetBit(row + 1)) {
      double value = column.value(row);
      if (terms > 1 && TotalEvidence.isSum(value, sum)) {
        found.set(row);
        sum = 0;
        terms = 0;
      } else if (value > 0) {
        sum += value;
        terms++;
      }
    }
    return found;
  }

  /** Whether this column too has its sums in those rows, and not only zeros. */
  private static boolean agrees(BitSet rows, BitSet found, SummableColumn column) {
    int from = 0;
    for (int row : found.stream().toArray()) {
      double sum =
          IntStream.range(from, row)
              .filter(rows::get)
              .mapToDouble(column::value)
              .filter(Double::isFinite)
              .sum();
      if (!TotalEvidence.isSum(column.value(row), sum)) {
        return false;
      }
      from = row + 1;
    }
    return column.summarise(found).terms() > 0;
  }
}
