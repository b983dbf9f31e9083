package dev.assay.models.scorers.regression;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.FittedScorer;
import dev.assay.models.diagnostics.BufferedDiagnostics;
import dev.assay.models.fit.BuiltInScorer;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.InputList;
import dev.assay.models.inputs.InputPreparation;
import dev.assay.models.inputs.InputSource;
import dev.assay.models.inputs.OptionSwitch;
import dev.assay.models.keys.RegressionKeys;
import dev.assay.models.likelihood.FitStatistics;
import dev.assay.models.likelihood.LinkFunction;
import dev.assay.models.screening.InputScreening;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A logit, probit or discriminant model as a suite sets it up, and the order of its fitting. */
final class Regression implements BuiltInScorer {

  private final InputList inputs;
  private final InputPreparation preparation;
  private final CaseWeights weighting;
  private final @Nullable InputScreening screening;
  private final @Nullable Expression segments;
  private final @Nullable LikelihoodFit likelihood;

  /** With no link, it is a discriminant. */
  Regression(Setting model, Setting statements, @Nullable LinkFunction link) {
    model.allow(link == null ? RegressionKeys.DISCRIMINANT : RegressionKeys.LIKELIHOOD);
    inputs = InputList.read(model, statements);
    preparation = InputPreparation.read(model);
    weighting = CaseWeights.read(model);
    screening = OptionSwitch.read(model.get("screen"), InputScreening::read).orElse(null);
    segments = model.optional("equation-per", Setting::expression).orElse(null);
    likelihood = link == null ? null : new LikelihoodFit(model, link, inputs, preparation);
  }

  @Override
  public List<Need> needs() {
    List<Need> needs = new ArrayList<>(inputs.needs());
    needs.addAll(weighting.needs());
    if (segments != null) {
      needs.add(Need.labels(segments));
    }
    return needs;
  }

  @Override
  public FittedScorer fitTo(DevelopmentSample development) {
    FittedModel model =
        segments == null
            ? fitOne(development).model()
            : SegmentEquations.fit(segments, development, this::fitOne);
    return model.with(
        model.description().withFittedHere(true).withDiagnostics(weighting.diagnostics()));
  }

  @Override
  public Optional<String> design() {
    boolean one =
        screening == null
            && segments == null
            && (likelihood == null || likelihood.keepsItsDesign());
    return one ? Optional.of(key(inputs.sources())) : Optional.empty();
  }

  private String key(List<InputSource> sources) {
    return sources.stream().map(s -> s.name() + s.needs()).toList() + " " + preparation + weighting;
  }

  private FittedEquation fitOne(DevelopmentSample development) {
    Function<List<InputSource>, DesignMatrix> prepare =
        sources ->
            development.cached(
                key(sources),
                DesignMatrix.class,
                () ->
                    weighting.applyTo(
                        DesignMatrix.prepare(sources, preparation, development), development));
    BufferedDiagnostics found = new BufferedDiagnostics();
    DesignMatrix design =
        prepare.apply(
            screening == null
                ? inputs.sources()
                : screening.apply(inputs, preparation, prepare, development, found));
    FittedEquation solution =
        likelihood == null
            ? discriminant(design, development, found)
            : likelihood.fit(design, prepare, development, found);
    solution.warnOfSigns(inputs, found);
    weighting.warnOfSize(design.response(), development, found);
    return solution.withDiagnostics(found);
  }

  private static FittedEquation discriminant(
      DesignMatrix design, DevelopmentSample rows, BufferedDiagnostics found) {
    double[] coefficients = design.moments().requireIndependent().discriminant();
    FitStatistics.reportSampleSize(design.response(), found);
    return FittedEquation.of(LinkFunction.LOGIT, design, coefficients, Double.NaN, rows, found);
  }
}
