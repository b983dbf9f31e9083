package dev.assay.datasets.read.detect;

import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.cells.SummableColumn;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.datasets.table.RowSelection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The used columns of a table of counts, and how easily its figures add up by chance. */
final class CountTable {
  /** The rows that have a count, ascending. */
  final int[] rows;

  /** For each column that holds no counts, a code for each row's value. */
  final List<int[]> keys = new ArrayList<>();

  /** The columns of obligors and of defaults. */
  private final List<double[]> figures = new ArrayList<>();

  /** The other columns of numbers, such as PDs. */
  private final List<double[]> measures = new ArrayList<>();

  private final double[] sizes;

  CountTable(
      CellGrid grid, ReadOptions options, Map<Integer, SummableColumn> columns, BitSet data) {
    sizes = new double[grid.rows()];
    columns.forEach(
        (position, column) -> {
          String name = ColumnNames.loose(grid.names().get(position));
          double[] values = IntStream.range(0, grid.rows()).mapToDouble(column::value).toArray();
          boolean counts = options.counts.contains(name);
          SummableColumn.Summary all = column.summarise(data);
          if ((counts || options.defaults.contains(name)) && all.count() > 0) {
            Arrays.setAll(values, row -> values[row] > 0 ? values[row] : 0);
            figures.add(values);
            Arrays.setAll(sizes, row -> sizes[row] + (counts ? values[row] : 0));
          } else {
            keys.add(codes(Objects.requireNonNull(grid.cells(position)), grid.rows()));
            if (!all.whole()) {
              measures.add(values);
            }
          }
        });
    rows = RowSelection.where(grid.rows(), row -> data.get(row) && sizes[row] > 0);
  }

  private static int[] codes(RawCells cells, int rows) {
    Map<String, Integer> codes = new HashMap<>();
    return IntStream.range(0, rows)
        .map(row -> codes.computeIfAbsent(cells.spelling(row), text -> codes.size()))
        .toArray();
  }

  double size(int row) {
    return sizes[row];
  }

  double size(int[] some) {
    return sum(sizes, some);
  }

  /** These rows, parted by their values in the columns {@code by}. */
  static Collection<int[]> cells(int[] some, List<int[]> by) {
    Map<List<Integer>, IntStream.Builder> cells = new LinkedHashMap<>();
    for (int row : some) {
      List<Integer> cell = by.stream().map(key -> key[row]).toList();
      cells.computeIfAbsent(cell, key -> IntStream.builder()).add(row);
    }
    return cells.values().stream().map(cell -> cell.build().toArray()).toList();
  }

  /** Whether the two sets of rows hold the same obligors and defaults in all. */
  boolean agree(int[] totals, int[] parts) {
    return figures.stream().allMatch(column -> sum(column, totals) == sum(column, parts));
  }

  /** About how often data would agree like this. Round and small figures agree most easily. */
  double chance(int[] totals, int[] parts) {
    double chance = 1;
    for (double[] column : figures) {
      double sum = sum(column, parts);
      if (sum > 0) {
        long step =
            Arrays.stream(parts).mapToLong(row -> (long) column[row]).reduce(0, CountTable::gcd);
        chance *= Math.min(1, Math.max(1, step) * (double) parts.length / sum);
      }
    }
    return totals.length == 1 ? chance * chanceOfMean(totals[0], parts) : chance;
  }

  /** The same for a row that holds the weighted mean of its parts, to the last digit shown. */
  private double chanceOfMean(int total, int[] parts) {
    double chance = 1;
    for (double[] column : measures) {
      double[] values = Arrays.stream(parts).mapToDouble(row -> column[row]).sorted().toArray();
      double range = values[values.length - 1] - values[0];
      if (range > 0 && Double.isFinite(column[total])) {
        double mean =
            Arrays.stream(parts).mapToDouble(row -> column[row] * sizes[row]).sum() / size(parts);
        int decimals = BigDecimal.valueOf(column[total]).stripTrailingZeros().scale();
        double unit = Math.max(Math.pow(10, -decimals), 1e-4 * range);
        if (Math.abs(column[total] - mean) <= 0.5001 * unit) {
          chance = Math.min(chance, unit / range);
        }
      }
    }
    return chance;
  }

  private static double sum(double[] column, int[] some) {
    double sum = 0;
    for (int row : some) {
      sum += column[row];
    }
    return sum;
  }

  private static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }
}
