package dev.assay.harness.pd.discrimination;

import java.io.Serializable;

/**
 * A mergeable mean and sum of squared deviations. Values are summed about the mean so far, which
 * takes no division; the mean moves, by the updates of West and of Chan, each time that the weight
 * doubles, so that at most half of any sum cancels.
 */
final class RunningMoments implements Serializable {
  private static final long serialVersionUID = 1L;

  private double weight;
  private double mean;
  private double squares;

  /** The values since the mean last moved: their weight, deviations and squared deviations. */
  private double newWeight;

  private double newGaps;
  private double newSquares;

  void add(double value, double times) {
    if (newWeight + times <= weight) {
      double gap = value - mean;
      newWeight += times;
      newGaps += times * gap;
      newSquares += times * gap * gap;
    } else {
      settle();
      move(value, times);
    }
  }

  private void settle() {
    if (newWeight > 0) {
      weight += newWeight;
      mean += newGaps / weight;
      squares += newSquares - newGaps * newGaps / weight;
      newWeight = 0;
      newGaps = 0;
      newSquares = 0;
    }
  }

  private void move(double value, double times) {
    if (times > 0) {
      double gap = value - mean;
      double share = times / (weight + times);
      squares += gap * gap * weight * share;
      mean += gap * share;
      weight += times;
    }
  }

  RunningMoments plus(RunningMoments other) {
    RunningMoments sum = settled();
    RunningMoments more = other.settled();
    sum.move(more.mean, more.weight);
    sum.squares += more.squares;
    return sum;
  }

  double varianceOfMean() {
    RunningMoments all = settled();
    return all.squares / (all.weight - 1) / all.weight;
  }

  /** A copy with no values waiting. */
  private RunningMoments settled() {
    RunningMoments copy = new RunningMoments();
    copy.weight = weight;
    copy.mean = mean;
    copy.squares = squares;
    copy.newWeight = newWeight;
    copy.newGaps = newGaps;
    copy.newSquares = newSquares;
    copy.settle();
    return copy;
  }
}
