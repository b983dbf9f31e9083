package dev.assay.harness.pd.discrimination;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Curve.Point;
import dev.assay.harness.run.Recorder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Defaulters' and survivors' scores in bins of equal width. The end bins take the tails. */
final class ScoreHistogram implements Serializable {
  /** The share of obligors beyond each end, so that outliers do not squash the picture. */
  private static final double TAIL = 0.01;

  private static final long serialVersionUID = 1L;
  private static final int BINS = 30;

  private final double low;
  private final double width;
  private final double[] defaults;
  private final double[] survivors;

  /** Empty bins between two scores. */
  private ScoreHistogram(double low, double high) {
    int bins = high > low ? BINS : 1;
    this.low = low;
    width = high / bins - low / bins;
    defaults = new double[bins];
    survivors = new double[bins];
  }

  static ScoreHistogram between(double[] ends) {
    return new ScoreHistogram(ends[0], ends[1]);
  }

  /**
   * The lowest and highest score to show, each NaN unless it falls in this range of scores.
   *
   * @param scoreAt the range's lowest score at or below which so many of its obligors lie, or NaN
   */
  static double[] ends(DoubleUnaryOperator scoreAt, OutcomeCounts below, OutcomeCounts total) {
    return DoubleStream.of(TAIL, 1 - TAIL)
        .map(share -> share * total.observations() - below.observations())
        .map(obligors -> obligors > 0 ? scoreAt.applyAsDouble(obligors) : Double.NaN)
        .toArray();
  }

  /** The histogram of a ranking that holds all the rows. */
  static ScoreHistogram of(Ranking ranking, OutcomeCounts total) {
    ScoreHistogram bins =
        between(ends(new ScoreCounter(ranking)::scoreAt, OutcomeCounts.NONE, total));
    return bins.add(new ScoreCounter(ranking).tally(BINS, bins::bin));
  }

  private int bin(double score) {
    return Math.max(0, Math.min(defaults.length - 1, (int) ((score - low) / width)));
  }

  ScoreHistogram add(ScoreTally tally) {
    for (int group = 0; group < tally.size(); group++) {
      int bin = bin(tally.score(group));
      defaults[bin] += tally.defaults(group);
      survivors[bin] += tally.survivors(group);
    }
    return this;
  }

  /** Adds another histogram over the same bins to this one. */
  ScoreHistogram merge(ScoreHistogram other) {
    for (int bin = 0; bin < defaults.length; bin++) {
      defaults[bin] += other.defaults[bin];
      survivors[bin] += other.survivors[bin];
    }
    return this;
  }

  void record(Address at, OutcomeCounts total, Recorder out) {
    out.curve("scores.defaults", at, shares(defaults, total.defaults()));
    out.curve("scores.survivors", at, shares(survivors, total.survivors()));
  }

  private List<Point> shares(double[] counts, double total) {
    List<Point> points = new ArrayList<>();
    for (int bin = 0; bin < counts.length; bin++) {
      points.add(new Point(low + (bin + 0.5) * width, counts[bin] / total));
    }
    return points;
  }
}
