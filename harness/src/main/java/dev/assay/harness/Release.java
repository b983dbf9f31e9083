package dev.assay.harness;

import dev.assay.datasets.settings.Resources;
import dev.assay.foundation.Internal;

/** This build of Assay. */
@Internal
public final class Release {
  private Release() {}

  public static String version() {
    return Resources.text("dev/assay/version.txt").orElseThrow().strip();
  }
}
