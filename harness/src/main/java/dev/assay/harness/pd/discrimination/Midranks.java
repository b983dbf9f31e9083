package dev.assay.harness.pd.discrimination;

import java.io.Serializable;
import java.util.List;

/** For each distinct score, the defaulters and survivors that look safer, ties counting half. */
final class Midranks implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] defaults;
  private final double[] survivors;

  private Midranks(int size) {
    defaults = new double[size];
    survivors = new double[size];
  }

  /** Those of a range of scores, given who lies below it. */
  static Midranks of(ScoreTally range, OutcomeCounts below) {
    Midranks ranks = new Midranks(range.size());
    double defaults = below.defaults();
    double survivors = below.survivors();
    for (int group = 0; group < range.size(); group++) {
      ranks.defaults[group] = defaults + range.defaults(group) / 2;
      ranks.survivors[group] = survivors + range.survivors(group) / 2;
      defaults += range.defaults(group);
      survivors += range.survivors(group);
    }
    return ranks;
  }

  /** Of these, which belong to the range, those of the scores in a part of it. */
  Midranks at(ScoreTally range, ScoreTally part) {
    Midranks ranks = new Midranks(part.size());
    int at = 0;
    for (int group = 0; group < part.size(); group++) {
      at = range.firstFrom(part.score(group), at);
      ranks.defaults[group] = defaults[at];
      ranks.survivors[group] = survivors[at];
    }
    return ranks;
  }

  static Midranks joined(List<Midranks> ascending) {
    Midranks ranks = new Midranks(ascending.stream().mapToInt(part -> part.defaults.length).sum());
    int at = 0;
    for (Midranks part : ascending) {
      System.arraycopy(part.defaults, 0, ranks.defaults, at, part.defaults.length);
      System.arraycopy(part.survivors, 0, ranks.survivors, at, part.survivors.length);
      at += part.defaults.length;
    }
    return ranks;
  }

  double defaults(int score) {
    return defaults[score];
  }

  double survivors(int score) {
    return survivors[score];
  }
}
