package dev.assay.harness.pd.discrimination;

import static dev.assay.harness.pd.discrimination.ScoreOrder.isOneSurvivor;
import static dev.assay.harness.pd.discrimination.ScoreOrder.level;
import static dev.assay.harness.pd.discrimination.ScoreOrder.position;

import dev.assay.datasets.Outcomes;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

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
    RocSteps steps = new RocSteps();
    for (int from = 0, to; from < entries.length; from = to) {
      to = endOfLoneSurvivors(from);
      if (to > from) {
        steps.addLoneSurvivors(to - from);
      } else {
        to = ScoreOrder.endOfLevel(entries, from);
        OutcomeCounts tied = counts(from, to);
        steps.add(tied.defaults(), tied.survivors());
      }
    }
    return steps;
  }

  /** The steps of each of the groups, without a ranking for each. */
  List<RocSteps> steps(int groups, char[] groupAt) {
    GroupSteps steps = new GroupSteps(groups);
    for (int from = 0, to; from < entries.length; from = to) {
      to = endOfLoneSurvivors(from);
      if (to > from) {
        steps.addLoneSurvivors(groupAt, entries, from, to);
      } else {
        to = ScoreOrder.endOfLevel(entries, from);
        for (int i = from; i < to; i++) {
          steps.addTied(groupAt[position(entries[i])], count(entries[i]), defaults(entries[i]));
        }
        steps.endScore();
      }
    }
    return steps.finish();
  }

  /** The end of the entries from here on that are each one survivor with a score of its own. */
  private int endOfLoneSurvivors(int from) {
    int to = from;
    while (to + 1 < entries.length
        && isOneSurvivor(entries[to])
        && level(entries[to]) != level(entries[to + 1])) {
      to++;
    }
    return to;
  }

  /** The steps with each row taken as many times as its weight says. */
  public RocSteps steps(IntToDoubleFunction weight) {
    RocSteps steps = new RocSteps();
    for (int from = 0, to; from < entries.length; from = to) {
      to = ScoreOrder.endOfLevel(entries, from);
      double all = 0;
      double defaults = 0;
      for (int i = from; i < to; i++) {
        double times = weight.applyAsDouble(row(entries[i]));
        all += times * count(entries[i]);
        defaults += times * defaults(entries[i]);
      }
      steps.add(defaults, all - defaults);
    }
    return steps;
  }

  /** The obligors at each distinct score. */
  ScoreTally tally() {
    int distinct = 0;
    for (int from = 0; from < entries.length; from = ScoreOrder.endOfLevel(entries, from)) {
      distinct++;
    }
    ScoreTally.Builder tally = new ScoreTally.Builder(distinct);
    for (int from = 0, to; from < entries.length; from = to) {
      to = ScoreOrder.endOfLevel(entries, from);
      tally.add(score(from), counts(from, to));
    }
    return tally.build();
  }

  /** The obligors in each band of scores, at the band's lowest. Bands must rise with the score. */
  ScoreTally tally(int bands, DoubleToIntFunction bandOf) {
    ScoreTally.Builder tally = new ScoreTally.Builder(bands);
    for (int from = 0, to; from < entries.length; from = to) {
      int band = bandOf.applyAsInt(score(from));
      to = entries.length;
      for (int inside = from; to - inside > 1; ) {
        int middle = (inside + to) >>> 1;
        if (bandOf.applyAsInt(score(middle)) == band) {
          inside = middle;
        } else {
          to = middle;
        }
      }
      tally.add(score(from), counts(from, to));
    }
    return tally.build();
  }

  /** The lowest score at or below which this many obligors lie, or NaN if there are fewer. */
  double scoreAt(double obligors) {
    if (!outcomes.counted()) {
      return obligors > entries.length ? Double.NaN : score((int) Math.ceil(obligors) - 1);
    }
    double seen = 0;
    for (int i = 0; i < entries.length; i++) {
      seen += count(entries[i]);
      if (seen >= obligors) {
        return score(i);
      }
    }
    return Double.NaN;
  }

  /** Places each row among the others of this ranking. */
  void place(Placements placements) {
    double defaults = 0;
    double survivors = 0;
    for (int from = 0, to; from < entries.length; from = to) {
      to = endOfLoneSurvivors(from);
      if (to > from) {
        placeLoneSurvivors(from, to, defaults, survivors, placements);
        survivors += to - from;
      } else {
        to = ScoreOrder.endOfLevel(entries, from);
        OutcomeCounts tied = counts(from, to);
        place(
            from, to, defaults + tied.defaults() / 2, survivors + tied.survivors() / 2, placements);
        defaults += tied.defaults();
        survivors += tied.survivors();
      }
    }
  }

  /** Places each row among more rows than are here, given the midranks of its distinct scores. */
  void place(Midranks midranks, Placements placements) {
    for (int from = 0, to, score = 0; from < entries.length; from = to, score++) {
      to = ScoreOrder.endOfLevel(entries, from);
      place(from, to, midranks.defaults(score), midranks.survivors(score), placements);
    }
  }

  private void place(int from, int to, double defaults, double survivors, Placements placements) {
    for (int i = from; i < to; i++) {
      placements.put(position(entries[i]), defaults, survivors);
    }
  }

  private void placeLoneSurvivors(
      int from, int to, double defaults, double survivors, Placements placements) {
    for (int i = from; i < to; i++) {
      placements.put(position(entries[i]), defaults, survivors + (i - from) + 0.5);
    }
  }

  private OutcomeCounts counts(int from, int to) {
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

  private double count(long entry) {
    return isOneSurvivor(entry) || !outcomes.counted() ? 1 : outcomes.count(row(entry));
  }

  private double defaults(long entry) {
    return isOneSurvivor(entry) ? 0 : outcomes.counted() ? outcomes.defaults(row(entry)) : 1;
  }

  private int row(long entry) {
    return rows[position(entry)];
  }

  /** Adding zero folds -0 into 0. */
  private double score(int index) {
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
