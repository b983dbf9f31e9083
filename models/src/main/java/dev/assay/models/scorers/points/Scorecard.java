package dev.assay.models.scorers.points;

import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Listings.NamedValue;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.likelihood.LinkFunction;
import dev.assay.models.scorers.ScoreDirection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fixed coefficients or points. Their total is a link's score, scaled points, or only a rank. */
public final class Scorecard implements FittedScorer {
  /** At this many points the odds of survival are {@code ratio} to 1, and they double each step. */
  private record OddsScaling(double points, double ratio, double doubling) {
    static OddsScaling read(Setting odds) {
      odds.allow(ModelKeys.ODDS);
      OddsScaling read =
          new OddsScaling(
              odds.get("points").number(),
              odds.get("ratio").number(),
              odds.get("doubling").number());
      if (read.ratio <= 0 || read.doubling == 0) {
        throw odds.error(
            "ratio must be above 0 and doubling not 0, as in {points: 600, ratio: 50, doubling: 20}.");
      }
      return read;
    }

    double logOddsOfDefault(double total) {
      return -StrictMath.log(ratio) - (total - points) / doubling * StrictMath.log(2);
    }
  }

  private final ScorecardFactors factors;
  private final double intercept;
  private final @Nullable LinkFunction link;
  private final @Nullable OddsScaling odds;
  private final ScoreDirection riskier;

  /** Reads a suite's model or a saved one. */
  public Scorecard(Setting model) {
    factors = ScorecardFactors.read(model.get("factors"));
    intercept = model.optional("intercept", Setting::number).orElse(0.0);
    if (Stream.of("link", "odds", "riskier").filter(key -> model.get(key).isPresent()).count()
        != 1) {
      throw model.error(
          "say what the total means with exactly one of link (logit or probit), odds, or riskier"
              + " (higher or lower). The direction of a score is never guessed.");
    }
    link = model.optional("link", word -> word.choice(LinkFunction.class)).orElse(null);
    odds = model.optional("odds", OddsScaling::read).orElse(null);
    if (odds != null) {
      riskier = odds.doubling > 0 ? ScoreDirection.LOWER : ScoreDirection.HIGHER;
    } else {
      riskier = link == null ? ScoreDirection.read(model) : ScoreDirection.HIGHER;
    }
  }

  @Override
  public Scores score(Table table) {
    double[] totals = factors.totals(intercept, link == null, table);
    if (link != null) {
      return Scores.of(totals, link.pds(totals));
    }
    return odds == null
        ? Scores.ofRisks(riskier.risks(totals))
        : Scores.of(
            riskier.risks(totals),
            LinkFunction.LOGIT.pds(Arrays.stream(totals).map(odds::logOddsOfDefault).toArray()));
  }

  public FittedModel model() {
    ModelJson json =
        ModelJson.kind("scorecard").with("intercept", intercept).with("factors", factors.json());
    String meaning;
    if (link != null) {
      json = json.with("link", link.word());
      meaning = "the score of a " + link.word();
    } else if (odds != null) {
      json =
          json.with(
              "odds",
              ModelJson.EMPTY
                  .with("points", odds.points)
                  .with("ratio", odds.ratio)
                  .with("doubling", odds.doubling));
      meaning =
          "odds of survival of "
              + Decimals.exact(odds.ratio)
              + " to 1 at "
              + Decimals.exact(odds.points)
              + " points, doubling every "
              + Decimals.exact(odds.doubling);
    } else {
      json = json.with("riskier", riskier.word());
      meaning = "a rank only; " + riskier.word() + " is riskier";
    }
    List<NamedValue> settings =
        List.of(
            new NamedValue("Intercept", Decimals.exact(intercept)),
            new NamedValue("The total gives", meaning));
    return new FittedModel(
        this,
        factors
            .description()
            .withJson(json)
            .withDiagnostics(out -> out.listing(Listings.SETTINGS, settings)));
  }
}
