package dev.assay.harness.tally;

import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Population;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.population.Segmentation;
import dev.assay.foundation.RowBlocks;
import dev.assay.harness.results.Address;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Sums over one sample by segment and period. Whoever asks for them says what is summed. They are
 * added in blocks of a fixed size and in order, so the number of threads changes no bit.
 *
 * @param cubes that of the whole sample, then that of each segmentation
 */
public record SampleSums(List<SumCube> cubes) implements Serializable {
  /** Adds one row to the sums of its cell. It is called from several threads. */
  @FunctionalInterface
  public interface RowAdder {
    void add(int row, double[] sums);
  }

  /** {@code width} is the number of sums that the adder keeps. */
  public static SampleSums of(Population population, Sample sample, int width, RowAdder adder) {
    List<SumCube> cubes = new ArrayList<>();
    cubes.add(cube(population, sample.rows(), 1, row -> 0, width, adder));
    for (Segmentation segmentation : population.segmentations()) {
      TextColumn values = segmentation.values();
      cubes.add(
          cube(population, sample.rows(), values.levels().size(), values::code, width, adder));
    }
    return new SampleSums(cubes);
  }

  private static SumCube cube(
      Population population,
      int[] rows,
      int segments,
      IntUnaryOperator segmentOf,
      int width,
      RowAdder adder) {
    Periods periods = population.periods().orElse(null);
    List<SumCube> blocks =
        RowBlocks.map(
            rows.length,
            (from, to) -> {
              SumCube block = new SumCube(segments, population, width);
              for (int i = from; i < to; i++) {
                int row = rows[i];
                adder.add(
                    row,
                    block.sums(segmentOf.applyAsInt(row), periods == null ? 0 : periods.of(row)));
              }
              return block;
            });
    return blocks.stream()
        .reduce(SumCube::merge)
        .orElseGet(() -> new SumCube(segments, population, width));
  }

  /** Adds the sums of another part to these. */
  public SampleSums merge(SampleSums other) {
    for (int i = 0; i < cubes.size(); i++) {
      cubes.get(i).merge(other.cubes.get(i));
    }
    return this;
  }

  /** The whole sample first, then each segment that has rows in it. */
  public List<SliceSums> slices(Address model, Population population, CohortPooling pooling) {
    Address address = model.sample(pooling.sample().name());
    List<SliceSums> slices = new ArrayList<>();
    slices.add(cubes.get(0).slice(address, 0, population, pooling));
    for (int i = 1; i < cubes.size(); i++) {
      Segmentation segmentation = population.segmentations().get(i - 1);
      for (int level = 0; level < segmentation.values().levels().size(); level++) {
        if (cubes.get(i).hasRows(level)) {
          slices.add(
              cubes
                  .get(i)
                  .slice(address.segment(segmentation.label(level)), level, population, pooling));
        }
      }
    }
    return slices;
  }
}
