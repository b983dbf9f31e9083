package dev.assay.models.scale;

import dev.assay.foundation.CutPointIndex;
import dev.assay.foundation.parts.PartRanks;
import dev.assay.foundation.parts.Parts;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.models.diagnostics.DeferredDiagnostics;

/** Grades of equal size, cut at quantiles. Equal bounds merge. */
record EqualCount(int grades) implements GradingMethod {
  @Override
  public Grading cut(Parts<ScoredRows> parts, double level) {
    double[] cuts =
        Quantiles.cuts(
                parts,
                1,
                (part, only) -> new PartRanks.Values(part.values, part.outcomes.counts()),
                grades)
            .get(0);
    double[] bounds = CutPointIndex.distinct(cuts);
    return Grading.numbered(bounds, grades, DeferredDiagnostics.NONE);
  }
}
