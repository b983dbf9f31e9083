package dev.assay.harness.pd.discrimination;

import java.util.Arrays;

/**
 * The steps of a ROC curve, safest first: the obligors at each distinct score, with neighbouring
 * scores that hold only survivors taken as one. That changes no placement and no curve, and leaves
 * about two steps for each default however many rows there are. Not thread-safe.
 */
public final class RocSteps {
  private final TieCorrection ties = new TieCorrection();
  private double[] defaults = new double[16];
  private double[] survivors = new double[16];
  private int size;
  private double allDefaults;
  private double allSurvivors;

  RocSteps() {}

  /** Adds the obligors at the next higher score. */
  void add(double defaulted, double survived) {
    ties.add(defaulted + survived, 1);
    append(defaulted, survived);
  }

  /** Adds so many scores that each hold one survivor. */
  void addLoneSurvivors(int scores) {
    ties.add(1, scores);
    append(0, scores);
  }

  private void append(double d, double s) {
    if (size == 0 || d > 0 || defaults[size - 1] > 0) {
      if (size == defaults.length) {
        defaults = Arrays.copyOf(defaults, 2 * size);
        survivors = Arrays.copyOf(survivors, 2 * size);
      }
      defaults[size++] = d;
    }
    survivors[size - 1] += s;
    allDefaults += d;
    allSurvivors += s;
  }

  int size() {
    return size;
  }

  double defaults(int step) {
    return defaults[step];
  }

  double survivors(int step) {
    return survivors[step];
  }

  TieCorrection ties() {
    return ties;
  }

  OutcomeCounts total() {
    return new OutcomeCounts(allDefaults, allSurvivors);
  }
}
