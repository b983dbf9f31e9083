package dev.assay.reports.chapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Status;
import dev.assay.reports.Made;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryChapterTest {
  private static List<String> rows(Made now, Made... earlier) {
    List<EarlierRun> history =
        IntStream.range(0, earlier.length)
            .mapToObj(at -> new EarlierRun("202" + at, earlier[at].results()))
            .toList();
    return HistoryChapter.of(ResultsLookup.of(now.results()), history)
        .all(ReportTable.class)
        .flatMap(table -> table.rows().stream())
        .map(row -> row.cells().stream().limit(4).map(Cell::text).collect(Collectors.joining("|")))
        .toList();
  }

  private static Made run(String champion, double auc, Status binomial) {
    double p = binomial == Status.GREEN ? 0.5 : 0.001;
    return new Made()
        .model(champion, auc)
        .check("binomial.p", Made.at(champion), p, binomial, 0.01);
  }

  @Test
  void eachHeadlineMeasureIsFollowedThroughAChangeOfChampion() {
    assertThat(
            rows(
                run("new", 0.83, Status.GREEN),
                run("old", 0.81, Status.RED),
                run("old", 0.78, Status.RED)))
        .contains("Champion|old|old|new", "AUC|0.810|0.780|0.830", "Verdict|red|red|green");
  }

  @Test
  void pointsAreNewStillOpenOrClosed() {
    Made before =
        run("m", 0.6, Status.RED)
            .check("auc", Made.at("m"), 0.6, Status.RED, 0.7)
            .warning("gone", Address.NONE, "Was so.");
    Made now =
        run("m", 0.8, Status.WAIVED)
            .check("auc", Made.at("m"), 0.8, Status.GREEN, 0.7)
            .warning("fresh", Address.NONE, "Is so.");
    assertThat(String.join("\n", rows(now, run("m", 0.8, Status.RED), before)))
        .containsSubsequence(
            "New\nfresh|warning||Is so.",
            "Still open\nbinomial.p (m, out-of-time)|waived|2020|",
            "Closed\nauc (m, out-of-time)|green|2021|",
            "gone||2021|Last time: Was so.");
  }

  @Test
  void removingARuleDoesNotCloseItsCheck() {
    assertThat(rows(new Made().model("m", 0.8), run("m", 0.8, Status.RED)))
        .contains("No longer checked")
        .doesNotContain("Closed");
  }
}
