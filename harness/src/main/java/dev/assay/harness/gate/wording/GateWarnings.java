package dev.assay.harness.gate.wording;

/** What the gate says about its checks as a whole. */
public final class GateWarnings {
  private GateWarnings() {}

  public static String shortLastPeriod(String period) {
    return "Rules on the last period judge only the observations of "
        + period
        + ", not all of the latest horizon. To judge a whole year, make data.period a year, as in year(date).";
  }

  public static String unconfirmed(long doubted, int red) {
    return "The correlation that the data shows would not confirm "
        + (red == 1
            ? "the red check"
            : doubted == red ? "any of the red checks" : doubted + " of the " + red + " red checks")
        + ". To allow for the credit cycle, set tests.correlation: estimate.";
  }
}
