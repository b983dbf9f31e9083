package dev.assay.reports.chapters.capital;

import dev.assay.harness.results.Results;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** The report's sections on capital. */
public final class CapitalSections {
  private CapitalSections() {}

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    List<CapitalBasis> bases = CapitalBasis.all(look);
    if (bases.isEmpty() || look.models().isEmpty()) {
      return List.of();
    }
    CapitalLookup view = new CapitalLookup(look, bases);
    Section section = Section.of("capital", "Capital");
    RequirementPart.add(section, view);
    MissingCapitalPart.add(section, view);
    ModelChangePart.add(section, view);
    StressPart.add(section, view);
    OwnFundsPart.add(section, view);
    CompositionPart.add(section, view);
    CapitalInputsPart.add(section, view);
    return List.of(section);
  }
}
