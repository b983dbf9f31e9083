package dev.assay.harness.run;

import dev.assay.datasets.population.Population;
import dev.assay.datasets.settings.Setting;

/** One area of validation, such as calibration, with the suite keys that belong to it. */
public interface Subject<P extends Population, R extends Run<P, ?>> {

  /** Checks its part of the suite, without opening any data. */
  Analysis<P, R> configure(Setting suite);
}
