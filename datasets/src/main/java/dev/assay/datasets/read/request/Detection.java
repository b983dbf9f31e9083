package dev.assay.datasets.read.request;

/**
 * One thing that was found out about how a file is written.
 *
 * @param setting the key under {@code data} that overrides it, or nothing
 */
public record Detection(String file, String subject, String found, String setting, Basis basis) {
  /** How sure it is. */
  public enum Basis {
    DETECTED,
    DECLARED,
    /** The file does not tell, and a reader should check. */
    ASSUMED,
    /** Rows may have been lost, or read though they are not data. What was found is a warning. */
    DOUBTFUL
  }
}
