package dev.assay.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The metrics of one subject, in the order that they are declared. */
final class MetricGroup {
  private final String subject;
  private final List<Metric> metrics = new ArrayList<>();

  MetricGroup(String subject) {
    this.subject = subject;
  }

  String subject() {
    return subject;
  }

  List<Metric> metrics() {
    return List.copyOf(metrics);
  }

  /** Starts an entry, which needs a formula and a reading. */
  Entry metric(String name, String title, Unit unit) {
    return new Entry(name, title, unit);
  }

  /** A {@link Metric} being declared. */
  final class Entry {
    private final String name;
    private final String title;
    private final Unit unit;
    private MetricRange range;
    private List<Dimension> dimensions = List.of();
    private @Nullable String formula;
    private @Nullable String reading;
    private String source = "Definition.";
    private @Nullable String low;
    private @Nullable String high;

    private Entry(String name, String title, Unit unit) {
      this.name = name;
      this.title = title;
      this.unit = unit;
      this.range = MetricRange.usual(unit);
    }

    Entry by(Dimension... coordinates) {
      dimensions = List.of(coordinates);
      return this;
    }

    /** For a metric whose range is not the usual one of its unit. */
    Entry range(MetricRange values) {
      range = values;
      return this;
    }

    Entry formula(String text) {
      formula = text;
      return this;
    }

    Entry reading(String text) {
      reading = text;
      return this;
    }

    Entry source(String text) {
      source = text;
      return this;
    }

    Entry low(String text) {
      low = text;
      return this;
    }

    Entry high(String text) {
      high = text;
      return this;
    }

    Metric define() {
      Metric metric =
          new Metric(
              name,
              subject,
              title,
              unit,
              range,
              dimensions,
              Objects.requireNonNull(formula, name),
              Objects.requireNonNull(reading, name),
              source,
              low,
              high);
      metrics.add(metric);
      return metric;
    }
  }
}
