package dev.assay.datasets.target;

import dev.assay.datasets.population.PopulationSource;
import dev.assay.datasets.settings.Setting;

/** Reads a suite's {@code data} and {@code samples}, with default as the outcome. */
public final class PortfolioSource {
  private PortfolioSource() {}

  /** Checks the settings without opening any data. */
  public static PopulationSource<Portfolio> read(Setting data, Setting samples) {
    return read(data, samples, DefaultDefinition.NONE);
  }

  /** As above, with what the rest of the suite says about default. */
  public static PopulationSource<Portfolio> read(
      Setting data, Setting samples, DefaultDefinition definition) {
    return PopulationSource.read(
        data, samples, settings -> DefaultTarget.read(settings, definition));
  }
}
