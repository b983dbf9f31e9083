package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.DAVIDSON_MACKINNON_P;

import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.likelihood.BinaryResponse;
import dev.assay.models.likelihood.ChiSquaredMetrics;
import dev.assay.models.likelihood.CrossProducts;
import dev.assay.models.likelihood.Irls;
import dev.assay.models.likelihood.RegressionEstimate;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Tests that the latent error has one variance for all, against a standard deviation of exp(zγ),
 * where z is the model's own terms. It is the score test for adding each term times the score,
 * which is the explained sum of squares of Davidson and MacKinnon's artificial regression. Kubíček
 * (2006), section 5.1.3.
 */
final class DavidsonMacKinnon {

  private DavidsonMacKinnon() {}

  static void report(
      DesignMatrix design, Irls method, RegressionEstimate estimate, Diagnostics out) {
    if (method.firth()) {
      out.undefined(
          DAVIDSON_MACKINNON_P, "the test needs plain maximum likelihood, not Firth's correction");
      return;
    }
    List<RegressionTerm> own = design.terms();
    BinaryResponse response = design.response();
    double[] scores = RegressionTerm.combine(own, estimate.coefficients(), response.rows());
    List<RegressionTerm> all = new ArrayList<>(own);
    own.forEach(term -> all.add(times(term, scores)));
    // The product with a dummy can repeat what is there already, and then tests nothing.
    CrossProducts moments = CrossProducts.of(List.copyOf(all), response);
    for (Optional<CrossProducts.LinearDependence> found = moments.dependence();
        found.isPresent();
        found = moments.of(all).dependence()) {
      all.remove(found.get().term());
    }
    int degrees = all.size() - own.size();
    if (degrees <= 0) {
      out.undefined(
          DAVIDSON_MACKINNON_P, "the model fits every group exactly, so there is nothing to test");
      return;
    }
    double[] point = Arrays.copyOf(estimate.coefficients(), all.size() + 1);
    ChiSquaredMetrics.DAVIDSON_MACKINNON.report(
        method.scoreTest(all, response, point), degrees, out);
  }

  private static RegressionTerm times(RegressionTerm term, double[] scores) {
    return new RegressionTerm(
        term.name(),
        term.input(),
        (from, size, out) -> {
          term.values().fill(from, size, out);
          for (int i = 0; i < size; i++) {
            out[i] *= scores[from + i];
          }
        });
  }
}
