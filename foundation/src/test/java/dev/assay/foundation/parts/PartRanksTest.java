package dev.assay.foundation.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PartRanksTest {
  private static final double[] ODD = {
    0.0,
    -0.0,
    Double.NaN,
    Double.MAX_VALUE,
    -Double.MAX_VALUE,
    1,
    Math.nextUp(1.0),
    Double.MIN_VALUE
  };

  @Property(seed = "1", tries = 40)
  void everyRankIsThatOfTheSortedWhole(@ForAll long seed) {
    Random random = new Random(seed);
    List<PartRanks.Values> parts = new ArrayList<>();
    DoubleStream.Builder whole = DoubleStream.builder();
    for (int part = random.nextInt(4); part >= 0; part--) {
      int size = random.nextInt(12);
      double[] numbers =
          random
              .doubles(size)
              .map(u -> u < 0.4 ? ODD[random.nextInt(ODD.length)] : random.nextGaussian())
              .toArray();
      double[] counts = random.ints(size, 0, 3).asDoubleStream().toArray();
      parts.add(new PartRanks.Values(numbers, counts));
      for (int i = 0; i < size; i++) {
        for (int copy = 0; copy < counts[i] && !Double.isNaN(numbers[i]); copy++) {
          whole.add(numbers[i] + 0.0);
        }
      }
    }
    List<double[]> found =
        PartRanks.select(
            Parts.of(parts), 1, List::of, (series, size) -> LongStream.range(0, size).toArray());
    assertThat(found.get(0)).containsExactly(whole.build().sorted().toArray());
  }
}
