package dev.assay.reports.chapters;

import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.backtest.BacktestSections;
import dev.assay.reports.chapters.calibration.CalibrationSections;
import dev.assay.reports.chapters.capital.CapitalSections;
import dev.assay.reports.chapters.comparison.ComparisonSections;
import dev.assay.reports.chapters.discrimination.DiscriminationSections;
import dev.assay.reports.chapters.modelling.ModellingSections;
import dev.assay.reports.chapters.quality.QualitySections;
import dev.assay.reports.chapters.stability.StabilitySections;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.chapters.summary.VerdictReasons;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything that the HTML, PDF and Excel reports show.
 *
 * @param conclusion the sentences under the verdict
 * @param opening what follows them on the first page
 */
public record Report(
    Results results, List<StatementList.Item> conclusion, Section opening, List<Section> chapters) {
  private static final int MOST_REASONS = 8;
  private static final int MOST_WARNINGS = 4;

  public static Report of(Results results, List<EarlierRun> history) {
    ResultsLookup look = ResultsLookup.of(results);
    List<Section> chapters = new ArrayList<>();
    chapters.add(validator(results));
    chapters.addAll(QualitySections.of(results));
    chapters.addAll(ModellingSections.of(results));
    chapters.addAll(DiscriminationSections.of(results));
    chapters.addAll(CalibrationSections.of(results));
    chapters.addAll(StabilitySections.of(results));
    chapters.addAll(BacktestSections.of(results));
    chapters.add(ScreenChapter.of(look));
    chapters.addAll(ComparisonSections.of(results));
    chapters.addAll(CapitalSections.of(results));
    chapters.add(FurtherMeasures.addTo(chapters, look));
    chapters.add(HistoryChapter.of(look, history));
    chapters.add(ChecksChapter.of(results));
    chapters.add(Appendices.findings(results));
    chapters.add(Appendices.provenance(results));
    Section opening = opening(look);
    chapters.add(Appendices.glossary(results, opening, chapters));
    chapters.removeIf(Section::isEmpty);
    return new Report(results, VerdictSummary.statements(look), opening, List.copyOf(chapters));
  }

  /** The suite's own description, or "". */
  public String description() {
    return results.outline().texts().getOrDefault("description", "").strip();
  }

  private static Section opening(ResultsLookup look) {
    Results results = look.results();
    Section opening = Section.of("summary", "Summary");
    opening.add(VerdictReasons.waivers(results));
    HeadlineFigures.tables(look).forEach(opening::add);
    opening
        .sub(VerdictReasons.FOUND)
        .add(
            new StatementList(
                VerdictReasons.failures(results).stream()
                    .map(text -> new StatementList.Item("", text, Status.AMBER))
                    .toList()));
    capped(
        opening.sub("What does not pass"), VerdictReasons.against(results), MOST_REASONS, "Checks");
    capped(opening.sub("What passes"), VerdictReasons.inFavour(results), MOST_REASONS, "Checks");
    List<StatementList.Item> warnings = StatementList.of(VerdictReasons.warnings(results)).items();
    capped(opening.sub("Warnings"), warnings, MOST_WARNINGS, "Findings");
    return opening;
  }

  private static void capped(
      Section part, List<StatementList.Item> items, int most, String chapter) {
    part.add(new StatementList(items.subList(0, Math.min(most, items.size()))));
    if (items.size() > most) {
      part.note("And " + (items.size() - most) + " more: see " + chapter + ".");
    }
  }

  /** The validator's own words, with a blank line parting paragraphs and "- " starting an item. */
  private static Section validator(Results results) {
    Section chapter = Section.of("assessment", "The validator's assessment");
    for (String key : List.of("scope", "commentary", "opinion")) {
      Section part = chapter.sub(Words.capital(key));
      for (String text : results.outline().texts().getOrDefault(key, "").split("\\R\\s*\\R", -1)) {
        List<String> pieces = List.of(text.strip().split("(?m)^\\s*- ", -1));
        part.text(pieces.get(0).strip());
        part.add(StatementList.of(pieces.stream().skip(1).map(String::strip).toList()));
      }
    }
    return chapter;
  }
}
