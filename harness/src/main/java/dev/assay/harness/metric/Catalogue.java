package dev.assay.harness.metric;

import dev.assay.foundation.SpellingSuggestions;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Every metric that Assay computes, read from one YAML resource per subject. */
public final class Catalogue {
  /** The subjects, in the order of the docs. */
  public static final List<String> SUBJECTS =
      List.of(
          "discrimination",
          "calibration",
          "stability",
          "backtest",
          "screening",
          "modelling",
          "comparison",
          "capital",
          "quality");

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
    for (String subject : SUBJECTS) {
      CatalogueEntries.of(subject)
          .forEach(
              (name, entry) -> {
                if (metrics.put(name, read(name, subject, entry)) != null) {
                  throw new IllegalStateException(name + " is in the catalogue twice");
                }
              });
    }
    return metrics;
  }

  private static Metric read(String name, String subject, Map<String, String> entry) {
    Unit unit =
        Unit.valueOf(
            Objects.requireNonNull(entry.get("unit"), name)
                .toUpperCase(Locale.ROOT)
                .replace('-', '_'));
    String range = entry.get("range");
    return new Metric(
        name,
        subject,
        Objects.requireNonNull(entry.get("title"), name),
        unit,
        range == null ? MetricRange.usual(unit) : MetricRange.parse(range),
        Objects.requireNonNull(entry.get("formula"), name),
        Objects.requireNonNull(entry.get("reading"), name),
        Objects.requireNonNull(entry.get("source"), name),
        entry.get("low"),
        entry.get("high"));
  }
}
