package dev.assay.models.fit;

import static dev.assay.catalogue.ModellingMetrics.CALIBRATE_FROM;
import static dev.assay.catalogue.ModellingMetrics.CALIBRATE_SHIFT;
import static dev.assay.catalogue.ModellingMetrics.CALIBRATE_TO;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.FitException;
import dev.assay.models.Scores;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.grouping.OrderedGroups;
import dev.assay.models.likelihood.OddsShift;
import dev.assay.models.likelihood.ScoreCurve;
import dev.assay.models.prediction.Ratings;
import dev.assay.models.prediction.ShiftedRatings;
import java.util.Arrays;

/**
 * A model's {@code calibrate}: one shift of every log-odds, which makes the mean in-sample PD a
 * given rate and leaves the ranking alone.
 *
 * @param statedRate the long-run default rate, or NaN for the one observed in sample
 */
public record CentralTendencyCalibration(double statedRate) {
  static CentralTendencyCalibration read(Setting setting) {
    if (setting.text().equals("in-sample")) {
      return new CentralTendencyCalibration(Double.NaN);
    }
    double rate = setting.number();
    if (!(rate > 0 && rate < 1)) {
      throw setting.error(
          setting.text() + " is no default rate. Give a fraction such as 0.015, or in-sample.");
    }
    return new CentralTendencyCalibration(rate);
  }

  boolean toObserved() {
    return Double.isNaN(statedRate);
  }

  /** A scorer that only ranks first gets PDs from a logit on its score. */
  FittedModel applyTo(FittedModel model, DevelopmentSample development) {
    Scores scores = development.scoresOf(model);
    if (scores.pds().isEmpty()) {
      ScoreCurve curve = ScoreCurve.fit(scores.risks(), development.outcomes()).curve();
      FittedModel withPds = withPds(model, curve);
      return applyTo(withPds.with(withPds.description().withFittedHere(true)), development);
    }
    SolvedShift found = solve(scores.pds().orElseThrow(), development.outcomes());
    FittedModel shifted = shifted(model, found.shift());
    return shifted.with(shifted.description().withDiagnostics(found.diagnostics()));
  }

  /** The grades stay as they are, and the mean assigned PD meets the rate. */
  RatingSystem applyTo(RatingSystem system, DevelopmentSample development) {
    Ratings ratings = system.rate(development.table());
    if (!ratings.hasPds()) {
      throw new FitException(
          "Its grades have no PDs to calibrate. Give the scale PDs, or \"pd: cohort\".");
    }
    double[] assigned = new double[ratings.grades().length];
    Arrays.setAll(assigned, ratings::assignedPd);
    SolvedShift found = solve(assigned, development.outcomes());
    RatingSystem shifted = shifted(system, found.shift());
    return shifted.with(shifted.description().withDiagnostics(found.diagnostics()));
  }

  private record SolvedShift(OddsShift shift, DeferredDiagnostics diagnostics) {}

  private SolvedShift solve(double[] pds, Outcomes outcomes) {
    OrderedGroups.Group all = OrderedGroups.cutAt(new double[0], pds, outcomes).total();
    double rate = toObserved() ? all.rate() : statedRate;
    OddsShift shift = OddsShift.toMean(pds, outcomes, rate);
    return new SolvedShift(
        shift,
        out -> {
          out.measure(CALIBRATE_FROM, all.mean());
          out.measure(CALIBRATE_TO, rate);
          out.measure(CALIBRATE_SHIFT, shift.logOdds());
        });
  }

  /** The scorer with PDs read off the curve. */
  public static FittedModel withPds(FittedModel model, ScoreCurve curve) {
    return new FittedModel(
        table -> {
          double[] risks = model.score(table).risks();
          return Scores.of(risks, curve.pds(risks));
        },
        model
            .description()
            .withJsonInside(
                json -> ModelJson.kind("priced").with("scorer", json).with("curve", curve.json())));
  }

  /** The scorer with its PDs shifted. */
  public static FittedModel shifted(FittedModel model, OddsShift shift) {
    return new FittedModel(
        table -> {
          Scores scores = model.score(table);
          return Scores.of(scores.risks(), shift.apply(scores.pds().orElseThrow()));
        },
        model.description().withJsonInside(json -> json(shift).with("scorer", json)),
        model.ownPds());
  }

  /** The system with its PDs shifted. */
  public static RatingSystem shifted(RatingSystem system, OddsShift shift) {
    return new RatingSystem(
        table -> new ShiftedRatings(system.rate(table), shift),
        system.description().withJsonInside(json -> json(shift).with("system", json)));
  }

  private static ModelJson json(OddsShift shift) {
    return ModelJson.kind("calibrated").with("log-odds-shift", shift.logOdds());
  }
}
