package dev.assay.harness.stability;

import dev.assay.foundation.Holm;
import dev.assay.foundation.StandardNormal;
import dev.assay.harness.results.Value;
import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;

/** Where the obligors of K grades stood one horizon later: K × (K + 3) counts. Not thread-safe. */
final class MigrationMatrix implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The columns that follow the grades. */
  static final List<String> ENDS = List.of("default", "unscored", "exit");

  private final int size;
  private final int width;

  /** Row by row. */
  private final double[] counts;

  MigrationMatrix(int grades) {
    size = grades;
    width = grades + ENDS.size();
    counts = new double[grades * width];
  }

  /** Obligors who are still in the data: those who survived are in a grade, or unscored at -1. */
  void addStaying(int from, double obligors, double defaults, int to) {
    add(from, obligors, defaults, to < 0 ? size + 1 : to);
  }

  /** Obligors who have no grade to go to: they have no row one horizon later, or are in default. */
  void addLeaving(int from, double obligors, double defaults) {
    add(from, obligors, defaults, size + 2);
  }

  private void add(int from, double obligors, double defaults, int column) {
    counts[from * width + size] += defaults;
    counts[from * width + column] += obligors - defaults;
  }

  /** Adds another matrix on the same scale to this one. */
  MigrationMatrix merge(MigrationMatrix other) {
    for (int cell = 0; cell < counts.length; cell++) {
      counts[cell] += other.counts[cell];
    }
    return this;
  }

  double count(int from, int to) {
    return counts[from * width + to];
  }

  /** All who started in the grade, defaults and exits included. */
  double starters(int from) {
    double starters = 0;
    for (int to = 0; to < width; to++) {
      starters += count(from, to);
    }
    return starters;
  }

  /** The ECB's matrix weighted bandwidth of the downgrades (above the diagonal) or the upgrades. */
  Value bandwidth(boolean upper) {
    double moved = 0;
    double possible = 0;
    for (int from = 0; from < size; from++) {
      for (int to = upper ? from + 1 : 0; to < (upper ? size : from); to++) {
        moved += Math.abs(from - to) * count(from, to);
        possible += Math.max(size - 1 - from, from) * count(from, to);
      }
    }
    return possible > 0
        ? Value.of(moved / possible)
        : Value.undefined("no obligor was " + (upper ? "downgraded" : "upgraded"));
  }

  /** The ECB's z of a cell off the diagonal, in a row that is not empty. */
  Value z(int from, int to) {
    double n = starters(from);
    double p = count(from, to) / n;
    double q = count(from, to + Integer.signum(from - to)) / n;
    double variance = (p * (1 - p) + q * (1 - q) + 2 * p * q) / n;
    if (variance > 0) {
      return Value.of((q - p) / Math.sqrt(variance));
    }
    return Value.undefined(
        p + q == 0 ? "this cell and its neighbour are empty" : "the whole grade is in one cell");
  }

  /** The smallest p-value of the z-tests, adjusted for their number. */
  Value leastP() {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int from = 0; from < size; from++) {
      double n = starters(from);
      for (int to = 0; n > 0 && to < size; to++) {
        if (to != from && z(from, to) instanceof Value.Defined z) {
          all.add(StandardNormal.cdf(z.number()));
        } else if (to != from && count(from, to) == n) {
          // A whole grade in one cell has no z, and is the plainest case: the sign test stands in.
          all.add(StrictMath.pow(0.5, n));
        }
      }
    }
    return Value.of(Holm.least(all.build().toArray()));
  }
}
