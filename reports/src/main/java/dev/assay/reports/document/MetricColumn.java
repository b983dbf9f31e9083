package dev.assay.reports.document;

import dev.assay.catalogue.Metric;
import java.util.Arrays;

/** A metric, and the heading that it has in a table. */
public record MetricColumn(Metric metric, String heading) {
  /** Under its title in the catalogue. */
  public static MetricColumn column(Metric metric) {
    return column(metric, Words.heading(metric));
  }

  public static MetricColumn column(Metric metric, String heading) {
    return new MetricColumn(metric, heading);
  }

  static MetricColumn[] columns(Metric... metrics) {
    return Arrays.stream(metrics).map(MetricColumn::column).toArray(MetricColumn[]::new);
  }
}
