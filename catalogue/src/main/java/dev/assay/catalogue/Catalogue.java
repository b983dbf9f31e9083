package dev.assay.catalogue;

import dev.assay.foundation.SpellingSuggestions;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every metric that Assay computes. */
public final class Catalogue {
  private static final List<MetricGroup> GROUPS =
      List.of(
          DiscriminationMetrics.GROUP,
          CalibrationMetrics.GROUP,
          StabilityMetrics.GROUP,
          BacktestMetrics.GROUP,
          ScreeningMetrics.GROUP,
          ModellingMetrics.GROUP,
          ComparisonMetrics.GROUP,
          CapitalMetrics.GROUP,
          QualityMetrics.GROUP);

  /** The subjects, in the order of the docs. */
  public static final List<String> SUBJECTS = GROUPS.stream().map(MetricGroup::subject).toList();

  private static final Map<String, Metric> METRICS = load();

  private Catalogue() {}

  public static Optional<Metric> find(String name) {
    return Optional.ofNullable(METRICS.get(name));
  }

  /** A metric that must exist. */
  public static Metric metric(String name) {
    return find(name)
        .orElseThrow(() -> new IllegalArgumentException(name + " is not in the catalogue"));
  }

  /** What to tell a user who has asked for a metric that does not exist. */
  public static String unknown(String name) {
    return "\""
        + name
        + "\" is not a metric."
        + SpellingSuggestions.suggestion(name, names())
        + " \"assay explain\" lists them all.";
  }

  public static Collection<Metric> metrics() {
    return Collections.unmodifiableCollection(METRICS.values());
  }

  public static List<String> names() {
    return List.copyOf(METRICS.keySet());
  }

  private static Map<String, Metric> load() {
    Map<String, Metric> metrics = new LinkedHashMap<>();
    for (MetricGroup group : GROUPS) {
      for (Metric metric : group.metrics()) {
        if (metrics.put(metric.name(), metric) != null) {
          throw new IllegalStateException(metric + " is in the catalogue twice");
        }
      }
    }
    return metrics;
  }
}
