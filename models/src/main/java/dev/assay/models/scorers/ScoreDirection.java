package dev.assay.models.scorers;

import dev.assay.datasets.settings.Setting;
import java.util.Arrays;
import java.util.Locale;

/** Which end of a score is the risky one. It is declared, never guessed. */
public enum ScoreDirection {
  HIGHER,
  LOWER;

  /** Reads a model's {@code riskier}. */
  public static ScoreDirection read(Setting model) {
    Setting riskier = model.get("riskier");
    if (!riskier.isPresent()) {
      throw riskier.error(
          "this is missing, and the direction of a score is never guessed."
              + " Give \"riskier: higher\" or \"riskier: lower\".");
    }
    return riskier.choice(ScoreDirection.class);
  }

  /** The scores turned, if need be, so that higher is riskier. */
  public double[] risks(double[] scores) {
    return this == HIGHER ? scores : Arrays.stream(scores).map(score -> 0 - score).toArray();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
