package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.JOINT_WALD_P;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.BufferedDiagnostics;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.FractionalPowers;
import dev.assay.models.inputs.InputList;
import dev.assay.models.inputs.InputPreparation;
import dev.assay.models.inputs.InputSource;
import dev.assay.models.inputs.NumberInput;
import dev.assay.models.inputs.OptionSwitch;
import dev.assay.models.inputs.PreparedInput;
import dev.assay.models.likelihood.ChiSquaredMetrics;
import dev.assay.models.likelihood.FitStatistics;
import dev.assay.models.likelihood.Influence;
import dev.assay.models.likelihood.Irls;
import dev.assay.models.likelihood.LinkFunction;
import dev.assay.models.likelihood.RegressionEstimate;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What only a logit or probit does: selection, powers, outliers, and the tests of the fit. */
final class LikelihoodFit {

  private final Irls method;
  private final InputList inputs;
  private final boolean excludes;
  private final @Nullable SelectionSettings selection;
  private final @Nullable FractionalPolynomials polynomials;
  private final @Nullable OutlierRemoval outliers;
  private final Map<String, List<String>> jointTests = new LinkedHashMap<>();
  private final boolean diagnostics;

  LikelihoodFit(Setting model, LinkFunction link, InputList inputs, InputPreparation preparation) {
    boolean firth = model.optional("firth", Setting::flag).orElse(false);
    if (firth && link != LinkFunction.LOGIT) {
      throw model.get("firth").error("Firth's correction is for the logit. Set \"type: logit\".");
    }
    this.method = new Irls(link, firth);
    this.inputs = inputs;
    excludes = preparation.excludes();
    selection = OptionSwitch.read(model.get("select"), SelectionSettings::read).orElse(null);
    Setting powers = model.get("fractional-polynomials");
    polynomials =
        OptionSwitch.read(powers, s -> FractionalPolynomials.read(s, inputs.names())).orElse(null);
    if (polynomials != null && preparation.binning() != null) {
      throw powers.error("binned inputs cannot also be raised to powers. Remove this key, or woe.");
    }
    outliers = OptionSwitch.read(model.get("outliers"), OutlierRemoval::read).orElse(null);
    for (Setting group : model.get("joint-tests").items()) {
      List<String> names =
          group.items().stream()
              .map(name -> InputList.oneOf(name, inputs.names()))
              .distinct()
              .toList();
      if (names.size() < 2) {
        throw group.error("a joint test needs two inputs or more. Write the groups like [[a, b]].");
      }
      jointTests.put(String.join(" & ", names), names);
    }
    diagnostics = model.optional("diagnostics", Setting::flag).orElse(false);
  }

  /** Whether it fits the inputs as they are given, with no search among them. */
  boolean keepsItsDesign() {
    return selection == null && polynomials == null;
  }

  FittedEquation fit(
      DesignMatrix candidates,
      Function<List<InputSource>, DesignMatrix> prepare,
      DevelopmentSample rows,
      BufferedDiagnostics found) {
    DesignMatrix design = specify(candidates, rows, found);
    if (design.parts().isEmpty()) {
      throw new FitException(
          "Selection kept no input: none improves on the intercept alone with its expected sign. Offer other inputs, or select by a looser rule.");
    }
    if (excludes && design.parts().size() < candidates.parts().size()) {
      design = onAllItsRows(design, prepare, rows.table());
    }
    RegressionEstimate estimate = estimate(design);
    if (outliers != null) {
      Influence influence =
          new Influence(
              design.terms(), design.response(), rows.outcomes(), method.link(), estimate);
      design = design.with(outliers.remove(influence, design.response(), rows.table(), found));
      estimate = estimate(design);
    }
    FitStatistics.report(Equation.names(design.inputs()), estimate, design.response(), found);
    reportJointTests(design, estimate, found);
    if (method.firth()) {
      found.note(
          "firth",
          "The coefficients have Firth's correction. The log-likelihood is the plain one at those"
              + " coefficients, and Wald tests are rough where the data are separated.");
    }
    FittedEquation solution =
        FittedEquation.of(
            method.link(), design, estimate.coefficients(), estimate.logLikelihood(), rows, found);
    if (!diagnostics && polynomials == null) {
      return solution;
    }
    return solution.withDiagnostics(
        deferredDiagnostics(design, estimate, rows.table(), rows.outcomes()));
  }

  /** This keeps the rows in memory, so it is made only when asked for. */
  private DeferredDiagnostics deferredDiagnostics(
      DesignMatrix design, RegressionEstimate estimate, Table fitted, Outcomes outcomes) {
    return out -> {
      Lowess.report(design, method.link(), estimate, outcomes, out);
      if (diagnostics) {
        BoxTidwell.report(design, method, out);
        DavidsonMacKinnon.report(design, method, estimate, out);
        Residuals.report(
            new Influence(design.terms(), design.response(), outcomes, method.link(), estimate),
            fitted,
            out);
      }
    };
  }

  private RegressionEstimate estimate(DesignMatrix design) {
    design.moments().requireIndependent();
    return method.fit(design.terms(), design.response());
  }

  /**
   * The inputs and their forms. Selection runs again once powers are chosen, so that an input with
   * a curved effect and no straight one is not lost.
   */
  private DesignMatrix specify(
      DesignMatrix candidates, DevelopmentSample rows, BufferedDiagnostics found) {
    if (polynomials == null) {
      return select(candidates, rows, found);
    }
    DesignMatrix straight = select(candidates, rows, new BufferedDiagnostics());
    straight.moments().requireIndependent();
    return select(
        polynomials.search(candidates, straight.parts(), method, rows, found), rows, found);
  }

  private DesignMatrix select(
      DesignMatrix candidates, DevelopmentSample rows, BufferedDiagnostics found) {
    if (selection == null) {
      return candidates;
    }
    return candidates.with(
        new StepwiseSelection(selection, candidates, method, inputs, rows.progress()).run(found));
  }

  /** Rows that lacked only a dropped input come back into the fit. */
  private DesignMatrix onAllItsRows(
      DesignMatrix chosen, Function<List<InputSource>, DesignMatrix> prepare, Table table) {
    List<String> names = chosen.parts().stream().map(DesignMatrix.InputTerms::name).toList();
    DesignMatrix again =
        prepare.apply(inputs.sources().stream().filter(s -> names.contains(s.name())).toList());
    List<DesignMatrix.InputTerms> parts = new ArrayList<>();
    for (DesignMatrix.InputTerms part : again.parts()) {
      PreparedInput shaped = chosen.inputs().get(names.indexOf(part.name()));
      boolean curved =
          shaped instanceof NumberInput number && number.transform() instanceof FractionalPowers;
      parts.add(curved ? DesignMatrix.InputTerms.of(shaped, part.values(), table) : part);
    }
    return again.with(parts);
  }

  private void reportJointTests(DesignMatrix design, RegressionEstimate estimate, Diagnostics out) {
    List<RegressionTerm> terms = design.terms();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    design.parts().stream()
        .filter(part -> part.terms().size() > 1)
        .forEach(part -> groups.put(part.name(), List.of(part.name())));
    groups.putAll(jointTests);
    groups.forEach(
        (name, members) -> {
          int[] tested =
              IntStream.rangeClosed(1, terms.size())
                  .filter(j -> members.contains(terms.get(j - 1).input()))
                  .toArray();
          if (tested.length == 0) {
            out.variable(name).undefined(JOINT_WALD_P, "none of these inputs is in the model");
          } else {
            ChiSquaredMetrics.JOINT_WALD.report(
                estimate.wald(tested), tested.length, out.variable(name));
          }
        });
  }
}
