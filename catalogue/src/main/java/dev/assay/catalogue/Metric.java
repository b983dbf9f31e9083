package dev.assay.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of figure, and what it means.
 *
 * @param name its name in suites and result files
 * @param title its name for people, as it would stand inside a sentence: "binomial test"
 * @param dimensions the coordinates that its measures may have
 * @param reading one line on how to read it
 * @param low what it means when the value is under a limit, as a clause: "the PDs are too low"
 * @param high the same for a value over a limit
 */
public record Metric(
    String name,
    String subject,
    String title,
    Unit unit,
    MetricRange range,
    List<Dimension> dimensions,
    String formula,
    String reading,
    String source,
    @Nullable String low,
    @Nullable String high) {

  /** A metric that only the results of another release know. */
  public static Metric unknown(String name) {
    return new Metric(
        name,
        "",
        name,
        Unit.NUMBER,
        MetricRange.ANY,
        List.of(Dimension.values()),
        "",
        "",
        "",
        null,
        null);
  }

  /** Names are unique, and metrics are keys in the loops that record and look up measures. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Metric metric && name.equals(metric.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
