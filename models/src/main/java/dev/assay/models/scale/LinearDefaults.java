package dev.assay.models.scale;

import dev.assay.foundation.CutPointIndex;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.grouping.OrderedGroups;

/**
 * Grades whose expected defaults rise linearly: grade i of K holds the share 2i / (K(K + 1)).
 * Kubíček (2006), appendix 4.
 */
record LinearDefaults(int grades) implements GradingMethod {
  @Override
  public Grading cut(Parts<ScoredRows> parts, double level) {
    ScoredRows rows = ScoredRows.together(parts);
    OrderedGroups groups = OrderedGroups.distinct(rows.values, rows.outcomes);
    double expected = groups.total().sum();
    double[] bounds = new double[grades - 1];
    int last = 0;
    double reached = groups.get(0).sum();
    for (int i = 1; i < grades; i++) {
      double target = expected * i * (i + 1) / (grades * (grades + 1.0));
      while (last + 2 < groups.size() && reached + groups.get(last + 1).sum() / 2 < target) {
        reached += groups.get(++last).sum();
      }
      bounds[i - 1] = groups.get(last).upperBound();
    }
    return Grading.numbered(CutPointIndex.distinct(bounds), grades, DeferredDiagnostics.NONE);
  }
}
