package dev.assay.reports.chapters.quality;

import dev.assay.harness.results.Results;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** The report's sections on the data and its quality. */
public final class QualitySections {
  private QualitySections() {}

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    return List.of(SamplesSection.of(look), DataQualitySection.of(look));
  }
}
