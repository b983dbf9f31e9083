package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.AIC;
import static dev.assay.catalogue.ModellingMetrics.FIT_DEFAULTS;
import static dev.assay.catalogue.ModellingMetrics.FIT_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.LOG_LIKELIHOOD;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.Plurals;
import dev.assay.models.FitException;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;
import dev.assay.models.diagnostics.BufferedDiagnostics;
import dev.assay.models.diagnostics.DiagnosticWording;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.ModelDescription;
import dev.assay.models.inputs.LevelCounts;
import dev.assay.models.inputs.TextInput;
import dev.assay.models.likelihood.FitStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An equation for each value of a column, as in Fernandes's model A. Other values are unscored. */
public final class SegmentEquations implements FittedScorer {
  private final Expression by;
  private final Map<String, FittedModel> equations;

  private SegmentEquations(Expression by, Map<String, FittedModel> equations) {
    this.by = by;
    this.equations = equations;
  }

  static FittedModel fit(
      Expression by,
      DevelopmentSample development,
      Function<DevelopmentSample, FittedEquation> fitter) {
    TextColumn labels = development.table().labels(by);
    Set<String> levels = LevelCounts.of(labels, development.outcomes(), row -> true).keySet();
    if (levels.isEmpty() || levels.size() > TextInput.MOST_LEVELS) {
      throw new InputException(
          by.place()
              + ": "
              + by.text()
              + " has "
              + Plurals.of(levels.size(), "value")
              + " in sample. Name a column with 1 to "
              + TextInput.MOST_LEVELS
              + " of them.");
    }
    Map<String, FittedModel> equations = new LinkedHashMap<>();
    List<FittedEquation> solutions = new ArrayList<>();
    for (String level : levels) {
      try {
        FittedEquation solution = fitter.apply(development.select(rowsOf(labels, level)));
        equations.put(level, solution.model());
        solutions.add(solution);
      } catch (FitException e) {
        throw new FitException("In segment " + by.text() + "=" + level + ": " + e.getMessage());
      }
    }
    FittedModel model = new SegmentEquations(by, equations).model();
    BufferedDiagnostics total = new BufferedDiagnostics();
    total.measure(
        FIT_OBSERVATIONS, solutions.stream().mapToDouble(FittedEquation::observations).sum());
    total.measure(FIT_DEFAULTS, solutions.stream().mapToDouble(FittedEquation::defaults).sum());
    double logLikelihood = solutions.stream().mapToDouble(FittedEquation::logLikelihood).sum();
    if (!Double.isNaN(logLikelihood)) {
      total.measure(LOG_LIKELIHOOD, logLikelihood);
      total.measure(
          AIC, FitStatistics.aic(logLikelihood, model.description().coefficients().size()));
    }
    return model.with(model.description().withDiagnostics(total));
  }

  /** Reads a saved model. */
  public static SegmentEquations read(Setting saved) {
    Map<String, FittedModel> equations = new LinkedHashMap<>();
    for (Setting segment : saved.get("segments").items()) {
      equations.put(segment.get("level").text(), Equation.read(segment.get("scorer")).model());
    }
    return new SegmentEquations(saved.get("by").expression(), equations);
  }

  private static int[] rowsOf(TextColumn labels, String level) {
    int code = labels.levels().indexOf(level);
    return code < 0
        ? new int[0]
        : RowSelection.where(labels.size(), row -> labels.code(row) == code);
  }

  @Override
  public Scores score(Table table) {
    TextColumn labels = table.labels(by);
    double[] risks = new double[table.rows()];
    Arrays.fill(risks, Double.NaN);
    double[] pds = risks.clone();
    equations.forEach(
        (level, equation) -> {
          int[] rows = rowsOf(labels, level);
          Scores scores = equation.score(table.select(rows));
          double[] own = scores.pds().orElseThrow();
          for (int i = 0; i < rows.length; i++) {
            risks[rows[i]] = scores.risks()[i];
            pds[rows[i]] = own[i];
          }
        });
    return Scores.of(risks, pds);
  }

  public FittedModel model() {
    ModelDescription description = ModelDescription.reading(List.of(Need.labels(by)));
    Map<String, Double> coefficients = new LinkedHashMap<>();
    List<ModelJson> saved = new ArrayList<>();
    for (Map.Entry<String, FittedModel> entry : equations.entrySet()) {
      ModelDescription own = entry.getValue().description();
      UnaryOperator<Diagnostics> place = out -> out.segment(label(entry.getKey()));
      Function<Table, int[]> rows = table -> rowsOf(table.labels(by), entry.getKey());
      description =
          description
              .withInputsOf(own)
              .withDiagnostics(out -> own.diagnostics().report(place.apply(out)))
              .withInputWarnings(
                  own.inputWarnings().stream()
                      .map(inputWarning -> inputWarning.at(place).on(rows))
                      .toList());
      own.coefficients()
          .forEach(
              (name, value) -> coefficients.put(name + " (" + label(entry.getKey()) + ")", value));
      saved.add(
          ModelJson.EMPTY
              .with("level", entry.getKey())
              .with("scorer", Objects.requireNonNull(own.json())));
    }
    return new FittedModel(
        this,
        description
            .withCoefficients(coefficients)
            .withJson(ModelJson.kind("segments").with("by", by).with("segments", saved))
            .withInputWarnings(
                List.of(
                    LevelCounts.inputWarning(
                        table -> table.labels(by),
                        equations::containsKey,
                        by.text() + " has values with no equation, which are unscored",
                        ""))));
  }

  private String label(String level) {
    return DiagnosticWording.variableName(by.text()) + "=" + level;
  }
}
