package dev.assay.reports.chapters;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the screen saw in each segment and in the latest period. */
final class ScreenChapter {
  private static final String[] COLUMNS = {
    "screen.too-low.p=Too low p",
    "screen.too-high.p=Too high p",
    "screen.auc.upper=AUC at most",
    "screen.auc.drop.lower=AUC drop at least",
    "screen.initial-auc.p=Initial AUC p",
    "screen.psi.excess=Excess PSI",
    "screen.unscored-share.lower=Unscored at least"
  };

  private ScreenChapter() {}

  static Section of(ResultsLookup look) {
    Section chapter = Section.of("screen", "Segments, the latest period and drift");
    if (places(look, Address.model(look.champion())).isEmpty()) {
      return chapter;
    }
    chapter.text(
        "Every run takes these looks, whatever its gate. Each p-value and bound allows for the"
            + " number of looks, so it is less sharp than that of a single test.");
    look.eachModel(
        chapter,
        (part, model) -> {
          Address at = Address.model(model);
          part.add(look.bySample("The worst look of each kind", at, COLUMNS));
          Map<String, Address> places = places(look, at);
          part.detail("Each look")
              .add(
                  look.rows(
                      "The screen's looks",
                      "Where",
                      List.copyOf(places.keySet()),
                      label -> Objects.requireNonNull(places.get(label)),
                      COLUMNS));
        });
    return chapter;
  }

  private static Map<String, Address> places(ResultsLookup look, Address model) {
    Map<String, Address> places = new LinkedHashMap<>();
    for (String column : COLUMNS) {
      look.results().measures(column.substring(0, column.indexOf('='))).stream()
          .map(Measure::address)
          .filter(at -> ResultsLookup.isWithin(at, model) && at.coordinates().size() > 2)
          .forEach(at -> places.put(CheckText.where(at.with(Coordinate.MODEL, null)), at));
    }
    return places;
  }
}
