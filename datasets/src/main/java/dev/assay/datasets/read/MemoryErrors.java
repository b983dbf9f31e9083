package dev.assay.datasets.read;

import dev.assay.datasets.InputException;

/** What to say when data does not fit. */
public final class MemoryErrors {
  private MemoryErrors() {}

  /** Refuses at once what could never fit. */
  static void require(long bytes, String what) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw exhausted(what + " needs at least " + (bytes >> 20) + " MB, and");
    }
  }

  /** The advice, which reads on from the name of what did not fit. */
  public static InputException exhausted(String what) {
    return new InputException(
        what
            + " does not fit in the "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory that Java may use. Allow more, as in ASSAY_JAVA_OPTS=-Xmx8g, or use fewer"
            + " rows or columns.");
  }
}
