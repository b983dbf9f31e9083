package dev.assay.foundation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CutPointIndexTest {
  @Test
  void thereMayBeACutPointForEachOfManyRows() {
    double[] rising = IntStream.range(0, 200_000).asDoubleStream().toArray();
    CutPointIndex cuts = new CutPointIndex(rising);
    assertThat(Arrays.stream(rising).map(cuts::group).toArray()).isEqualTo(rising);
    assertThat(cuts.group(Double.POSITIVE_INFINITY)).isEqualTo(200_000);
  }

  @Property(seed = "1", tries = 200)
  void aValuesGroupIsTheNumberOfCutsBelowIt(@ForAll long seed) {
    Random random = new Random(seed);
    double centre = random.nextBoolean() ? 0 : 2000 * random.nextGaussian();
    double spread = Math.pow(10, random.nextInt(12) - 8);
    double[] rising =
        DoubleStream.concat(
                DoubleStream.of(random.nextBoolean() ? 0.0 : -0.0),
                random.doubles(40).map(u -> centre + spread * (u - 0.5)))
            .skip(random.nextInt(2))
            .limit(random.nextInt(40))
            .sorted()
            .distinct()
            .toArray();
    CutPointIndex cuts = new CutPointIndex(rising);
    DoubleStream.concat(
            Arrays.stream(rising), DoubleStream.of(0.0, -0.0, Double.MAX_VALUE, -Double.MAX_VALUE))
        .flatMap(x -> DoubleStream.of(x, Math.nextUp(x), Math.nextDown(x), x * 1.03, x * 0.97))
        .forEach(
            value ->
                assertThat(cuts.group(value))
                    .isEqualTo(Arrays.stream(rising).filter(cut -> cut < value).count()));
  }
}
