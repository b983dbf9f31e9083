package dev.assay.foundation.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  /** quantile(c(3, 1, 4, 1, 5, 9, 2, 6), c(0, .1, .5, .9, 1)) in R. */
  @Test
  void agreeWithR() {
    double[] values = {3, 1, 4, Double.NaN, 1, 5, 9, 2, 6};
    assertThat(Quantiles.at(values, null, 0, 0.1, 0.5, 0.9, 1))
        .containsExactly(new double[] {1, 1, 3.5, 6.9, 9}, within(1e-14));
  }

  /** In doubles, 100 * 0.07 is 7.000000000000001 and 1 - 0.07 is 0.9299999999999999. */
  @Test
  void aPositionThatIsWholeGivesThatVeryValue() {
    double[] values = IntStream.rangeClosed(0, 100).mapToDouble(i -> i * 1e6 + 0.1).toArray();
    assertThat(Quantiles.tails(values, null, 0.07)).containsExactly(values[7], values[93]);
  }

  @Test
  void noValuesGiveNoQuantile() {
    assertThat(Quantiles.at(new double[] {Double.NaN, 1}, new double[] {1, 0}, 0.5)[0]).isNaN();
  }

  @Test
  void countsMayBeHuge() {
    assertThat(Quantiles.cuts(new double[] {1, 2}, new double[] {5e12, 5e12}, 4))
        .containsExactly(1, 1.5, 2);
  }

  @Property(seed = "1", tries = 30)
  void countsGiveWhatSortingTheExpandedRowsGives(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20_000) int size) {
    Random random = new Random(seed);
    double[] values =
        random.doubles(size).map(u -> u < 0.2 ? 0 : Math.rint(99 * Math.tan(3 * u)) / 7).toArray();
    double[] counts = random.ints(size, 1, 4).asDoubleStream().toArray();
    double[] sorted =
        IntStream.range(0, size)
            .flatMap(i -> IntStream.range(0, (int) counts[i]).map(k -> i))
            .mapToDouble(i -> values[i])
            .sorted()
            .toArray();
    double[] expected = new double[8];
    Arrays.setAll(
        expected,
        k -> {
          int position = (k + 1) * (sorted.length - 1);
          double low = sorted[position / 9];
          return position % 9 == 0
              ? low
              : low + (sorted[position / 9 + 1] - low) * (position % 9) / 9;
        });
    assertThat(Quantiles.cuts(values, counts, 9))
        .containsExactly(expected, within(1e-9))
        .containsExactly(Quantiles.cuts(sorted, null, 9));
  }
}
