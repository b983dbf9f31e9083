package dev.assay.models.scorers.regression;

import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Plurals;
import dev.assay.models.FitException;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.inputs.PreparedInput;
import dev.assay.models.likelihood.LinkFunction;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A score that is linear in the terms of some inputs, and the link that makes it a PD. */
public final class Equation implements FittedScorer {
  private final LinkFunction link;
  private final List<PreparedInput> inputs;
  private final double[] coefficients;

  Equation(LinkFunction link, List<PreparedInput> inputs, double[] coefficients) {
    this.link = link;
    this.inputs = inputs;
    this.coefficients = coefficients;
  }

  /** Reads a saved equation. */
  public static Equation read(Setting saved) {
    List<PreparedInput> inputs =
        saved.get("inputs").items().stream().map(PreparedInput::read).toList();
    List<String> names = names(inputs);
    Setting given = saved.get("coefficients").allow(names);
    return new Equation(
        saved.get("link").choice(LinkFunction.class),
        inputs,
        names.stream().mapToDouble(name -> given.get(name).number()).toArray());
  }

  /** The {@code variable} name of each coefficient. */
  static List<String> names(List<PreparedInput> inputs) {
    List<String> names = new ArrayList<>(List.of("intercept"));
    inputs.forEach(input -> names.addAll(input.termNames()));
    if (Set.copyOf(names).size() < names.size()) {
      throw new FitException(
          "Two of its terms have one name, among "
              + Plurals.shortList(names)
              + ". Give the inputs other names under data.derive.");
    }
    return names;
  }

  @Override
  public Scores score(Table table) {
    return score(PreparedInput.termsOf(inputs, table), table.rows());
  }

  Scores score(List<RegressionTerm> terms, int rows) {
    double[] scores = RegressionTerm.combine(terms, coefficients, rows);
    return Scores.unchecked(scores, link.pds(scores));
  }

  public FittedModel model() {
    Map<String, Double> byName = new LinkedHashMap<>();
    ModelJson saved = ModelJson.EMPTY;
    for (String name : names(inputs)) {
      double coefficient = coefficients[byName.size()];
      byName.put(name, coefficient);
      saved = saved.with(name, coefficient);
    }
    ModelJson json =
        ModelJson.kind("equation")
            .with("link", link.word())
            .with("coefficients", saved)
            .with("inputs", inputs.stream().map(PreparedInput::json).toList());
    return new FittedModel(
        this,
        PreparedInput.description(inputs)
            .withCoefficients(byName)
            .withJson(json)
            .withCoefficientMeasures());
  }
}
