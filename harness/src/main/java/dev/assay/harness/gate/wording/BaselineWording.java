package dev.assay.harness.gate.wording;

import dev.assay.harness.results.Provenance;

/** What the gate says about a baseline. The texts in lower case are clauses of a sentence. */
public final class BaselineWording {
  private static final String ACCEPT = "--accept-other-data";

  private BaselineWording() {}

  public static String otherFiles() {
    return "the data files differ";
  }

  public static String otherPopulation(Provenance before, Provenance now) {
    return "the files are the same, but the samples or outcomes differ"
        + (before.version().equals(now.version())
            ? ""
            : ", perhaps by a correction since Assay " + before.version() + " (see CHANGELOG.md)");
  }

  public static String otherData(String how, boolean otherDataAccepted) {
    return "The baseline is of other data: "
        + how
        + ". A change may come from the data and not"
        + " the model."
        + (otherDataAccepted
            ? ""
            : " Make the baseline again on this data, or pass " + ACCEPT + ".");
  }

  public static boolean asksForAcceptance(String warning) {
    return warning.contains(ACCEPT);
  }

  public static String unused() {
    return "A baseline was given, but no rule compares with it. Add a rule with \"change\" to the gate.";
  }

  public static String notGiven() {
    return "no baseline was given. Pass earlier results with --baseline";
  }

  public static String undefined(String reason) {
    return "it is undefined in the baseline (" + reason + ")";
  }

  public static String notMeasured() {
    return "the baseline does not have this measure";
  }
}
