package dev.assay.models.inputs;

import dev.assay.datasets.Column;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.models.FitException;
import org.jspecify.annotations.Nullable;

/**
 * How a model's inputs are to be prepared.
 *
 * @param winsorShare the share clipped at each end, or 0 for none
 */
public record InputPreparation(
    double winsorShare,
    MissingPolicy missing,
    boolean standardise,
    @Nullable SupervisedBinning binning) {

  /** Reads {@code winsorize}, {@code missing}, {@code standardize} and {@code woe}. */
  public static InputPreparation read(Setting model) {
    Setting woe = model.get("woe");
    SupervisedBinning binning = OptionSwitch.read(woe, SupervisedBinning::read).orElse(null);
    boolean standardise = model.optional("standardize", Setting::flag).orElse(false);
    if (binning != null && standardise) {
      throw woe.error("weights of evidence are on one scale already. Remove standardize.");
    }
    double winsorShare = model.optional("winsorize", Setting::number).orElse(0.0);
    if (winsorShare < 0 || winsorShare >= 0.5) {
      throw model
          .get("winsorize")
          .error(
              model.get("winsorize").text()
                  + " is out of range. Give the share to clip at each end, such as 0.01 for 1%.");
    }
    return new InputPreparation(
        winsorShare,
        model
            .optional("missing", word -> word.choice(MissingPolicy.class))
            .orElse(MissingPolicy.EXCLUDE),
        standardise,
        binning);
  }

  /** Whether a row that lacks an input is left out of the fit. */
  public boolean excludes() {
    return missing == MissingPolicy.EXCLUDE && binning == null;
  }

  static FitException empty(InputSource source) {
    return new FitException(
        "Input " + source.name() + " has no value in the rows to be fitted. Remove it.");
  }

  /** Learns where a numeric input is clipped and what fills its gaps, from its regular values. */
  public NumberInput learn(InputSource source, double[] regular, Outcomes outcomes) {
    int row = 0;
    while (row < regular.length && (Double.isNaN(regular[row]) || outcomes.count(row) == 0)) {
      row++;
    }
    if (row == regular.length) {
      throw empty(source);
    }
    double[] clips =
        winsorShare == 0
            ? new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}
            : Quantiles.tails(regular, outcomes.counts(), winsorShare);
    double median =
        missing == MissingPolicy.MEDIAN
            ? Quantiles.at(regular, outcomes.counts(), 0.5)[0]
            : Double.NaN;
    return new NumberInput(
        source, clips[0], clips[1], missing, median, new InputTransform.Linear());
  }

  /** The input in bins, if that is asked for. Gaps seen in fitting get a bin, not the median. */
  NumberInput binned(NumberInput input, Column values, Outcomes outcomes) {
    if (binning == null) {
      return input;
    }
    NumberInput unfilled = input.unfilled();
    WoeBins bins = binning.learn(input.name(), unfilled.prepared(values), outcomes);
    return (bins.hasMissing() ? unfilled : input).with(bins);
  }
}
