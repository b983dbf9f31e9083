package dev.assay.reports.summary;

import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.Items;
import dev.assay.reports.document.Lookup;
import dev.assay.reports.document.Marks;
import dev.assay.reports.document.Table;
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
    summary.write(Lookup.of(results), failOnAmber);
    return summary.out.toString();
  }

  private void write(Lookup look, boolean failOnAmber) {
    Results results = look.results();
    block("## " + Marks.before(Conclusion.status(results), Conclusion.heading(results)));
    if (failOnAmber && results.verdict().passes() && Checks.count(results, Status.AMBER) > 0) {
      block("**The gate fails all the same, because it is set to fail on amber.**");
    }
    block("**" + text(results.suite()) + "** · " + Checks.tally(results));
    block(text(results.outline().texts().getOrDefault("description", "")));
    Conclusion.statements(look).forEach(statement -> block(text(statement.text())));
    list(Reasons.FOUND, Items.of(Reasons.failures(results)).items());
    table(Reasons.waivers(results));
    Headline.tables(look).forEach(this::table);
    table(changes(results));
    list("What does not pass", Reasons.against(results));
    list("Warnings", Items.of(Reasons.warnings(results)).items());
    out.append("Assay ").append(text(results.provenance().version()));
    out.append(". Every check and chart is in `report.html`.\n");
  }

  private static Table changes(Results results) {
    Table table =
        Table.of("Against the baseline", "Check", "Baseline", "Now", "Limits on change", "Status");
    results.checks().stream()
        .filter(check -> check.rule().change() != null)
        .sorted(Comparator.comparing(Check::status, Marks.WORST_FIRST))
        .forEach(
            check ->
                table.row(
                    Checks.name(check),
                    Checks.baseline(check),
                    Checks.value(check),
                    Cell.text(Checks.limits(check.rule())),
                    Cell.of(check.status())));
    return table;
  }

  private void block(String text) {
    if (!text.isEmpty()) {
      out.append(text).append("\n\n");
    }
  }

  private void table(Table whole) {
    if (whole.isEmpty()) {
      return;
    }
    Table table = whole.trimmed();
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
    return Marks.before(cell.status(), text(Words.shortened(cell.text(), LONGEST_CELL)));
  }

  private void list(String title, List<Items.Item> items) {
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

  private static String item(Items.Item item) {
    Status status = item.status();
    return "- "
        + (status == null ? "" : Marks.before(status, "**" + Words.capital(status.key()) + ".** "))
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
