package dev.assay.harness.quality;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.read.request.Detection;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Locale;

/** Puts on record how files were read. Any analysis that reads a file of its own calls it. */
public final class DetectionRecorder {
  private DetectionRecorder() {}

  public static void record(List<Detection> detections, Recorder out) {
    out.listing(
        Listings.READING, Address.NONE, detections.stream().map(DetectionRecorder::row).toList());
    for (Detection found : detections) {
      if (found.basis() == Detection.Basis.ASSUMED) {
        out.warning(
            "assumed-" + found.setting(),
            Address.NONE,
            found.file()
                + " does not show its "
                + found.setting()
                + ", and "
                + found.found()
                + " was assumed. Check the names in this report, and set \""
                + found.setting()
                + "\" beside the file in the suite.");
      } else if (found.basis() == Detection.Basis.DOUBTFUL) {
        out.warning("doubtful-rows", Address.NONE, found.found());
      } else if (found.basis() == Detection.Basis.DETECTED
          && found.setting().equals("footer-rows")) {
        out.note(
            "totals-row",
            Address.NONE,
            "Not every row of the file is data: " + found.found() + ".");
      }
    }
  }

  private static Listings.Reading row(Detection found) {
    String basis = found.basis().name().toLowerCase(Locale.ROOT);
    return new Listings.Reading(
        found.file(), found.subject(), found.found(), basis, found.setting());
  }
}
