package dev.assay.models.inputs;

import static dev.assay.catalogue.ModellingMetrics.INPUT_DEVIATION;
import static dev.assay.catalogue.ModellingMetrics.INPUT_MEAN;

import dev.assay.datasets.settings.Setting;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.ModelJson;
import java.util.List;

/** The shape in which a prepared number enters a regression. */
public sealed interface InputTransform
    permits InputTransform.Linear, InputTransform.Standardised, WoeBins, FractionalPowers {

  /** Reads the form of a saved input. */
  static InputTransform read(Setting saved) {
    if (saved.get("bins").isPresent()) {
      return WoeBins.read(saved);
    }
    if (saved.get("powers").isPresent()) {
      return FractionalPowers.read(saved);
    }
    return saved.get("mean").isPresent()
        ? new Standardised(saved.get("mean").number(), saved.get("deviation").number())
        : new Linear();
  }

  /** The names of its terms. */
  default List<String> names(String input) {
    return List.of(input);
  }

  /** How many numbers were estimated for it: coefficients, powers or bins. */
  default int parameters() {
    return 1;
  }

  /** Turns values into those of one of its terms, in place. */
  void apply(int term, double[] values, int size);

  ModelJson addTo(ModelJson input);

  default DeferredDiagnostics diagnostics() {
    return DeferredDiagnostics.NONE;
  }

  /** The number as it is. */
  record Linear() implements InputTransform {
    @Override
    public void apply(int term, double[] values, int size) {}

    @Override
    public ModelJson addTo(ModelJson input) {
      return input;
    }
  }

  /** In standard deviations from the mean. */
  record Standardised(double mean, double deviation) implements InputTransform {
    @Override
    public void apply(int term, double[] values, int size) {
      for (int i = 0; i < size; i++) {
        values[i] = (values[i] - mean) / deviation;
      }
    }

    @Override
    public ModelJson addTo(ModelJson input) {
      return input.with("mean", mean).with("deviation", deviation);
    }

    @Override
    public DeferredDiagnostics diagnostics() {
      return out -> {
        out.measure(INPUT_MEAN, mean);
        out.measure(INPUT_DEVIATION, deviation);
      };
    }
  }
}
