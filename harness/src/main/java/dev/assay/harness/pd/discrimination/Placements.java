package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.Outcomes;
import dev.assay.foundation.RowBlocks;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each row of a lane stands among the defaulters and survivors of its group. */
final class Placements {
  private final int[] rows;
  private final Outcomes outcomes;
  private final List<OutcomeCounts> totals;

  /**
   * For each position, the defaulters and then the survivors that look safer, ties counting half.
   * Both are 0 for a row that is not in the lane; any obligor that is has half of itself. They are
   * written all over the array, so they are kept in whole halves, at half the size, where they fit.
   */
  private final int @Nullable [] halves;

  private final double[] below;

  /** The totals are those of all rows, of which the rankings may hold only some. */
  private Placements(List<Ranking> groups, List<OutcomeCounts> totals) {
    this.rows = groups.isEmpty() ? new int[0] : groups.get(0).rows();
    this.outcomes = groups.isEmpty() ? Outcomes.of() : groups.get(0).outcomes();
    this.totals = totals;
    boolean few = totals.stream().allMatch(total -> 2 * total.observations() <= Integer.MAX_VALUE);
    this.halves = few ? new int[2 * rows.length] : null;
    this.below = new double[few ? 0 : 2 * rows.length];
  }

  /** The placements of rankings that hold all the rows. */
  static Placements of(List<Ranking> groups, List<OutcomeCounts> totals) {
    Placements placements = new Placements(groups, totals);
    groups.forEach(ranking -> new RowPlacer(ranking).place(placements));
    return placements;
  }

  /** The placements of one part's rows, given the totals and midranks among all rows. */
  static Placements of(List<Ranking> groups, List<OutcomeCounts> totals, List<Midranks> midranks) {
    Placements placements = new Placements(groups, totals);
    for (int group = 0; group < groups.size(); group++) {
      new RowPlacer(groups.get(group)).place(midranks.get(group), placements);
    }
    return placements;
  }

  void put(int position, double defaults, double survivors) {
    if (halves == null) {
      below[2 * position] = defaults;
      below[2 * position + 1] = survivors;
    } else {
      halves[2 * position] = (int) (2 * defaults);
      halves[2 * position + 1] = (int) (2 * survivors);
    }
  }

  private double at(int index) {
    return halves == null ? below[index] : 0.5 * halves[index];
  }

  /**
   * The paired test in each group, against another model's placements of the same rows.
   *
   * @param groupAt the group at each position, or null if there is one group
   */
  List<DeLong> against(Placements other, char @Nullable [] groupAt) {
    DeLong[] tests = empty();
    for (DeLong[] block :
        RowBlocks.map(rows.length, (from, to) -> against(other, groupAt, from, to))) {
      Arrays.setAll(tests, group -> tests[group].merge(block[group]));
    }
    return List.of(tests);
  }

  private DeLong[] against(Placements other, char @Nullable [] groupAt, int from, int to) {
    DeLong[] tests = empty();
    for (int position = from; position < to; position++) {
      double defaults = at(2 * position);
      double survivors = at(2 * position + 1);
      if (defaults + survivors > 0) {
        int row = rows[position];
        tests[groupAt == null ? 0 : groupAt[position]].add(
            outcomes.count(row),
            outcomes.defaults(row),
            defaults,
            survivors,
            other.at(2 * position),
            other.at(2 * position + 1));
      }
    }
    return tests;
  }

  private DeLong[] empty() {
    return totals.stream().map(DeLong::new).toArray(DeLong[]::new);
  }
}
