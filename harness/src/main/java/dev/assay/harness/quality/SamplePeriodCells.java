package dev.assay.harness.quality;

import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.results.Address;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Sorts the kept rows into cells by sample and period, so that one pass over a column serves every
 * breakdown.
 */
final class SamplePeriodCells {
  /** Past this many periods, a figure for each tells a reader nothing. */
  private static final int MOST_PERIODS = 400;

  /** All kept rows, a sample or a period. */
  static final class Group {
    final Address address;
    private final int[] cells;

    private Group(Address address, int[] cells) {
      this.address = address;
      this.cells = cells;
    }

    double sum(double[] byCell) {
      return Arrays.stream(cells).mapToDouble(cell -> byCell[cell]).sum();
    }
  }

  private final List<String> samples;
  private final List<String> periods;
  private final int width;

  SamplePeriodCells(Portfolio portfolio) {
    Periods all =
        portfolio.periods().filter(known -> known.labels().size() <= MOST_PERIODS).orElse(null);
    samples = portfolio.samples().stream().map(Sample::name).toList();
    periods = all == null ? List.of() : all.labels();
    // The first cell of each period is for rows in no sample.
    width = samples.size() + 1;
  }

  /** The cell of every row. */
  int[] cells(Portfolio portfolio) {
    int[] cells = new int[portfolio.table().rows()];
    Periods all = periods.isEmpty() ? null : portfolio.periods().orElse(null);
    for (int row = 0; all != null && row < cells.length; row++) {
      cells[row] = width * all.of(row);
    }
    for (int sample = 0; sample < samples.size(); sample++) {
      for (int row : portfolio.samples().get(sample).rows()) {
        cells[row] += sample + 1;
      }
    }
    return cells;
  }

  int size() {
    return width * Math.max(1, periods.size());
  }

  /** All kept rows, then each sample, then each period. */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>(List.of(group(Address.NONE, cell -> true)));
    groups.addAll(samples());
    for (int i = 0; i < periods.size(); i++) {
      int period = i;
      groups.add(group(Address.NONE.period(periods.get(i)), cell -> cell / width == period));
    }
    return groups;
  }

  List<Group> samples() {
    return IntStream.range(0, samples.size())
        .mapToObj(i -> group(Address.NONE.sample(samples.get(i)), cell -> cell % width == i + 1))
        .toList();
  }

  List<Group> periodsOfSamples() {
    List<Group> groups = new ArrayList<>();
    for (int sample = 0; sample < samples.size(); sample++) {
      for (int period = 0; period < periods.size(); period++) {
        Address address = Address.NONE.sample(samples.get(sample)).period(periods.get(period));
        groups.add(new Group(address, new int[] {period * width + sample + 1}));
      }
    }
    return groups;
  }

  private Group group(Address address, IntPredicate member) {
    return new Group(address, IntStream.range(0, size()).filter(member).toArray());
  }
}
