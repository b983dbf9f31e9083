package dev.assay.harness.corrections;

import dev.assay.harness.results.Results;
import java.util.List;
import java.util.Map;

/**
 * A suite run again, to be held against stored results.
 *
 * @param expected what the release that made the stored results gives, as far as this one can tell
 * @param today what this release gives
 * @param steps the corrections that lead from the first to the second, in turn
 * @param unconfirmable by correction, the figures that are expected only as this release gives them
 */
public record Repeat(
    Results expected, Results today, List<Step> steps, Map<String, Scope> unconfirmable) {
  /**
   * The figures before and after one correction. Their checks mean nothing.
   *
   * @param known the metrics that the earlier release had. Any other is new, and not corrected
   */
  public record Step(String correction, Results before, Results after, Scope known) {}

  /** A repeat with no correction to undo. */
  public static Repeat of(Results today) {
    return new Repeat(today, today, List.of(), Map.of());
  }
}
