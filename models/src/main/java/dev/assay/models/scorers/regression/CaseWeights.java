package dev.assay.models.scorers.regression;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.models.Training;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.DiagnosticWording;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.likelihood.BinaryResponse;
import dev.assay.models.scale.GradeSums;
import dev.assay.models.scale.RatingScale;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's case weights and class balance.
 *
 * @param share the share of all weight that defaults are to have, or NaN to leave it
 * @param calibrated whether the model's PDs are brought back to a real default rate
 */
record CaseWeights(@Nullable Expression weight, double share, boolean calibrated) {
  static CaseWeights read(Setting model) {
    Setting balance = model.get("balance");
    double share = balance.isPresent() ? balance.number() : Double.NaN;
    if (share == 0 || share == 1) {
      throw balance.error("give the share of defaults to aim at, between 0 and 1, such as 0.5.");
    }
    return new CaseWeights(
        model.optional("weight", Setting::expression).orElse(null),
        share,
        model.get("calibrate").isPresent());
  }

  List<Need> needs() {
    return weight == null ? List.of() : List.of(Need.numbers(weight));
  }

  /** Balancing thins the survivors and leaves the defaults, as in Fernandes's model C. */
  DesignMatrix applyTo(DesignMatrix design, Training training) {
    BinaryResponse response = design.response();
    if (weight != null) {
      double[] weights = training.table().numbers(weight);
      InvalidRows.refuse(
          training.table(),
          weight,
          row -> design.response().uses(row) && !(weights[row] >= 0),
          row ->
              Double.isNaN(weights[row])
                  ? "the weight is missing"
                  : Decimals.exact(weights[row]) + " is negative",
          "Give every fitted row a weight of 0 or more.");
      response = response.times(row -> weights[row], row -> weights[row]).requireBothOutcomes();
    }
    if (!Double.isNaN(share)) {
      double factor = response.defaults() * (1 - share) / share / response.survivors();
      response = response.times(row -> 1, row -> factor);
    }
    return design.with(response);
  }

  /** Weights such as exposures make a sample look far larger than it is. */
  void warnOfSize(BinaryResponse response, Training training, Diagnostics out) {
    if (weight == null) {
      return;
    }
    double[] weights = training.table().numbers(weight);
    double mean =
        GradeSums.of(
                row -> response.uses(row) ? 0 : RatingScale.NONE,
                1,
                row -> weights[row],
                training.outcomes())
            .means()[0];
    if (mean > 2 || mean < 0.5) {
      out.warning(
          "case-weights",
          "The weights average "
              + DiagnosticWording.number(mean)
              + ", so standard errors, tests and selection take the sample to be that many times its size. Unless they are counts, divide them by their mean.");
    }
  }

  DeferredDiagnostics diagnostics() {
    return out -> {
      if (weight != null) {
        out.note(
            "case-weights",
            "Each observation counts "
                + weight.text()
                + " times in the fit, standard errors included,"
                + " and once in every other figure.");
      }
      if (!Double.isNaN(share) && !calibrated) {
        out.warning(
            "balanced-pds",
            "The model was fitted with defaults weighted to a share of "
                + DiagnosticWording.number(share)
                + ", so its PDs are not real probabilities. Add \"calibrate: in-sample\" or a"
                + " long-run default rate.");
      }
    };
  }
}
