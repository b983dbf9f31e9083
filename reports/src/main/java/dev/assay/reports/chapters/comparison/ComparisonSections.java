package dev.assay.reports.chapters.comparison;

import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_HOLM_P;
import static dev.assay.catalogue.ComparisonMetrics.REGRADE_COUNT;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.GridChart;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.List;

/** The report's sections on the comparison of candidates. */
public final class ComparisonSections {
  private ComparisonSections() {}

  /** The sections for these results; none if there is nothing to show. */
  public static List<Section> of(Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    Section chapter = Section.of("comparison", "Comparing candidates");
    String main = look.mainSample();
    if (look.has(AUC_DIFFERENCE_HOLM_P)) {
      new LeagueTable(look, main).addTo(chapter);
      for (String sample : look.samples()) {
        if (!sample.equals(main)) {
          new LeagueTable(look, sample).addTo(chapter.aside("Ranking of the models: " + sample));
        }
      }
    }
    chapter.findings(
        look.findings(Address.NONE, "leak-obligors", "leak-outcome", "leak-input", "leak-missing"));
    ResamplingPart.addTo(chapter, look);
    gradeMatrices(chapter.detail("Grade against grade"), look);
    return List.of(chapter);
  }

  private static void gradeMatrices(Section section, ResultsLookup look) {
    String champion = look.champion();
    if (!look.has(REGRADE_COUNT)) {
      return;
    }
    Section rest = section;
    for (String model : look.models()) {
      if (!model.equals(champion)) {
        Address at = Address.model(model).against(champion).sample(look.mainSample());
        rest.add(
            GridChart.heat(
                    model + " against " + champion + ", " + look.mainSample(),
                    Axis.categories("Grade by " + champion, look.grades(champion)),
                    Axis.categories("Grade by " + model, look.grades(model)),
                    (from, to) -> look.cell(REGRADE_COUNT, at.grade(from).with(Coordinate.TO, to)))
                .caption(
                    "Observations off the diagonal would change grade if the model were changed."));
        rest = rest.equals(section) ? section.aside("The other challengers") : rest;
      }
    }
  }
}
