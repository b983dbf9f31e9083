package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import java.util.List;

/** All that a run computed, before any of it is judged. */
@Internal
public record Evidence(
    List<Measure> measures,
    List<Finding> findings,
    List<Curve> curves,
    List<Listing> listings,
    List<Attachment> attachments) {
  public Evidence {
    measures = List.copyOf(measures);
    findings = List.copyOf(findings);
    curves = List.copyOf(curves);
    listings = List.copyOf(listings);
    attachments = List.copyOf(attachments);
  }
}
