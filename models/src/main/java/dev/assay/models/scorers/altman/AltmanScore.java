package dev.assay.models.scorers.altman;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;
import dev.assay.models.Training;
import dev.assay.models.diagnostics.BufferedDiagnostics;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.PreparedInput;
import dev.assay.models.likelihood.FitStatistics;
import dev.assay.models.likelihood.RegressionTerm;
import dev.assay.models.likelihood.ScoreCurve;
import dev.assay.models.scorers.ScoreDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** One of Altman's scores, which ranks, with the fitted curve that gives it PDs. */
public final class AltmanScore implements FittedScorer {
  private final AltmanVariant variant;
  private final List<PreparedInput> ratios;
  private final ScoreCurve curve;

  private AltmanScore(AltmanVariant variant, List<PreparedInput> ratios, ScoreCurve curve) {
    this.variant = variant;
    this.ratios = ratios;
    this.curve = curve;
  }

  static FittedModel fit(AltmanVariant variant, DesignMatrix design, Training training) {
    int rows = training.table().rows();
    ScoreCurve.Fit fit = ScoreCurve.fit(sum(variant, design.terms(), rows), training.outcomes());
    BufferedDiagnostics found = new BufferedDiagnostics();
    FitStatistics.report(List.of("intercept", "score"), fit.estimate(), fit.response(), found);
    double[] workingCapital = design.terms().get(0).toArray(rows);
    if (Arrays.stream(workingCapital).filter(ratio -> ratio > 1).count() > rows / 10) {
      found.warning(
          "ratios-in-percent",
          "Working capital exceeds total assets in many rows, so the ratios look like percentages."
              + " Altman's weights and zones need fractions: divide by 100.");
    }
    if (fit.curve().slope() > 0) {
      found.warning(
          "unexpected-sign",
          "In sample, firms with a higher Altman score default more often, so its PDs and grades"
              + " run against its ranking.");
    }
    FittedModel model = new AltmanScore(variant, design.inputs(), fit.curve()).model();
    return model.with(model.description().withFittedHere(true).withDiagnostics(found));
  }

  /** Reads a saved model. */
  public static AltmanScore read(Setting saved) {
    List<String> types =
        Arrays.stream(AltmanVariant.values()).map(variant -> variant.type).toList();
    String type = saved.get("variant").oneOf(types);
    AltmanVariant variant =
        Arrays.stream(AltmanVariant.values())
            .filter(each -> each.type.equals(type))
            .findFirst()
            .orElseThrow();
    List<PreparedInput> ratios =
        variant.keys().stream()
            .map(key -> PreparedInput.read(saved.get("ratios").get(key)))
            .toList();
    return new AltmanScore(variant, ratios, ScoreCurve.read(saved.get("curve")));
  }

  private static double[] sum(AltmanVariant variant, List<RegressionTerm> terms, int rows) {
    double[] weights =
        DoubleStream.concat(DoubleStream.of(0), variant.weights.stream().mapToDouble(w -> w))
            .toArray();
    return RegressionTerm.combine(terms, weights, rows);
  }

  @Override
  public Scores score(Table table) {
    double[] scores = sum(variant, PreparedInput.termsOf(ratios, table), table.rows());
    return Scores.of(ScoreDirection.LOWER.risks(scores), curve.pds(scores));
  }

  public FittedModel model() {
    ModelJson byKey = ModelJson.EMPTY;
    List<Listings.AltmanRatio> weights = new ArrayList<>();
    for (int i = 0; i < ratios.size(); i++) {
      String key = variant.keys().get(i);
      byKey = byKey.with(key, ratios.get(i).json());
      weights.add(
          new Listings.AltmanRatio(
              key, ratios.get(i).name(), Decimals.exact(variant.weights.get(i))));
    }
    Map<String, Double> coefficients = new LinkedHashMap<>();
    coefficients.put("intercept", curve.intercept());
    coefficients.put("score", curve.slope());
    return new FittedModel(
        this,
        PreparedInput.description(ratios)
            .withCoefficients(coefficients)
            .withCoefficientMeasures()
            .withZones(variant.zones())
            .withJson(
                ModelJson.kind("altman")
                    .with("variant", variant.type)
                    .with("ratios", byKey)
                    .with("curve", curve.json()))
            .withDiagnostics(out -> out.listing(Listings.ALTMAN_RATIOS, weights)));
  }
}
