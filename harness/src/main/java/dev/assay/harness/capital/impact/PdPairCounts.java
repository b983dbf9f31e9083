package dev.assay.harness.capital.impact;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Pairs of PDs, each with the number of obligors that have it. Immutable. */
final class PdPairCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[] first;
  final double[] second;
  final double[] counts;

  PdPairCounts(double[] first, double[] second, double[] counts) {
    this.first = first;
    this.second = second;
    this.counts = counts;
  }

  static PdPairCounts joined(List<PdPairCounts> pieces) {
    return new PdPairCounts(
        concatenated(pieces.stream().map(piece -> piece.first).toList()),
        concatenated(pieces.stream().map(piece -> piece.second).toList()),
        concatenated(pieces.stream().map(piece -> piece.counts).toList()));
  }

  static double[] concatenated(List<double[]> arrays) {
    if (arrays.size() == 1) {
      return arrays.get(0);
    }
    double[] all = new double[arrays.stream().mapToInt(array -> array.length).sum()];
    int at = 0;
    for (double[] array : arrays) {
      System.arraycopy(array, 0, all, at, array.length);
      at += array.length;
    }
    return all;
  }

  int size() {
    return counts.length;
  }

  /** Counts are whole numbers, so the sum is exact in any order. */
  double total() {
    double total = 0;
    for (double count : counts) {
      total += count;
    }
    return total;
  }

  PdPairCounts slice(int from, int to) {
    return to - from == size()
        ? this
        : new PdPairCounts(
            Arrays.copyOfRange(first, from, to),
            Arrays.copyOfRange(second, from, to),
            Arrays.copyOfRange(counts, from, to));
  }

  /** Up to so many of the pairs, at even steps. */
  PdPairCounts sample(int most) {
    List<PdPairCounts> picked = new ArrayList<>();
    int taken = Math.min(most, size());
    for (long i = 1; i <= taken; i++) {
      int at = (int) (i * size() / (taken + 1));
      picked.add(slice(at, at + 1));
    }
    return joined(picked);
  }

  /** These sorted pairs in so many runs, a new one starting at each of the sorted cuts. */
  List<PdPairCounts> split(PdPairCounts cuts, int runs) {
    List<PdPairCounts> pieces = new ArrayList<>();
    int to = 0;
    for (int run = 0; run < runs; run++) {
      int from = to;
      while (to < size() && (run >= cuts.size() || precedes(to, cuts, run))) {
        to++;
      }
      pieces.add(slice(from, to));
    }
    return pieces;
  }

  private boolean precedes(int at, PdPairCounts others, int other) {
    return first[at] < others.first[other]
        || (first[at] == others.first[other] && second[at] < others.second[other]);
  }

  /**
   * These sorted pairs cut by rank, a pair being shared where a cut falls inside it.
   *
   * @param start the rank of the first obligor here
   * @param bounds the rank at which each piece starts, and that at which the last ends
   */
  List<PdPairCounts> splitByRank(double start, double[] bounds) {
    List<PdPairCounts> pieces = new ArrayList<>();
    int from = 0;
    double rank = start;
    for (int piece = 0; piece + 1 < bounds.length; piece++) {
      while (from < size() && rank + counts[from] <= bounds[piece]) {
        rank += counts[from++];
      }
      int to = from;
      double end = rank;
      while (to < size() && Math.max(end, bounds[piece]) < bounds[piece + 1]) {
        end += counts[to++];
      }
      PdPairCounts whole = slice(from, to);
      double[] shares = whole.counts.clone();
      if (to > from) {
        shares[0] -= Math.max(0, bounds[piece] - rank);
        shares[to - from - 1] -= Math.max(0, end - bounds[piece + 1]);
      }
      pieces.add(new PdPairCounts(whole.first, whole.second, shares));
    }
    return pieces;
  }
}
