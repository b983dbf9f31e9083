package dev.assay.harness.gate.wording;

import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Waiver;

/** What the gate says about waivers. */
public final class WaiverWording {
  private WaiverWording() {}

  public static String unused(Metric metric, Waiver waiver) {
    return "The waiver of "
        + metric.name()
        + " owned by "
        + waiver.owner()
        + " covers no breach. Remove it, or check its coordinates.";
  }

  public static String waived(Check check, Waiver waiver) {
    return check.explanation()
        + " Waived by "
        + waiver.owner()
        + " until "
        + waiver.expires()
        + ": "
        + CheckWording.sentence(waiver.reason());
  }

  public static String expired(Metric metric, Address at, Waiver waiver) {
    return CheckWording.subject(metric, at)
        + " has a waiver, owned by "
        + waiver.owner()
        + ", that expired on "
        + waiver.expires()
        + ". Renew it or remove it.";
  }
}
