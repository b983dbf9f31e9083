package dev.assay.datasets.target;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Population;
import dev.assay.datasets.population.PreparedRows;

/** A population whose outcome is default within the horizon. */
public final class Portfolio extends Population {
  private final DefaultRows defaults;
  private final Outcomes outcomes;

  Portfolio(PreparedRows rows, DefaultRows defaults) {
    super(rows);
    this.defaults = defaults;
    outcomes = defaults.outcomes();
  }

  /** Counts and defaults of every row of the table. */
  public Outcomes outcomes() {
    return outcomes;
  }

  /** Whether the row's obligor had defaulted before its period. */
  public boolean afterDefault(int row) {
    return defaults.isAfterDefault(row);
  }

  /** The rows in default at the start of their period. They are in the table but in no sample. */
  public InDefault inDefault() {
    return defaults.inDefault();
  }

  /** The defaults that were taken out of the row's outcome as technical. */
  public double technicalDefaults(int row) {
    return defaults.technical(row);
  }

  /** The known defaults of all rows read, whether or not they are in a sample. */
  public DefaultEvents defaultEvents() {
    return defaults.distinctEvents();
  }
}
