package dev.assay.reports.diff;

import dev.assay.harness.results.Check;
import dev.assay.reports.chapters.summary.CheckText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks that came, went, changed status or had their limits changed. */
final class CheckChanges {
  private CheckChanges() {}

  static List<String> between(List<Check> older, List<Check> newer) {
    return Changes.between(statuses(older), statuses(newer));
  }

  private static Map<String, String> statuses(List<Check> checks) {
    Map<String, String> statuses = new LinkedHashMap<>();
    for (Check check : checks) {
      String status = check.status().key() + " (" + CheckText.limits(check.rule()) + ")";
      statuses.merge(CheckText.name(check), status, (first, next) -> first + ", " + next);
    }
    return statuses;
  }
}
