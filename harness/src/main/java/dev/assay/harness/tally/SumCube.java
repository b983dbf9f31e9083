package dev.assay.harness.tally;

import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Population;
import dev.assay.harness.results.Address;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of sums for each segment of one segmentation in each period. Not thread-safe. */
public final class SumCube implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int periods;
  private final int width;
  private final double[] @Nullable [] cells;

  /** {@code width} is the number of sums in a cell. Data without periods has one. */
  public SumCube(int segments, Population population, int width) {
    this.periods = population.periods().map(all -> all.labels().size()).orElse(1);
    this.width = width;
    this.cells = new double[segments * periods][];
  }

  /** The sums of a cell, to be added to in place. */
  public double[] sums(int segment, int period) {
    return sums(segment * periods + period);
  }

  private double[] sums(int cell) {
    double[] sums = cells[cell];
    if (sums == null) {
      sums = new double[width];
      cells[cell] = sums;
    }
    return sums;
  }

  /** Adds another cube of the same shape to this one. */
  public SumCube merge(SumCube other) {
    for (int cell = 0; cell < cells.length; cell++) {
      double[] theirs = other.cells[cell];
      if (theirs != null) {
        add(sums(cell), theirs);
      }
    }
    return this;
  }

  private static void add(double[] sums, double[] more) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += more[i];
    }
  }

  boolean hasRows(int segment) {
    return IntStream.range(0, periods)
        .anyMatch(period -> cells[segment * periods + period] != null);
  }

  /** Reads one segment. */
  public SliceSums slice(
      Address address, int segment, Population population, CohortPooling pooling) {
    List<String> labels = population.periods().map(Periods::labels).orElse(List.of());
    double[] pooled = new double[width];
    List<SliceSums.PeriodSums> found = new ArrayList<>();
    for (int period = 0; period < periods; period++) {
      double[] sums = cells[segment * periods + period];
      if (sums != null && pooling.pools(period)) {
        add(pooled, sums);
      }
      if (sums != null && !labels.isEmpty()) {
        found.add(
            new SliceSums.PeriodSums(period, labels.get(period), sums, pooling.pools(period)));
      }
    }
    return new SliceSums(address, pooled, found);
  }
}
