package dev.assay.harness.pd.discrimination;

import static dev.assay.harness.pd.discrimination.ScoreOrder.position;

/** Gives each row of a ranking its placement, which DeLong's variance rests on. */
final class RowPlacer {
  private final Ranking ranking;
  private final long[] entries;

  RowPlacer(Ranking ranking) {
    this.ranking = ranking;
    entries = ranking.entries();
  }

  /** Places each row among the others of this ranking. */
  void place(Placements placements) {
    double defaults = 0;
    double survivors = 0;
    for (int from = 0, to; from < entries.length; from = to) {
      to = ranking.endOfLoneSurvivors(from);
      if (to > from) {
        placeLoneSurvivors(from, to, defaults, survivors, placements);
        survivors += to - from;
      } else {
        to = ScoreOrder.endOfLevel(entries, from);
        OutcomeCounts tied = ranking.counts(from, to);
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
}
