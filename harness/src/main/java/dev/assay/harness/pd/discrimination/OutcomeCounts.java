package dev.assay.harness.pd.discrimination;

import dev.assay.harness.results.Value;
import java.io.Serializable;
import java.util.function.Supplier;

/** A number of defaulters and of survivors. */
public record OutcomeCounts(double defaults, double survivors) implements Serializable {
  public static final OutcomeCounts NONE = new OutcomeCounts(0, 0);

  public double observations() {
    return defaults + survivors;
  }

  public OutcomeCounts plus(OutcomeCounts other) {
    return new OutcomeCounts(defaults + other.defaults, survivors + other.survivors);
  }

  public boolean hasBoth() {
    return defaults > 0 && survivors > 0;
  }

  /** A statistic that needs a defaulter and a survivor, or the reason that it has none. */
  Value givenBoth(Supplier<Value> statistic) {
    if (observations() == 0) {
      return Value.undefined("no scored observations");
    }
    if (!hasBoth()) {
      return Value.undefined(defaults == 0 ? "no defaults" : "every observation defaulted");
    }
    return statistic.get();
  }

  /** A statistic that needs two of each, as a variance does. */
  Value givenTwoOfEach(Supplier<Value> statistic) {
    return givenBoth(
        () ->
            defaults < 2 || survivors < 2
                ? Value.undefined(defaults < 2 ? "one default" : "one survivor")
                : statistic.get());
  }
}
