package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds measures by metric and address. */
@Internal
public final class MeasureIndex {
  private final Map<String, Map<Address, Measure>> byMetric = new LinkedHashMap<>();

  /** Indexes measures, no two of which may share a metric and an address. */
  public MeasureIndex(List<Measure> measures) {
    for (Measure measure : measures) {
      Map<Address, Measure> ofMetric =
          byMetric.computeIfAbsent(measure.metric(), metric -> new LinkedHashMap<>());
      if (ofMetric.put(measure.address(), measure) != null) {
        throw new IllegalArgumentException(
            measure.metric() + " is measured twice at " + measure.address());
      }
    }
  }

  public Optional<Measure> find(String metric, Address address) {
    return Optional.ofNullable(byMetric.getOrDefault(metric, Map.of()).get(address));
  }

  /** The measures of a metric in the order that they were made. */
  public List<Measure> of(String metric) {
    return List.copyOf(byMetric.getOrDefault(metric, Map.of()).values());
  }
}
