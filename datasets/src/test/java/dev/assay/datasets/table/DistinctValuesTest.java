package dev.assay.datasets.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.TextColumn;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DistinctValuesTest {
  @Property(seed = "1", tries = 100)
  void levelsAreNumberedInOrderOfAppearanceHoweverFarTheValuesRise(@ForAll long seed) {
    Random random = new Random(seed);
    double turn = Math.pow(random.nextDouble(), 4);
    double[] values =
        IntStream.range(0, 5000)
            .mapToDouble(
                row ->
                    random.nextInt(50) == 0
                        ? Double.NaN
                        : random.nextDouble() < turn ? random.nextInt(6000) : row >> 1)
            .toArray();
    byte[] tags = new byte[values.length];
    tags[random.nextInt(tags.length)] = 1;
    TextColumn column = DistinctValues.of(values, tags, row -> values[row] + "/" + tags[row]);
    Map<String, Integer> codes = new HashMap<>();
    int[] expected =
        IntStream.range(0, values.length)
            .map(
                row ->
                    Double.isNaN(values[row])
                        ? TextColumn.MISSING
                        : codes.computeIfAbsent(values[row] + "/" + tags[row], key -> codes.size()))
            .toArray();
    assertThat(IntStream.range(0, values.length).map(column::code).toArray()).isEqualTo(expected);
  }
}
