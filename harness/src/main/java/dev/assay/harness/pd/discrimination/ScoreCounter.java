package dev.assay.harness.pd.discrimination;

import java.util.function.DoubleToIntFunction;

/** Counts the observations of a ranking by score. */
final class ScoreCounter {
  private final Ranking ranking;
  private final long[] entries;

  ScoreCounter(Ranking ranking) {
    this.ranking = ranking;
    entries = ranking.entries();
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
      tally.add(ranking.score(from), ranking.counts(from, to));
    }
    return tally.build();
  }

  /** The obligors in each band of scores, at the band's lowest. Bands must rise with the score. */
  ScoreTally tally(int bands, DoubleToIntFunction bandOf) {
    ScoreTally.Builder tally = new ScoreTally.Builder(bands);
    for (int from = 0, to; from < entries.length; from = to) {
      int band = bandOf.applyAsInt(ranking.score(from));
      to = entries.length;
      for (int inside = from; to - inside > 1; ) {
        int middle = (inside + to) >>> 1;
        if (bandOf.applyAsInt(ranking.score(middle)) == band) {
          inside = middle;
        } else {
          to = middle;
        }
      }
      tally.add(ranking.score(from), ranking.counts(from, to));
    }
    return tally.build();
  }

  /** The lowest score at or below which this many obligors lie, or NaN if there are fewer. */
  double scoreAt(double obligors) {
    if (!ranking.outcomes().counted()) {
      return obligors > entries.length ? Double.NaN : ranking.score((int) Math.ceil(obligors) - 1);
    }
    double seen = 0;
    for (int i = 0; i < entries.length; i++) {
      seen += ranking.count(entries[i]);
      if (seen >= obligors) {
        return ranking.score(i);
      }
    }
    return Double.NaN;
  }
}
