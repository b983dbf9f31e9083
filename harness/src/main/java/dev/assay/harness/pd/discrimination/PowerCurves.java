package dev.assay.harness.pd.discrimination;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Curve.Point;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The ROC, CAP and KS curves. Every point kept lies exactly on its curve. */
final class PowerCurves {
  /**
   * A point is kept where the shares of defaulters and survivors together pass a multiple of this.
   */
  private static final double STEP = 0.01;

  private PowerCurves() {}

  /**
   * The counts up to and including chosen scores of a range, ascending: enough of them to draw the
   * curves, and both ends of any long straight stretch.
   */
  static List<OutcomeCounts> thinned(RocSteps range, OutcomeCounts below, OutcomeCounts total) {
    List<OutcomeCounts> kept = new ArrayList<>();
    double defaults = below.defaults();
    double survivors = below.survivors();
    double perDefault = 1 / (STEP * total.defaults());
    double perSurvivor = 1 / (STEP * total.survivors());
    for (int step = 0; step < range.size(); step++) {
      double from = defaults * perDefault + survivors * perSurvivor;
      double nextDefaults = defaults + range.defaults(step);
      double nextSurvivors = survivors + range.survivors(step);
      double to = nextDefaults * perDefault + nextSurvivors * perSurvivor;
      if ((int) to > (int) from) {
        if (to - from > 1) {
          keep(new OutcomeCounts(defaults, survivors), kept);
        }
        keep(new OutcomeCounts(nextDefaults, nextSurvivors), kept);
      }
      defaults = nextDefaults;
      survivors = nextSurvivors;
    }
    return kept;
  }

  private static void keep(OutcomeCounts point, List<OutcomeCounts> kept) {
    OutcomeCounts last = kept.isEmpty() ? OutcomeCounts.NONE : kept.get(kept.size() - 1);
    if (point.observations() > last.observations()) {
      kept.add(point);
    }
  }

  /** Records the curves through these counts, in which a point may stand twice, and the total. */
  static void record(Address at, List<OutcomeCounts> points, OutcomeCounts total, Recorder out) {
    List<OutcomeCounts> ascending = new ArrayList<>();
    points.forEach(point -> keep(point, ascending));
    keep(total, ascending);
    List<OutcomeCounts> flagged = new ArrayList<>();
    for (int i = ascending.size() - 1; i >= -1; i--) {
      OutcomeCounts below = i < 0 ? OutcomeCounts.NONE : ascending.get(i);
      flagged.add(
          new OutcomeCounts(
              total.defaults() - below.defaults(), total.survivors() - below.survivors()));
    }
    double n = total.observations();
    double d = total.defaults();
    double s = total.survivors();
    List<Point> cap = points(flagged, c -> new Point(c.observations() / n, c.defaults() / d));
    out.curve("roc", at, points(flagged, c -> new Point(c.survivors() / s, c.defaults() / d)));
    out.curve("cap", at, cap);
    out.curve("cap.perfect", at, List.of(new Point(0, 0), new Point(d / n, 1), new Point(1, 1)));
    out.curve("ks.defaults", at, cap);
    out.curve(
        "ks.survivors",
        at,
        points(flagged, c -> new Point(c.observations() / n, c.survivors() / s)));
  }

  private static List<Point> points(
      List<OutcomeCounts> counts, Function<OutcomeCounts, Point> point) {
    return counts.stream().map(point).toList();
  }
}
