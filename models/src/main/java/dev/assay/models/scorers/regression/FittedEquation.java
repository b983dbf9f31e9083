package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.VIF;

import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.InputList;
import dev.assay.models.inputs.PreparedInput;
import dev.assay.models.likelihood.LinkFunction;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.List;
import java.util.Map;

/**
 * One fitted equation.
 *
 * @param logLikelihood NaN for a discriminant
 */
record FittedEquation(
    FittedModel model,
    List<PreparedInput> inputs,
    double logLikelihood,
    double observations,
    double defaults) {
  /** Also reports each term's variance inflation factor. */
  static FittedEquation of(
      LinkFunction link,
      DesignMatrix design,
      double[] coefficients,
      double logLikelihood,
      DevelopmentSample rows,
      Diagnostics out) {
    double[] vifs = design.moments().vifs();
    List<RegressionTerm> terms = design.terms();
    for (int j = 0; j < vifs.length; j++) {
      out.variable(terms.get(j).name()).measure(VIF, vifs[j]);
    }
    Equation equation = new Equation(link, design.inputs(), coefficients);
    FittedModel model = equation.model();
    rows.offerScores(model, () -> equation.score(terms, rows.table().rows()));
    return new FittedEquation(
        model,
        design.inputs(),
        logLikelihood,
        design.response().total(),
        design.response().defaults());
  }

  FittedEquation withDiagnostics(DeferredDiagnostics more) {
    return new FittedEquation(
        model.with(model.description().withDiagnostics(more)),
        inputs,
        logLikelihood,
        observations,
        defaults);
  }

  void warnOfSigns(InputList expected, Diagnostics out) {
    Map<String, Double> coefficients = model.description().coefficients();
    for (PreparedInput input : inputs) {
      int sign = expected.coefficientSign(input);
      if (sign * coefficients.getOrDefault(input.name(), 0.0) < 0) {
        out.variable(input.name())
            .warning(
                "unexpected-sign",
                "The coefficient of "
                    + input.name()
                    + " should be "
                    + (sign > 0 ? "positive" : "negative")
                    + ", and is not.");
      }
    }
  }
}
