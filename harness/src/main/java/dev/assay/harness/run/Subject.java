package dev.assay.harness.run;

import dev.assay.datasets.settings.Setting;

/** One area of validation, such as calibration, with the suite keys that belong to it. */
public interface Subject {

  /** Checks its part of the suite, without opening any data. */
  Analysis configure(Setting suite);
}
