package dev.assay.models.inputs;

import java.util.Locale;

/** What becomes of a row in which an input has no value, or a level not seen in fitting. */
public enum MissingPolicy {
  /** The row is left unscored. */
  EXCLUDE,
  /** It takes the in-sample median, or the commonest level. */
  MEDIAN,
  /** The data is refused. */
  REFUSE;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
