package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One rule applied to one measure.
 *
 * @param value the measure's value; undefined if the measure is absent
 * @param baseline for a rule on change, the baseline's value of the same measure
 * @param explanation the value, the limit and what the status means, in plain sentences
 * @param waiver the waiver that covers the check, in force or expired
 */
public record Check(
    String metric,
    Address address,
    Value value,
    @Nullable Value baseline,
    Status status,
    @Internal Rule rule,
    String explanation,
    @Nullable Waiver waiver) {
  /** Checks are made by a run. */
  @Internal
  public Check {}

  /** The same check with another outcome. */
  @Internal
  public Check restated(Status status, String explanation, @Nullable Waiver waiver) {
    return new Check(metric, address, value, baseline, status, rule, explanation, waiver);
  }
}
