package dev.assay.models.scale;

import dev.assay.models.grouping.OrderedGroups;

/**
 * The exact k-means clusters of points on a line, for every k up to a limit. Clusters on a line are
 * runs of neighbours, so dynamic programming finds the best ones and no seed is needed.
 */
final class OptimalClusters {
  private final OrderedGroups points;
  private final double[] counts;
  private final double[] sums;
  private final double[] squares;
  private final double[] within;

  /** For k + 1 clusters of the first i points, where the last cluster starts. */
  private final int[][] starts;

  OptimalClusters(OrderedGroups points, int most) {
    this.points = points;
    int size = points.size();
    counts = new double[size + 1];
    sums = new double[size + 1];
    squares = new double[size + 1];
    double mean = points.total().mean();
    for (int i = 0; i < size; i++) {
      double count = points.get(i).observations();
      double offset = points.get(i).upperBound() - mean;
      counts[i + 1] = counts[i] + count;
      sums[i + 1] = sums[i] + count * offset;
      squares[i + 1] = squares[i] + count * offset * offset;
    }
    within = new double[most];
    starts = new int[most][size + 1];
    double[] best = new double[size + 1];
    for (int end = 1; end <= size; end++) {
      best[end] = cost(0, end);
    }
    within[0] = best[size];
    for (int k = 1; k < most; k++) {
      double[] next = new double[size + 1];
      solve(best, next, starts[k], k + 1, size, k, size - 1);
      best = next;
      within[k] = best[size];
    }
  }

  /** The sum of squares within k clusters. */
  double within(int k) {
    return within[k - 1];
  }

  /** The highest value of each of k clusters but the last. */
  double[] bounds(int k) {
    double[] bounds = new double[k - 1];
    int end = points.size();
    for (int cluster = k - 1; cluster > 0; cluster--) {
      end = starts[cluster][end];
      bounds[cluster - 1] = points.get(end - 1).upperBound();
    }
    return bounds;
  }

  /** The best start never moves left as the end moves right, so each half searches its own side. */
  private void solve(
      double[] fewer, double[] best, int[] start, int first, int last, int from, int to) {
    if (first > last) {
      return;
    }
    int end = (first + last) >>> 1;
    best[end] = Double.POSITIVE_INFINITY;
    for (int at = from; at <= Math.min(to, end - 1); at++) {
      double cost = fewer[at] + cost(at, end);
      if (cost < best[end]) {
        best[end] = cost;
        start[end] = at;
      }
    }
    solve(fewer, best, start, first, end - 1, from, start[end]);
    solve(fewer, best, start, end + 1, last, start[end], to);
  }

  private double cost(int from, int to) {
    double sum = sums[to] - sums[from];
    double cost = squares[to] - squares[from] - sum * sum / (counts[to] - counts[from]);
    return to - from == 1 ? 0 : Math.max(0, cost);
  }
}
