package dev.assay.harness.pd.discrimination;

import static dev.assay.harness.pd.discrimination.ScoreOrder.isOneSurvivor;
import static dev.assay.harness.pd.discrimination.ScoreOrder.level;
import static dev.assay.harness.pd.discrimination.ScoreOrder.position;

import dev.assay.datasets.Outcomes;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Scored rows from safest to riskiest. One sort serves every subset and every statistic. */
public final class Ranking {
  /** The rows that were offered, scored or not. A row's position is its index here. */
  private final int[] rows;

  private final double[] risks;
  private final Outcomes outcomes;

  /** As {@link ScoreOrder} makes them. */
  private final long[] entries;

  private Ranking(int[] rows, double[] risks, Outcomes outcomes, long[] entries) {
    this.rows = rows;
    this.risks = risks;
    this.outcomes = outcomes;
    this.entries = entries;
  }

  /**
   * Ranks those of the rows that have a score. Their outcomes must be known.
   *
   * @param risks by row number; higher is riskier, and NaN is unscored
   */
  public static Ranking of(int[] rows, double[] risks, Outcomes outcomes) {
    return new Ranking(rows, risks, outcomes, ScoreOrder.of(rows, risks, outcomes));
  }

  public Ranking filter(IntPredicate keep) {
    long[] kept = new long[entries.length];
    int size = 0;
    for (long entry : entries) {
      if (keep.test(row(entry))) {
        kept[size++] = entry;
      }
    }
    return size == entries.length ? this : with(Arrays.copyOf(kept, size));
  }

  /** A ranking for each of the groups, such as periods, given the group at each position. */
  List<Ranking> split(int groups, char[] groupAt) {
    int[] sizes = new int[groups];
    for (long entry : entries) {
      sizes[groupAt[position(entry)]]++;
    }
    long[][] members = new long[groups][];
    Arrays.setAll(members, group -> new long[sizes[group]]);
    Arrays.fill(sizes, 0);
    for (long entry : entries) {
      int group = groupAt[position(entry)];
      members[group][sizes[group]++] = entry;
    }
    return Arrays.stream(members).map(this::with).toList();
  }

  private Ranking with(long[] some) {
    return new Ranking(rows, risks, outcomes, some);
  }

  /** The rows of this ranking that the other's model scored too. */
  public Ranking sharedWith(Ranking other) {
    return isCoveredBy(other) ? this : filter(row -> !Double.isNaN(other.risks[row]));
  }

  /** Whether the other's model scored every row of this ranking. */
  public boolean isCoveredBy(Ranking other) {
    boolean complete = other.entries.length == other.rows.length && Arrays.equals(rows, other.rows);
    return complete
        || Arrays.stream(entries).noneMatch(entry -> Double.isNaN(other.risks[row(entry)]));
  }

  public RocSteps steps() {
    return new RocTracer(this).steps();
  }

  /** As {@link ScoreOrder} makes them. The array must not be changed. */
  long[] entries() {
    return entries;
  }

  /** The end of the entries from here on that are each one survivor with a score of its own. */
  int endOfLoneSurvivors(int from) {
    int to = from;
    while (to + 1 < entries.length
        && isOneSurvivor(entries[to])
        && level(entries[to]) != level(entries[to + 1])) {
      to++;
    }
    return to;
  }

  OutcomeCounts counts(int from, int to) {
    double all = to - from;
    double defaults = 0;
    for (int i = from; i < to; i++) {
      if (!isOneSurvivor(entries[i])) {
        all += count(entries[i]) - 1;
        defaults += defaults(entries[i]);
      }
    }
    return new OutcomeCounts(defaults, all - defaults);
  }

  double count(long entry) {
    return isOneSurvivor(entry) || !outcomes.counted() ? 1 : outcomes.count(row(entry));
  }

  double defaults(long entry) {
    return isOneSurvivor(entry) ? 0 : outcomes.counted() ? outcomes.defaults(row(entry)) : 1;
  }

  int row(long entry) {
    return rows[position(entry)];
  }

  /** Adding zero folds -0 into 0. */
  double score(int index) {
    return risks[row(entries[index])] + 0.0;
  }

  /** The rows that were offered, in the order given. */
  int[] rows() {
    return rows;
  }

  /** By row number. */
  Outcomes outcomes() {
    return outcomes;
  }
}
