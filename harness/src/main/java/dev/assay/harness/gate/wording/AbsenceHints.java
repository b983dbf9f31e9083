package dev.assay.harness.gate.wording;

import dev.assay.foundation.SpellingSuggestions;
import java.util.List;

/** Why the measure that a rule names may not exist. */
public final class AbsenceHints {
  private AbsenceHints() {}

  public static String noChallenger() {
    return "The suite has no challenger.";
  }

  public static String noSuchModel(String model, List<String> models) {
    return "The suite has no such model." + SpellingSuggestions.suggestion(model, models);
  }

  public static String noSuchSample(List<String> samples) {
    return "The suite's samples are: " + String.join(", ", samples) + ".";
  }

  public static String againstItself() {
    return "Name a challenger under \"model\".";
  }
}
