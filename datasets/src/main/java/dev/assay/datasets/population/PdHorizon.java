package dev.assay.datasets.population;

import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Internal;

/**
 * The time that a PD covers.
 *
 * @param length months, or periods that are merely numbered
 */
@Internal
public record PdHorizon(int length, boolean inPeriods) {
  /** Reads a setting like {@code data.horizon}, which is twelve months if absent. */
  public static PdHorizon read(Setting setting) {
    Horizon horizon = Horizon.read(setting);
    return new PdHorizon(horizon.length(), horizon.inSteps());
  }

  /** As {@link #read} reads it. */
  public String text() {
    return length + (inPeriods ? " period" : " month") + (length == 1 ? "" : "s");
  }
}
