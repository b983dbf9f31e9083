package dev.assay.harness.pd.discrimination;

import java.util.Arrays;
import java.util.List;

/**
 * Builds the {@link RocSteps} of several groups side by side, from their obligors in order of
 * score.
 */
final class GroupSteps {
  private final RocSteps[] steps;

  /** For each group, the survivors with a score of their own that its steps do not have yet. */
  private final int[] lone;

  /** For each group, its obligors and defaults at the present score. */
  private final double[] obligors;

  private final double[] defaults;

  /** The groups that have some there. */
  private final int[] met;

  private int size;

  GroupSteps(int groups) {
    steps = new RocSteps[groups];
    Arrays.setAll(steps, group -> new RocSteps());
    lone = new int[groups];
    obligors = new double[groups];
    defaults = new double[groups];
    met = new int[groups];
  }

  /** Adds these entries, each of which is one survivor with a score of its own. */
  void addLoneSurvivors(char[] groupAt, long[] entries, int from, int to) {
    for (int i = from; i < to; i++) {
      lone[groupAt[ScoreOrder.position(entries[i])]]++;
    }
  }

  /** Adds {@code n} obligors with {@code d} defaults at the present score. */
  void addTied(int group, double n, double d) {
    if (obligors[group] == 0 && n > 0) {
      met[size++] = group;
    }
    obligors[group] += n;
    defaults[group] += d;
  }

  /** Moves on to the next score. */
  void endScore() {
    while (size > 0) {
      int group = met[--size];
      passOnLone(group);
      steps[group].add(defaults[group], obligors[group] - defaults[group]);
      obligors[group] = 0;
      defaults[group] = 0;
    }
  }

  List<RocSteps> finish() {
    for (int group = 0; group < steps.length; group++) {
      passOnLone(group);
    }
    return List.of(steps);
  }

  private void passOnLone(int group) {
    if (lone[group] > 0) {
      steps[group].addLoneSurvivors(lone[group]);
      lone[group] = 0;
    }
  }
}
