package dev.assay.reports.formats.text;

import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.chapters.summary.VerdictReasons;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.StatusMarks;
import dev.assay.reports.document.Words;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** summary.md. Every list is capped, which keeps it well within a comment on a pull request. */
public final class MarkdownSummary {
  private static final int MOST_ROWS = 12;
  private static final int LONGEST_TEXT = 600;
  private static final int LONGEST_CELL = 160;

  private final StringBuilder out = new StringBuilder();

  private MarkdownSummary() {}

  public static String of(Results results, boolean failOnAmber) {
    MarkdownSummary summary = new MarkdownSummary();
    summary.write(ResultsLookup.of(results), failOnAmber);
    return summary.out.toString();
  }

  private void write(ResultsLookup look, boolean failOnAmber) {
    Results results = look.results();
    block(
        "## "
            + StatusMarks.before(VerdictSummary.status(results), VerdictSummary.heading(results)));
    if (failOnAmber && results.verdict().passes() && CheckText.count(results, Status.AMBER) > 0) {
      block("**The gate fails all the same, because it is set to fail on amber.**");
    }
    block("**" + text(results.suite()) + "** · " + CheckText.tally(results));
    block(text(results.outline().texts().getOrDefault("description", "")));
    VerdictSummary.statements(look).forEach(statement -> block(text(statement.text())));
    list(VerdictReasons.FOUND, StatementList.of(VerdictReasons.failures(results)).items());
    table(VerdictReasons.waivers(results));
    HeadlineFigures.tables(look).forEach(this::table);
    table(changes(results));
    list("What does not pass", VerdictReasons.against(results));
    list("Warnings", StatementList.of(VerdictReasons.warnings(results)).items());
    out.append("Assay ").append(text(results.provenance().version()));
    out.append(". Every check and chart is in `report.html`.\n");
  }

  private static ReportTable changes(Results results) {
    ReportTable table =
        ReportTable.of(
            "Against the baseline", "Check", "Baseline", "Now", "Limits on change", "Status");
    results.checks().stream()
        .filter(check -> check.rule().change() != null)
        .sorted(Comparator.comparing(Check::status, StatusMarks.WORST_FIRST))
        .forEach(
            check ->
                table.row(
                    CheckText.name(check),
                    CheckText.baseline(check),
                    CheckText.value(check),
                    Cell.text(CheckText.limits(check.rule())),
                    Cell.of(check.status())));
    return table;
  }

  private void block(String text) {
    if (!text.isEmpty()) {
      out.append(text).append("\n\n");
    }
  }

  private void table(ReportTable whole) {
    if (whole.isEmpty()) {
      return;
    }
    ReportTable table = whole.trimmed();
    block("### " + text(table.title()));
    row(table.columns().stream().map(MarkdownSummary::text).toList());
    row(
        IntStream.range(0, table.columns().size())
            .mapToObj(at -> table.isNumeric(at) ? "--:" : ":--")
            .toList());
    table.rows().stream()
        .limit(MOST_ROWS)
        .forEach(row -> row(row.cells().stream().map(MarkdownSummary::cell).toList()));
    out.append('\n');
    rest(table.rows().size());
    table.footnotes().forEach(note -> block(text(note)));
  }

  private void row(List<String> cells) {
    out.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String cell(Cell cell) {
    return StatusMarks.before(cell.status(), text(Words.shortened(cell.text(), LONGEST_CELL)));
  }

  private void list(String title, List<StatementList.Item> items) {
    if (!items.isEmpty()) {
      block("### " + title);
      block(
          items.stream()
              .limit(MOST_ROWS)
              .map(MarkdownSummary::item)
              .collect(Collectors.joining("\n")));
      rest(items.size());
    }
  }

  private static String item(StatementList.Item item) {
    Status status = item.status();
    return "- "
        + (status == null
            ? ""
            : StatusMarks.before(status, "**" + Words.capital(status.key()) + ".** "))
        + text(item.sentence());
  }

  private void rest(int count) {
    if (count > MOST_ROWS) {
      block("And " + (count - MOST_ROWS) + " more in the report.");
    }
  }

  /**
   * Escapes markup. Hosts also turn bare addresses, @names and #numbers into links after parsing,
   * so those are broken with a word joiner, which does not show.
   */
  static String text(String text) {
    return Words.shortened(Words.oneLine(text), LONGEST_TEXT)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\\\`*_\\[\\]|~$#!]", "\\\\$0")
        .replaceAll("(?i)[@#]|:(?=\\S)|www(?=\\.)", "$0&#8288;")
        .replaceAll("^(\\d*)([-+=.)])(?=\\s|[-=]|$)", "$1\\\\$2");
  }
}
