package dev.assay.reports.chapters;

import static dev.assay.catalogue.ScreeningMetrics.SCREEN_AUC_DROP_LOWER;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_AUC_UPPER;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_INITIAL_AUC_P;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_PSI_EXCESS;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_TOO_HIGH_P;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_TOO_LOW_P;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_UNSCORED_SHARE_LOWER;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.document.MetricColumn;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the screen saw in each segment and in the latest period. */
final class ScreenChapter {
  private static final MetricColumn[] COLUMNS = {
    column(SCREEN_TOO_LOW_P, "Too low p"),
    column(SCREEN_TOO_HIGH_P, "Too high p"),
    column(SCREEN_AUC_UPPER, "AUC, upper bound"),
    column(SCREEN_AUC_DROP_LOWER, "Drop in AUC, lower bound"),
    column(SCREEN_INITIAL_AUC_P, "Initial AUC p"),
    column(SCREEN_PSI_EXCESS, "Excess PSI"),
    column(SCREEN_UNSCORED_SHARE_LOWER, "Unscored share, lower bound")
  };

  private ScreenChapter() {}

  static Section of(ResultsLookup look) {
    Section chapter = Section.of("screen", "Segments, the latest period and drift");
    if (places(look, Address.model(look.champion())).isEmpty()) {
      return chapter;
    }
    chapter.text(
        "The screen is a set of tests that every run makes, whatever the rules of its"
            + " gate. Each p-value and bound is adjusted for the number of tests, so it is"
            + " more conservative than that of a single test.");
    look.eachModel(
        chapter,
        (part, model) -> {
          Address at = Address.model(model);
          part.add(look.bySample("The worst result of each kind of test", at, COLUMNS));
          Map<String, Address> places = places(look, at);
          part.detail("Each test")
              .add(
                  look.rows(
                      "The tests of the screen",
                      "Where",
                      List.copyOf(places.keySet()),
                      label -> Objects.requireNonNull(places.get(label)),
                      COLUMNS));
        });
    return chapter;
  }

  private static Map<String, Address> places(ResultsLookup look, Address model) {
    Map<String, Address> places = new LinkedHashMap<>();
    for (MetricColumn column : COLUMNS) {
      look.measures(column.metric()).stream()
          .map(Measure::address)
          .filter(at -> ResultsLookup.isWithin(at, model) && at.coordinates().size() > 2)
          .forEach(at -> places.put(CheckText.where(at.with(Coordinate.MODEL, null)), at));
    }
    return places;
  }
}
