package dev.assay.models.prediction;

import java.util.List;

/** Altman's three zones of a score that is safer when higher. The bounds themselves are grey. */
public record ZoneLimits(double distressBelow, double safeAbove) {
  /** The zones' names, safest first. */
  public static final List<String> NAMES = List.of("safe", "grey", "distress");

  /** The index of the zone of a risk, which is the score with its sign turned. */
  public int of(double risk) {
    return -risk > safeAbove ? 0 : -risk < distressBelow ? 2 : 1;
  }
}
