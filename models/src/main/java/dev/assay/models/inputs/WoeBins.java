package dev.assay.models.inputs;

import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.CutPointIndex;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.ModelJson;
import java.util.List;

/** Each value replaced by the weight of evidence of its bin. */
final class WoeBins implements InputTransform {
  private final double[] bounds;
  private final CutPointIndex index;
  private final double[] weights;
  private final double ofMissing;
  private final DeferredDiagnostics diagnostics;

  /** The weight of missing values is NaN if there were none to learn it from. */
  WoeBins(double[] bounds, double[] weights, double ofMissing, DeferredDiagnostics diagnostics) {
    this.bounds = bounds;
    this.index = new CutPointIndex(bounds);
    this.weights = weights;
    this.ofMissing = ofMissing;
    this.diagnostics = diagnostics;
  }

  static WoeBins read(Setting saved) {
    Bands bins = Bands.read(saved.get("bins"), List.of("woe"));
    return new WoeBins(
        bins.bounds(),
        bins.numbers("woe"),
        saved.optional("missing-woe", Setting::number).orElse(Double.NaN),
        DeferredDiagnostics.NONE);
  }

  @Override
  public int parameters() {
    return Math.max(1, weights.length - (hasMissing() ? 0 : 1));
  }

  boolean hasMissing() {
    return !Double.isNaN(ofMissing);
  }

  @Override
  public void apply(int term, double[] values, int size) {
    for (int i = 0; i < size; i++) {
      values[i] = Double.isNaN(values[i]) ? ofMissing : weights[index.group(values[i])];
    }
  }

  @Override
  public ModelJson addTo(ModelJson input) {
    return input
        .with("bins", Bands.json(bounds, Double.NaN, "woe", weights))
        .with("missing-woe", ofMissing);
  }

  @Override
  public DeferredDiagnostics diagnostics() {
    return diagnostics;
  }
}
