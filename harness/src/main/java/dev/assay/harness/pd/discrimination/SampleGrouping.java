package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.population.Segmentation;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One way to divide a sample's rows: not at all, by period, or by a segmentation.
 *
 * @param groups the address of each group, lacking only the model
 * @param pooled whether it pools periods. Only then are models compared and cut-offs applied
 */
record SampleGrouping(List<Address> groups, IntUnaryOperator groupOf, boolean pooled) {
  /** The whole sample comes first. */
  static List<SampleGrouping> all(Portfolio portfolio, Sample sample) {
    Address whole = Address.NONE.sample(sample.name());
    List<SampleGrouping> all =
        new ArrayList<>(List.of(new SampleGrouping(List.of(whole), row -> 0, true)));
    Periods periods = portfolio.periods().orElse(null);
    if (periods != null) {
      all.add(
          new SampleGrouping(
              periods.labels().stream().map(whole::period).toList(), periods::of, false));
    }
    for (Segmentation segmentation : portfolio.segmentations()) {
      List<Address> segments =
          IntStream.range(0, segmentation.values().levels().size())
              .mapToObj(level -> whole.segment(segmentation.label(level)))
              .toList();
      all.add(new SampleGrouping(segments, segmentation.values()::code, true));
    }
    return all;
  }

  int size() {
    return groups.size();
  }

  Address address(int group, String model) {
    return groups.get(group).with(Coordinate.MODEL, model);
  }

  /** The group of each of these rows. The limits on periods and segments let it fit a char. */
  char[] groupsOf(int[] rows) {
    char[] found = new char[rows.length];
    for (int i = 0; i < rows.length; i++) {
      found[i] = (char) groupOf.applyAsInt(rows[i]);
    }
    return found;
  }
}
