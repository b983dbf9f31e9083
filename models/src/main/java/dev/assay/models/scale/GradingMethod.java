package dev.assay.models.scale;

import dev.assay.foundation.parts.Parts;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import java.util.List;
import java.util.stream.IntStream;

/** One method of placing the bounds between grades. */
@FunctionalInterface
interface GradingMethod {
  /** A scale with bounds, and what was found on the way to it. */
  record Grading(RatingScale scale, DeferredDiagnostics diagnostics) {
    /** Grades named 1, 2 and so on, with a note if there are fewer than were wanted. */
    static Grading numbered(double[] bounds, int wanted, DeferredDiagnostics diagnostics) {
      int size = bounds.length + 1;
      List<String> names = IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
      DeferredDiagnostics fewer =
          out ->
              out.note(
                  "merged-grades",
                  "The scale has fewer grades than the "
                      + wanted
                      + " asked for, because so many in-sample observations share a score.");
      return new Grading(
          new RatingScale(names, bounds, null),
          size < wanted ? diagnostics.then(fewer) : diagnostics);
    }
  }

  /**
   * Cuts the in-sample values, of which at least one is there.
   *
   * @param level what observed default rates are multiplied by to give long-run ones
   */
  Grading cut(Parts<ScoredRows> parts, double level);
}
