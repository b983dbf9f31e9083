package dev.assay.reports.formats.text;

import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.chapters.summary.VerdictReasons;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A run on one screen. Sentences are left for the terminal to wrap, so that a search of a log finds
 * them whole.
 */
public final class ConsoleSummary {
  static final int COLUMNS = 100;
  static final int ROWS = 36;

  private static final int MOST_MODELS = 7;
  private static final int LONGEST_NAME = 24;
  private static final int LONGEST_SENTENCE = 5 * COLUMNS - 20;

  /** Lines of one kind, of which the first few are shown. */
  private static final class Group {
    private final String noun;
    private final List<String> lines;
    private int shown;

    Group(String noun, List<String> lines) {
      this.noun = noun;
      this.lines = lines;
    }

    List<String> visible() {
      List<String> visible = new ArrayList<>(lines.subList(0, shown));
      if (shown < lines.size()) {
        visible.add(line("", "and " + Plurals.of(lines.size() - shown, noun) + " in the report"));
      }
      return visible;
    }
  }

  private ConsoleSummary() {}

  /** The summary, ending with these lines, which say where the report is. */
  public static String of(Results results, List<String> closing) {
    ResultsLookup look = ResultsLookup.of(results);
    List<String> lines = new ArrayList<>();
    lines.add(Words.shortened(Words.oneLine(results.suite()), COLUMNS));
    String heading = VerdictSummary.heading(results);
    int colon = heading.indexOf(':');
    lines.add(
        heading.substring(0, colon).toUpperCase(Locale.ROOT)
            + (heading.substring(colon) + ".")
            + (results.checks().isEmpty() ? "" : " " + CheckText.tally(results) + "."));
    VerdictSummary.statements(look)
        .forEach(each -> lines.add(Words.shortened(Words.oneLine(each.text()), 5 * COLUMNS)));
    paragraph(lines, table(HeadlineFigures.tables(look).get(0).trimmed()));
    paragraph(lines, fitted(groups(results), ROWS - rows(lines) - rows(closing) - 2));
    paragraph(lines, closing);
    return String.join("\n", lines) + "\n";
  }

  private static void paragraph(List<String> lines, List<String> more) {
    if (!more.isEmpty()) {
      lines.add("");
      lines.addAll(more);
    }
  }

  private static List<Group> groups(Results results) {
    List<Check> adverse = CheckText.worthTelling(results);
    return List.of(
        new Group(
            "more failed model",
            VerdictSummary.failedModels(results).stream()
                .map(model -> line("failed", VerdictSummary.failure(model, results)))
                .toList()),
        checks("more failed check", adverse.stream().filter(CheckText::fails).toList()),
        new Group(
            "more finding",
            VerdictReasons.failures(results).stream().map(text -> line("warning", text)).toList()),
        checks("more amber check", having(adverse, Status.AMBER)),
        checks("more waived check", having(adverse, Status.WAIVED)),
        new Group(
            "more warning",
            VerdictReasons.warnings(results).stream().map(text -> line("warning", text)).toList()));
  }

  private static List<Check> having(List<Check> checks, Status status) {
    return checks.stream().filter(check -> check.status() == status).toList();
  }

  private static Group checks(String noun, List<Check> checks) {
    return new Group(
        noun,
        VerdictReasons.varied(checks, Check::metric).stream()
            .map(check -> line(check.status().key(), CheckText.sentence(check)))
            .toList());
  }

  private static String line(String label, String text) {
    return label
        + " ".repeat(9 - label.length())
        + Words.shortened(Words.oneLine(text), LONGEST_SENTENCE);
  }

  /** Each group takes one line, so that none is crowded out; the rest of the room goes in order. */
  private static List<String> fitted(List<Group> groups, int room) {
    for (int most : new int[] {1, 4, ROWS}) {
      for (Group group : groups) {
        while (group.shown < Math.min(most, group.lines.size())) {
          group.shown++;
          if (most > 1 && rows(visible(groups)) > room) {
            group.shown--;
            break;
          }
        }
      }
    }
    return visible(groups);
  }

  private static List<String> visible(List<Group> groups) {
    return groups.stream().flatMap(group -> group.visible().stream()).toList();
  }

  private static int rows(List<String> lines) {
    return lines.stream().mapToInt(line -> 1 + Math.max(0, line.length() - 1) / COLUMNS).sum();
  }

  private static List<String> table(ReportTable table) {
    if (table.isEmpty()) {
      return List.of();
    }
    List<List<String>> grid = new ArrayList<>(List.of(table.columns()));
    table.rows().stream()
        .limit(MOST_MODELS)
        .forEach(row -> grid.add(row.cells().stream().map(cell -> cut(cell.text())).toList()));
    List<String> lines = new ArrayList<>(List.of(table.title() + ":"));
    for (List<String> row : grid) {
      StringBuilder line = new StringBuilder();
      for (int at = 0; at < row.size(); at++) {
        int column = at;
        int width = grid.stream().mapToInt(each -> each.get(column).length()).max().orElse(0);
        String gap = " ".repeat(width - row.get(at).length());
        line.append(at == 0 ? row.get(at) + gap : "  " + gap + row.get(at));
      }
      lines.add(line.toString().stripTrailing());
    }
    if (table.rows().size() > MOST_MODELS) {
      lines.add("and " + (table.rows().size() - MOST_MODELS) + " more in the report");
    }
    lines.addAll(table.notes());
    return lines;
  }

  /** Long names tend to differ at their ends, so the middle goes. */
  private static String cut(String text) {
    String name = Words.oneLine(text);
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : Words.shortened(name, LONGEST_NAME - 10)
            + name.substring(name.offsetByCodePoints(name.length(), -10));
  }
}
