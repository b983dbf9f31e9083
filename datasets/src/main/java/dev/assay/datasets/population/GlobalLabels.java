package dev.assay.datasets.population;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values that a part must know of all the others, to number periods and segments as they do.
 *
 * @param periodsRead the periods of all rows, as written
 * @param periodsKept those of the kept rows
 * @param segments the values of each entry of {@code data.segments}
 */
record GlobalLabels(List<String> periodsRead, List<String> periodsKept, List<List<String>> segments)
    implements Serializable {
  /** Far past every limit on periods and segments, and small enough to send. */
  static final int MOST = 100_000;

  GlobalLabels plus(GlobalLabels other) {
    return new GlobalLabels(
        union(periodsRead, other.periodsRead),
        union(periodsKept, other.periodsKept),
        IntStream.range(0, segments.size())
            .mapToObj(i -> union(segments.get(i), other.segments.get(i)))
            .toList());
  }

  private static List<String> union(List<String> some, List<String> others) {
    return Stream.concat(some.stream(), others.stream())
        .distinct()
        .sorted()
        .limit(MOST + 1L)
        .toList();
  }
}
