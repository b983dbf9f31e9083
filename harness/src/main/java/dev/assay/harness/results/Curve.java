package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import java.util.List;

/** Finite points for a chart, thinned so that their number does not grow with the rows. */
@Internal
public record Curve(String name, Address address, List<Point> points) {
  public Curve {
    points = List.copyOf(points);
  }

  /** One point. */
  public record Point(double x, double y) {}
}
