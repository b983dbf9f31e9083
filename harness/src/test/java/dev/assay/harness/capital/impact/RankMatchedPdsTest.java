package dev.assay.harness.capital.impact;

import static org.assertj.core.api.Assertions.*;

import dev.assay.foundation.parts.Parts;
import java.util.*;
import net.jqwik.api.*;
import net.jqwik.api.constraints.IntRange;

class RankMatchedPdsTest {
  private record Pair(double first, double second) {}

  /** Every obligor is written out, sorted and dealt a PD; equal pairs then take their mean. */
  private static Map<Pair, Double> bruteForce(List<Pair> obligors) {
    List<Pair> order =
        obligors.stream()
            .sorted(Comparator.comparingDouble(Pair::first).thenComparingDouble(Pair::second))
            .toList();
    double[] stock = obligors.stream().mapToDouble(Pair::second).sorted().toArray();
    Map<Pair, Double> means = new HashMap<>();
    for (int i = 0; i < stock.length; i++) {
      means.merge(order.get(i), stock[i] / Collections.frequency(order, order.get(i)), Double::sum);
    }
    return means;
  }

  @Property(seed = "1", tries = 150)
  void anySplitIntoPartsAgreesWithBruteForce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int parts, @ForAll boolean graded) {
    SplittableRandom random = new SplittableRandom(seed);
    int levels = graded ? 1 + random.nextInt(4) : 5000;
    List<Pair> obligors = new ArrayList<>();
    List<PdPairCounts> pieces = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int size = random.nextInt(3) == 0 ? 0 : random.nextInt(300 / parts);
      PdPairCounts rows = new PdPairCounts(new double[size], new double[size], new double[size]);
      for (int i = 0; i < size; i++) {
        rows.first[i] = random.nextInt(levels) / (double) levels;
        rows.second[i] = random.nextInt(levels) / (double) levels;
        rows.counts[i] = 1 + random.nextInt(3);
        obligors.addAll(
            Collections.nCopies((int) rows.counts[i], new Pair(rows.first[i], rows.second[i])));
      }
      pieces.add(PdPairIndex.of(rows).distinct);
    }
    Map<Pair, Double> expected = bruteForce(obligors);
    double[] dealt =
        new RankMatchedPds()
            .deal(Parts.of(pieces))
            .sum(pds -> pds, (a, b) -> PdPairCounts.concatenated(List.of(a, b)));
    PdPairCounts all = PdPairCounts.joined(pieces);
    assertThat(dealt).hasSize(all.size());
    for (int i = 0; i < dealt.length; i++) {
      assertThat(dealt[i])
          .isCloseTo(expected.get(new Pair(all.first[i], all.second[i])), within(1e-12));
    }
  }
}
