package dev.assay.reports.formats.html;

import dev.assay.harness.results.Status;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.Words;
import dev.assay.reports.document.XmlWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes one table, in several parts if it has more columns than a sheet of paper can hold. */
final class HtmlTables {
  /** Widths are in characters, counting the space between columns. */
  private static final int PAGE = 114;

  private static final int GAP = 2;

  /** Longer text is wrapped. */
  private static final int SHORT = 22;

  private static final Pattern SHORT_WORD = Pattern.compile("\\S{1,14}");
  private static final Pattern LONG_WORD = Pattern.compile("[^ -]{20}");

  private final XmlWriter html;
  private final ReportTable table;
  private final List<String> reasons;
  private final List<String> readings;

  /** The readings, if there are any, go in a last column, one to a row. */
  HtmlTables(XmlWriter html, ReportTable table, List<String> readings) {
    this.readings = readings;
    this.html = html;
    this.table = table;
    reasons = table.reasons();
  }

  void write() {
    parts().forEach(columns -> write(table.select("", columns)));
    List<String> notes = new ArrayList<>(table.notes());
    for (int at = 0; at < reasons.size(); at++) {
      String label = Cell.UNDEFINED + (reasons.size() == 1 ? "" : " (" + (at + 1) + ")");
      notes.add(label + ": " + Words.stopped(reasons.get(at)));
    }
    if (!notes.isEmpty()) {
      html.element("p", String.join(" ", notes), "class", "note");
    }
  }

  /** Each part starts with the first column, and the parts are of about equal width. */
  private List<List<Integer>> parts() {
    int[] widths = IntStream.range(0, table.columns().size()).map(this::width).toArray();
    int room = PAGE - widths[0];
    int rest = Arrays.stream(widths).skip(1).sum();
    double share = rest / Math.max(1, Math.ceil(rest / (double) room));
    List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
    int used = 0;
    for (int at = 1; at < widths.length; at++) {
      if (used + widths[at] > room || used >= share) {
        parts.add(new ArrayList<>(List.of(0)));
        used = 0;
      }
      parts.get(parts.size() - 1).add(at);
      used += widths[at];
    }
    return parts;
  }

  private int width(int column) {
    int heading =
        Arrays.stream(table.columns().get(column).replace('-', ' ').split(" ", -1))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    int cells =
        table.column(column).stream()
            .mapToInt(cell -> cell.text().length() + (cell.status() == null ? 0 : 2))
            .max()
            .orElse(0);
    return Math.min(table.isNumeric(column) ? SHORT : SHORT - 8, Math.max(heading, cells)) + GAP;
  }

  private void write(ReportTable part) {
    List<String> kinds =
        IntStream.range(0, part.columns().size()).mapToObj(at -> kind(part, at)).toList();
    boolean narrow =
        kinds.size() <= 4
            && readings.isEmpty()
            && IntStream.range(0, kinds.size()).map(at -> longest(part, at)).sum() < 70;
    html.open("div", "class", "scroll").open("table", "class", narrow ? "narrow" : "");
    html.open("thead").open("tr");
    for (int at = 0; at < kinds.size(); at++) {
      String heading = part.columns().get(at);
      html.element("th", heading, "class", (kinds.get(at) + wrapping(heading)).strip());
    }
    if (!readings.isEmpty()) {
      html.element("th", "How to read it", "class", "reading");
    }
    html.close().close().open("tbody");
    for (int index = 0; index < part.rows().size(); index++) {
      ReportTable.Row row = part.rows().get(index);
      if (row.role() == ReportTable.Role.GROUP) {
        html.open("tr", "class", "group");
        html.element("th", row.cells().get(0).text(), "colspan", Integer.toString(kinds.size()));
      } else {
        html.open("tr", "class", row.role() == ReportTable.Role.TOTAL ? "total" : "");
        for (int at = 0; at < kinds.size(); at++) {
          cell(row.cells().get(at), kinds.get(at));
        }
        if (!readings.isEmpty()) {
          html.element("td", readings.get(index), "class", "reading");
        }
      }
      html.close();
    }
    html.close().close().close();
  }

  /** "out-of-time" is kept whole if there is room, and only a very long word is broken. */
  private String wrapping(String heading) {
    if (table.columns().size() <= 6 && SHORT_WORD.matcher(heading).matches()) {
      return " whole";
    }
    return heading.length() >= 20 && LONG_WORD.matcher(heading).find() ? " long" : "";
  }

  /** Most cells hold figures, so theirs is the style that needs no class. */
  private static String kind(ReportTable table, int column) {
    if (table.isNumeric(column)) {
      return "";
    }
    int longest = longest(table, column);
    boolean main =
        longest > 70
            && IntStream.range(0, table.columns().size())
                .allMatch(at -> bulk(table, at) <= bulk(table, column));
    return main ? "prose" : longest > SHORT - 8 ? "words" : "label";
  }

  private static int longest(ReportTable table, int column) {
    return table.column(column).stream().mapToInt(cell -> cell.text().length()).max().orElse(0);
  }

  private static int bulk(ReportTable table, int column) {
    return table.column(column).stream().mapToInt(cell -> cell.text().length()).sum();
  }

  private void cell(Cell cell, String kind) {
    Status status = cell.status();
    String shape = kind.isEmpty() && cell.quantity() == null && !cell.isBlank() ? "text" : kind;
    html.open("td", "class", status == null ? shape : (shape + " " + status.key()).strip());
    HtmlBlocks.mark(html, status);
    html.text(cell.text());
    String reason = cell.reason();
    if (reason != null && reasons.size() > 1) {
      html.element("sup", Integer.toString(reasons.indexOf(reason) + 1));
    }
    html.close();
  }
}
