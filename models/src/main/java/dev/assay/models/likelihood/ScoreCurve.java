package dev.assay.models.likelihood;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.ModelJson;
import java.util.Arrays;
import java.util.List;

/** PDs from a score, by a one-input logit on the score winsorised at 1%. */
public record ScoreCurve(double low, double high, double intercept, double slope) {
  private static final double TAIL = 0.01;

  /** The curve with the regression behind it. */
  public record Fit(ScoreCurve curve, RegressionEstimate estimate, BinaryResponse response) {}

  public static Fit fit(double[] scores, Outcomes outcomes) {
    BinaryResponse response = BinaryResponse.of(outcomes, row -> !Double.isNaN(scores[row]));
    double[] tails = Quantiles.tails(scores, outcomes.counts(), TAIL);
    if (tails[0] == tails[1]) {
      throw new FitException(
          "The score has one value once it is winsorised at 1%, so no PDs can be fitted to it."
              + " If it is a rare flag, make it the input of a logit instead.");
    }
    double[] clipped = new ScoreCurve(tails[0], tails[1], 0, 1).logOdds(scores);
    List<RegressionTerm> terms = List.of(RegressionTerm.of("score", "score", clipped));
    CrossProducts.of(terms, response).requireIndependent();
    RegressionEstimate estimate = new Irls(LinkFunction.LOGIT, false).fit(terms, response);
    return new Fit(
        new ScoreCurve(tails[0], tails[1], estimate.coefficient(0), estimate.coefficient(1)),
        estimate,
        response);
  }

  public static ScoreCurve read(Setting saved) {
    return new ScoreCurve(
        saved.get("low").number(),
        saved.get("high").number(),
        saved.get("intercept").number(),
        saved.get("slope").number());
  }

  public double[] pds(double[] scores) {
    return LinkFunction.LOGIT.pds(logOdds(scores));
  }

  private double[] logOdds(double[] scores) {
    return Arrays.stream(scores)
        .map(score -> intercept + slope * Math.max(low, Math.min(high, score)))
        .toArray();
  }

  public ModelJson json() {
    return ModelJson.EMPTY
        .with("low", low)
        .with("high", high)
        .with("intercept", intercept)
        .with("slope", slope);
  }
}
