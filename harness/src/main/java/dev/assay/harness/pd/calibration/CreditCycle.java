package dev.assay.harness.pd.calibration;

import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import java.util.Optional;

/** The suite's {@code tests.correlation}: a number, {@code basel}, {@code estimate} or nothing. */
public final class CreditCycle {
  private static final double HIGHEST = 0.99;

  private final Setting setting;
  private final Optional<AssetCorrelation> stated;

  /** The correlation of each of one model's tests. */
  public record Allowance(CreditCycle cycle, CorrelationEstimate estimate) {
    /** What the suite asks the tests at this address to use. */
    public Optional<AssetCorrelation> at(Address address) {
      return cycle.isEstimated() ? Optional.of(estimatedAt(address)) : cycle.stated;
    }

    public AssetCorrelation estimatedAt(Address address) {
      return AssetCorrelation.fixed(estimate.usedAt(address));
    }
  }

  private CreditCycle(Setting setting, Optional<AssetCorrelation> stated) {
    this.setting = setting;
    this.stated = stated;
  }

  public static CreditCycle read(Setting suite) {
    Setting setting = suite.get("tests").get("correlation");
    if (!setting.isPresent()) {
      return new CreditCycle(setting, Optional.empty());
    }
    String text = setting.text().strip();
    if (text.equals("estimate")) {
      Setting data = suite.get("data");
      if (!data.get("period").isPresent() && !data.get("history").isPresent()) {
        throw setting.error(
            "a correlation is estimated from periods, and the data has none. Set data.period, or"
                + " give a number such as 0.12.");
      }
      return new CreditCycle(setting, Optional.empty());
    }
    if (text.equals("basel")) {
      return new CreditCycle(setting, Optional.of(AssetCorrelation.BASEL));
    }
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      throw setting.error(
          "\"" + text + "\" is not a correlation. Give a number such as 0.12, basel or estimate.");
    }
    return new CreditCycle(
        setting, Optional.of(AssetCorrelation.fixed(setting.number(0, HIGHEST))));
  }

  public boolean isSet() {
    return setting.isPresent();
  }

  public boolean isEstimated() {
    return isSet() && stated.isEmpty();
  }

  /** The correlation, if the suite gives it outright. */
  public Optional<AssetCorrelation> stated() {
    return stated;
  }

  /** Refuses to estimate the correlation of a model with PDs from too few periods. */
  public Allowance allowance(RatedModel model, PdRun run) {
    CorrelationEstimate estimate = new CorrelationEstimate(model, run);
    if (isEstimated() && model.ratings().hasPds() && !estimate.hasEnoughPeriods()) {
      throw setting.error(
          "model "
              + model.name()
              + " is scored in too few periods to estimate a correlation. That needs three whose"
              + " horizons do not overlap, or four if some are held out of time. Give a number"
              + " such as 0.12, or remove the key.");
    }
    return new Allowance(this, estimate);
  }
}
