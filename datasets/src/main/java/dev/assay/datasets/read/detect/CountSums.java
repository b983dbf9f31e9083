package dev.assay.datasets.read.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the rows of a table of counts that are exact sums of others, whatever they are called. */
final class CountSums {
  /**
   * Rows that add up.
   *
   * @param chance about the share of tables without totals that would show as much
   * @param complete whether the evidence holds for each row, and not only for most of them
   */
  record Candidates(BitSet rows, double chance, boolean complete) {}

  private record Match(double observations, double chance) {}

  /** A subtotal is looked for over at most this many adjacent rows. */
  private static final int LONGEST_RUN = 200;

  /** Cells are made of up to three columns, from the first few. */
  private static final int MOST_IN_CELL = 3;

  private static final int MOST_KEYS = 6;

  private final CountTable table;
  private final List<List<int[]>> groupings = new ArrayList<>();
  private final List<Candidates> found = new ArrayList<>();

  private CountSums(CountTable table) {
    this.table = table;
    int keys = Math.min(MOST_KEYS, table.keys.size());
    for (long subset = 0; subset < 1 << keys; subset++) {
      if (Long.bitCount(subset) <= MOST_IN_CELL) {
        groupings.add(
            BitSet.valueOf(new long[] {subset}).stream().mapToObj(table.keys::get).toList());
      }
    }
  }

  /** Those that chance explains least come first. A row may be among several. */
  static List<Candidates> in(CountTable table) {
    CountSums sums = new CountSums(table);
    int[] rows = table.rows;
    sums.runs(rows);
    sums.runs(IntStream.range(0, rows.length).map(i -> rows[rows.length - 1 - i]).toArray());
    sums.groupings.forEach(sums::findCellTotals);
    table.keys.forEach(sums::levels);
    sums.found.sort(Comparator.comparingDouble(Candidates::chance));
    return sums.found;
  }

  /** Rows that sum those just before them in this order, apart from earlier subtotals. */
  private void runs(int[] order) {
    Map<Integer, Double> matches = new TreeMap<>();
    int trials = 0;
    for (int i = 2; i < order.length; i++) {
      int[] total = {order[i]};
      double size = table.size(total);
      trials += size >= table.size(order[i - 1]) + table.size(order[i - 2]) ? 1 : 0;
      for (boolean nested : new boolean[] {false, true}) {
        IntStream.Builder run = IntStream.builder();
        double sum = 0;
        for (int j = i - 1; j >= Math.max(0, i - LONGEST_RUN) && sum < size; j--) {
          if (!nested || !matches.containsKey(order[j])) {
            run.add(order[j]);
            sum += table.size(order[j]);
          }
        }
        match(total, run.build().toArray(), matches);
      }
    }
    assessMatches(matches, trials);
  }

  /** Rows that sum all others of their cell, such as their year or their grade. */
  private void findCellTotals(List<int[]> by) {
    Map<Integer, Double> matches = new TreeMap<>();
    int trials = 0;
    for (int[] cell : CountTable.cells(table.rows, by)) {
      trials += cell.length > 2 ? 1 : 0;
      double half = table.size(cell) / 2;
      for (int row : cell) {
        if (table.size(row) == half) {
          match(
              new int[] {row}, Arrays.stream(cell).filter(part -> part != row).toArray(), matches);
        }
      }
    }
    assessMatches(matches, trials * table.keys.size());
  }

  private void match(int[] total, int[] parts, Map<Integer, Double> matches) {
    if (parts.length > 1 && table.agree(total, parts)) {
      matches.merge(total[0], table.chance(total, parts), Math::min);
    }
  }

  /** Weighs each match by itself, with those that share a name, and with all the others. */
  private void assessMatches(Map<Integer, Double> matches, int trials) {
    if (matches.isEmpty()) {
      return;
    }
    int tried = Math.max(trials, matches.size());
    matches.forEach((row, chance) -> add(new int[] {row}, chance * tried, true));
    assessJointly(table.rows, tried, false, matches);
    for (int[] key : table.keys) {
      for (int[] level : CountTable.cells(table.rows, List.of(key))) {
        assessJointly(level, level.length, true, matches);
      }
    }
  }

  private void assessJointly(int[] rows, int tried, boolean named, Map<Integer, Double> matches) {
    int[] matched = Arrays.stream(rows).filter(matches::containsKey).toArray();
    if (matched.length < 2) {
      return;
    }
    double logChance = Math.log((double) table.rows.length / rows.length);
    logChance +=
        logChance(
            Arrays.stream(matched)
                .mapToObj(row -> new Match(table.size(row), matches.getOrDefault(row, 1.0)))
                .toList());
    for (int i = 0; i < matched.length; i++) {
      logChance += Math.log((tried - i) / (i + 1.0));
    }
    add(matched, Math.exp(logChance), named && matched.length == rows.length);
  }

  /** A level of this column whose rows sum those of the other levels, cell by cell. */
  private void levels(int[] key) {
    Collection<int[]> levels = CountTable.cells(table.rows, List.of(key));
    double half = table.size(table.rows) / 2;
    for (int[] level : levels) {
      if (levels.size() > 2 && level.length > 1 && table.size(level) == half) {
        groupings.forEach(by -> level(level, key, by));
      }
    }
  }

  private void level(int[] level, int[] key, List<int[]> by) {
    List<Match> cells = new ArrayList<>();
    for (int[] cell : CountTable.cells(table.rows, by)) {
      int[] totals = Arrays.stream(cell).filter(row -> key[row] == key[level[0]]).toArray();
      int[] parts = Arrays.stream(cell).filter(row -> key[row] != key[level[0]]).toArray();
      if (!table.agree(totals, parts)) {
        return;
      }
      cells.add(new Match(table.size(totals), table.chance(totals, parts)));
    }
    add(level, Math.exp(logChance(cells)) * table.keys.size(), true);
  }

  /** Figures that recur, as in a table that is the same each year, are evidence only once. */
  private static double logChance(List<Match> matches) {
    return matches.stream().distinct().mapToDouble(match -> Math.log(match.chance)).sum();
  }

  private void add(int[] rows, double chance, boolean complete) {
    BitSet set = new BitSet();
    Arrays.stream(rows).forEach(set::set);
    found.add(new Candidates(set, chance, complete));
  }
}
