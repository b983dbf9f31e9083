package dev.assay.harness.pd.discrimination;

import static dev.assay.harness.pd.discrimination.ScoreOrder.position;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Traces the ROC curve of a ranking, from its safest score to its riskiest. */
public final class RocTracer {
  private final Ranking ranking;
  private final long[] entries;

  public RocTracer(Ranking ranking) {
    this.ranking = ranking;
    entries = ranking.entries();
  }

  public RocSteps steps() {
    RocSteps steps = new RocSteps();
    for (int from = 0, to; from < entries.length; from = to) {
      to = ranking.endOfLoneSurvivors(from);
      if (to > from) {
        steps.addLoneSurvivors(to - from);
      } else {
        to = ScoreOrder.endOfLevel(entries, from);
        OutcomeCounts tied = ranking.counts(from, to);
        steps.add(tied.defaults(), tied.survivors());
      }
    }
    return steps;
  }

  /** The steps of each of the groups, without a ranking for each. */
  List<RocSteps> steps(int groups, char[] groupAt) {
    GroupSteps steps = new GroupSteps(groups);
    for (int from = 0, to; from < entries.length; from = to) {
      to = ranking.endOfLoneSurvivors(from);
      if (to > from) {
        steps.addLoneSurvivors(groupAt, entries, from, to);
      } else {
        to = ScoreOrder.endOfLevel(entries, from);
        for (int i = from; i < to; i++) {
          steps.addTied(
              groupAt[position(entries[i])],
              ranking.count(entries[i]),
              ranking.defaults(entries[i]));
        }
        steps.endScore();
      }
    }
    return steps.finish();
  }

  /** The steps with each row taken as many times as its weight says. */
  public RocSteps steps(IntToDoubleFunction weight) {
    RocSteps steps = new RocSteps();
    for (int from = 0, to; from < entries.length; from = to) {
      to = ScoreOrder.endOfLevel(entries, from);
      double all = 0;
      double defaults = 0;
      for (int i = from; i < to; i++) {
        double times = weight.applyAsDouble(ranking.row(entries[i]));
        all += times * ranking.count(entries[i]);
        defaults += times * ranking.defaults(entries[i]);
      }
      steps.add(defaults, all - defaults);
    }
    return steps;
  }
}
