package dev.assay.models.fit;

import dev.assay.models.fitted.RatingSystem;

/** How the fitting of one model ended. */
public sealed interface FitAttempt {
  String name();

  /** The scorer type, as the suite spells it. */
  String type();

  /** The model was fitted. */
  record Fitted(String name, String type, RatingSystem system) implements FitAttempt {}

  /** The model could not be fitted; the reason is a sentence with its remedy. */
  record Failed(String name, String type, String reason) implements FitAttempt {}
}
