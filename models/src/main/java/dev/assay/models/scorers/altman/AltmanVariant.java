package dev.assay.models.scorers.altman;

import dev.assay.models.keys.ModelKeys;
import dev.assay.models.prediction.ZoneLimits;
import java.util.List;

/** The published weights and zones. The weights take the ratios as fractions. */
enum AltmanVariant {
  Z("altman-z", "market-value-to-liabilities", 1.81, 2.99, List.of(1.2, 1.4, 3.3, 0.6, 0.999)),
  Z_PRIME(
      "altman-z-prime",
      "equity-to-liabilities",
      1.23,
      2.90,
      List.of(0.717, 0.847, 3.107, 0.420, 0.998)),
  Z_DOUBLE_PRIME(
      "altman-z-double-prime",
      "equity-to-liabilities",
      1.10,
      2.60,
      List.of(6.56, 3.26, 6.72, 1.05));

  private static final List<String> KEYS = ModelKeys.ALTMAN_RATIOS.names();

  final String type;
  private final String equity;
  private final double distressBelow;
  private final double safeAbove;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Double> weights;

  AltmanVariant(
      String type, String equity, double distressBelow, double safeAbove, List<Double> weights) {
    this.type = type;
    this.equity = equity;
    this.distressBelow = distressBelow;
    this.safeAbove = safeAbove;
    this.weights = weights;
  }

  /** The keys of a model's {@code ratios}. */
  List<String> keys() {
    return KEYS.subList(0, weights.size());
  }

  /** The same ratios under their names in the catalogue. */
  List<String> catalogueNames() {
    return List.of(
            "working-capital-to-assets",
            "retained-earnings-to-assets",
            "ebit-to-assets",
            equity,
            "asset-turnover")
        .subList(0, weights.size());
  }

  ZoneLimits zones() {
    return new ZoneLimits(distressBelow, safeAbove);
  }
}
