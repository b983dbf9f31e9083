package dev.assay.datasets.synthetic;

import dev.assay.foundation.SplitMix;
import java.util.List;

/** A credit officer's view of a firm, on the five qualitative factors of Dănilă (2012). */
final class QualitativeFactors {
  private static final List<String> TREND = List.of("growth", "stagnation", "decrease");
  private static final List<String> RISK = List.of("low", "medium", "high");
  private static final List<String> DEPENDENCY = List.of("low", "good", "high", "critical");
  private static final double[] THREE = {-0.4, 0.9};
  private static final double[] FOUR = {-0.5, 0.5, 1.4};

  private final SplitMix random;

  /** Lasting weaknesses of the management, the owners, the suppliers and the clients. */
  private final double[] weaknesses = new double[4];

  private final int[] levels = new int[5];

  QualitativeFactors(SplitMix random) {
    this.random = random;
    double common = random.normal();
    for (int i = 0; i < weaknesses.length; i++) {
      weaknesses[i] = 0.6 * common + 0.75 * random.normal();
    }
  }

  void review(double health) {
    levels[0] = level(-0.6 * health + 0.8 * random.normal(), THREE);
    for (int i = 0; i < weaknesses.length; i++) {
      levels[i + 1] = level(weaknesses[i] + 0.25 * random.normal(), i < 2 ? THREE : FOUR);
    }
  }

  /** How many of the ascending bounds the value passes. */
  static int level(double value, double[] bounds) {
    int level = 0;
    while (level < bounds.length && value > bounds[level]) {
      level++;
    }
    return level;
  }

  /** What the factors add to the log odds of default; about 0 for a typical firm. */
  double risk() {
    return 0.2 * levels[0]
        + 0.35 * levels[1]
        + 0.25 * levels[2]
        + 0.12 * levels[3]
        + 0.18 * levels[4]
        - 1;
  }

  void write(SyntheticRow line) {
    boolean reviewed = random.uniform() > 0.01;
    line.text("market_share", TREND.get(levels[0]))
        .text("management_risk", RISK.get(levels[1]))
        .text("shareholder_risk", RISK.get(levels[2]))
        .text("supplier_dependency", reviewed ? DEPENDENCY.get(levels[3]) : "")
        .text("client_dependency", reviewed ? DEPENDENCY.get(levels[4]) : "");
  }
}
