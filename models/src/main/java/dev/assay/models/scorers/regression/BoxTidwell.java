package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.BOX_TIDWELL;
import static dev.assay.catalogue.ModellingMetrics.BOX_TIDWELL_P;

import dev.assay.models.FitException;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.FractionalPowers;
import dev.assay.models.likelihood.CrossProducts;
import dev.assay.models.likelihood.FitStatistics;
import dev.assay.models.likelihood.Irls;
import dev.assay.models.likelihood.RegressionEstimate;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tests that each input enters linearly: x ln x is added for all of them at once, and each such
 * term gets a Wald test. Fernandes (2005), appendix 3e.
 */
final class BoxTidwell {
  private BoxTidwell() {}

  static void report(DesignMatrix design, Irls method, Diagnostics out) {
    List<RegressionTerm> added = new ArrayList<>();
    for (DesignMatrix.InputTerms part : design.parts()) {
      ContinuousInput values = ContinuousInput.of(part, design.response()).orElse(null);
      if (values != null && !(values.input().transform() instanceof FractionalPowers)) {
        double shift = values.shift();
        double[] products =
            Arrays.stream(values.input().prepared(part.values()))
                .map(x -> (x + shift) * StrictMath.log(x + shift))
                .toArray();
        added.add(RegressionTerm.of(part.name(), part.name(), products));
      }
    }
    if (added.isEmpty()) {
      return;
    }
    List<RegressionTerm> all = Stream.concat(design.terms().stream(), added.stream()).toList();
    try {
      CrossProducts.of(all, design.response()).requireIndependent();
      RegressionEstimate estimate = method.fit(all, design.response());
      for (RegressionTerm term : added) {
        double wald = estimate.wald(1 + all.indexOf(term));
        out.variable(term.input()).measure(BOX_TIDWELL, wald);
        out.variable(term.input()).measure(BOX_TIDWELL_P, FitStatistics.chiSquaredP(wald, 1));
      }
    } catch (FitException e) {
      added.forEach(
          term ->
              out.variable(term.input())
                  .undefined(
                      BOX_TIDWELL_P, "the model cannot be fitted with the x ln x terms added"));
    }
  }
}
